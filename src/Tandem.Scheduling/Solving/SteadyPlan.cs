namespace Tandem.Scheduling;

/// <summary>The plan that changes as little as the rules allow: the previous choices, and greedy ones for all else.</summary>
internal static class SteadyPlan
{
    public static Assignment Of(Instance instance, PreviousPlan previous)
    {
        bool keepsSequence = previous
            .Sequence.Index()
            .All(entry => Math.Abs(entry.Item - entry.Index) <= instance.Overtake);
        var floor = new ShopFloor(instance);
        var steps = new Step[instance.Count];
        for (int place = 0; place < steps.Length; place++)
        {
            int order = keepsSequence ? previous.Sequence[place] : place;
            steps[place] =
                previous[order] is { } line && MayKeep(instance, order, line)
                    ? new Step(order, line.Machine, line.FinishingMachine)
                    : WorkshopGreedy.BestPair(instance, floor, order);
            floor.Do(steps[place]);
        }

        return Assignment.Of(steps);
    }

    /// <summary>Whether the order may still have the machines of its line.</summary>
    public static bool MayKeep(Instance instance, int order, ProposedOrder line)
    {
        MachineSet roughers = instance.IsPastRoughing(order)
            ? instance.Shop.All
            : instance.Allowed(order, TaskKind.Roughing);
        return roughers.Contains(line.Machine)
            && instance.Allowed(order, TaskKind.Finishing).Contains(line.FinishingMachine);
    }
}
