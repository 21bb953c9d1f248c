namespace Tandem.Scheduling;

/// <summary>How a shop would plan without Tandem. Savings are measured against this.</summary>
internal static class PlainRule
{
    /// <summary>
    /// The book's sequence, with each task on the first free allowed machine of its own kind. On two machines without
    /// setups or transfers that is all roughing on M1, whatever the pins say.
    /// </summary>
    public static Assignment Of(Instance instance)
    {
        if (IsAllOnM1(instance))
            return new Assignment(new Machine[instance.Count]);

        var floor = new ShopFloor(instance);
        var steps = new Step[instance.Count];
        for (int order = 0; order < steps.Length; order++)
        {
            MachineSet allowed = instance.Allowed(order, TaskKind.Roughing);
            MachineSet ownKind = allowed.Except(instance.Shop.Finishers);
            Machine rougher = FirstFree(floor, ownKind.Count > 0 ? ownKind : allowed);
            long roughed = floor.Do(order, TaskKind.Roughing, rougher, instance.ReleaseOf(order));

            Machine finisher = FirstFree(floor, instance.Allowed(order, TaskKind.Finishing));
            steps[order] = new Step(order, rougher, finisher);
            floor.Do(order, TaskKind.Finishing, finisher, roughed + floor.TransferOf(steps[order]));
        }

        return Assignment.Of(steps);
    }

    public static bool IsAllOnM1(Instance instance) =>
        instance.Shop.Machines.Length == 2 && !instance.Orders.HasSetups && instance.Orders[Columns.Transfer] is null;

    private static Machine FirstFree(ShopFloor floor, MachineSet machines)
    {
        Machine first = machines.First;
        foreach (Machine machine in machines)
        {
            if (floor.FreeAt(machine) < floor.FreeAt(first))
                first = machine;
        }

        return first;
    }
}
