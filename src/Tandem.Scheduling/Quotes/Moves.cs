namespace Tandem.Scheduling;

/// <summary>Takes back the changes of machine that a quote does not need, since each one disturbs the shop.</summary>
internal static class Moves
{
    /// <summary>Returns a plan that completes the last order no later, with orders put back on their promised machines.</summary>
    public static Machine[] TakeBackNeedless(Search search, IReadOnlyList<Machine> promised)
    {
        Instance instance = search.Instance;
        Machine[] machines = [.. search.Best!];
        for (bool changed = true; changed; )
        {
            changed = false;
            (long h, long c) = (instance.M1Ready, instance.M2Ready);
            for (int j = 0; j < promised.Count; j++)
            {
                if (machines[j] != promised[j])
                {
                    if (search.Budget.Check() is not null)
                        return machines;
                    if (CanTakeBack(j, h, c))
                        (machines[j], changed) = (promised[j], true);
                }

                (h, c) = instance.Advance(j, machines[j], h, c);
            }
        }

        return machines;

        bool CanTakeBack(int moved, long h, long c)
        {
            for (int j = moved; j < machines.Length; j++)
            {
                (h, c) = instance.Advance(j, j == moved ? promised[j] : machines[j], h, c);
                if (c > instance.Orders.Deadline![j])
                    return false;
            }

            return c <= search.Value;
        }
    }
}
