namespace Tandem.Scheduling;

/// <summary>
/// Johnson's rule, with Mitten's time lags for the transfers: the sequence with the least makespan when every order goes
/// from M1 to M2.
/// </summary>
internal static class Johnson
{
    /// <summary>Orders that rough quicker than they finish go first, quickest first; the rest follow, the quickest to finish last.</summary>
    public static int[] Sequence(Instance instance, IEnumerable<int> orders)
    {
        long[] roughing = instance.Orders.DurationsOn(TaskKind.Roughing, Machine.M1);
        long[] finishing = instance.Orders.DurationsOn(TaskKind.Finishing, Machine.M2);
        ILookup<bool, int> byKind = orders.ToLookup(order => roughing[order] < finishing[order]);
        return
        [
            .. byKind[true].OrderBy(order => roughing[order] + TransferOf(instance, order)),
            .. byKind[false].OrderByDescending(order => finishing[order] + TransferOf(instance, order)),
        ];
    }

    /// <summary>A bound on the makespan in any sequence, from the orders that must go from M1 to M2.</summary>
    public static long Bound(Instance instance)
    {
        IEnumerable<int> pinned = Enumerable
            .Range(0, instance.Count)
            .Where(order => !instance.IsPastRoughing(order))
            .Where(order => instance.Allowed(order, TaskKind.Roughing) == MachineSet.Of(Machine.M1))
            .Where(order => instance.Allowed(order, TaskKind.Finishing) == MachineSet.Of(Machine.M2));
        long m1Free = 0;
        long m2Free = 0;
        foreach (int order in Sequence(instance, pinned))
        {
            m1Free += instance.Orders.DurationsOn(TaskKind.Roughing, Machine.M1)[order];
            long arrives = m1Free + TransferOf(instance, order);
            m2Free = Math.Max(m2Free, arrives) + instance.Orders.DurationsOn(TaskKind.Finishing, Machine.M2)[order];
        }

        return m2Free;
    }

    private static long TransferOf(Instance instance, int order) => instance.Orders[Columns.Transfer]?[order] ?? 0;
}
