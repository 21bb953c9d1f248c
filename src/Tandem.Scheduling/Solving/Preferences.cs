namespace Tandem.Scheduling;

/// <summary>
/// What a planner prefers among plans of the same value: the fewest changes from the previous plan; then, if the book has
/// due dates, the least weighted tardiness and the earliest end.
/// </summary>
internal sealed class Preferences : ITieCosts
{
    private readonly Instance instance;
    private readonly Instance? byTardiness;
    private readonly PreviousPlan? previous;

    // A tie cost is changes × this + tardiness. Should that not fit 62 bits, the tardiness loses its last bits.
    private readonly long costOfChange;
    private readonly int bitsDropped;

    public Preferences(Instance instance, PreviousPlan? previous)
    {
        this.instance = instance;
        this.previous = previous;
        byTardiness = instance.Orders.Due is null ? null : instance with { Objective = Objective.WeightedTardiness };

        BookTotals totals = instance.Orders.Totals;
        long lastEdge = instance.Shop.Machines.Max(machine =>
            Math.Max(machine.Ready, machine.Calendar?.LastOpening ?? 0)
        );
        long mostLate =
            Math.Max(lastEdge, totals.LastRelease) + totals.Work - Math.Min(instance.Orders.Due?.Min() ?? 0, 0);
        Int128 mostTardiness = byTardiness is null ? 0 : Math.BigMul(totals.Weight, mostLate);
        long room = (1L << 62) / ((3L * instance.Count) + 2);
        while (mostTardiness >> bitsDropped >= room)
            bitsDropped++;
        costOfChange = (long)(mostTardiness >> bitsDropped) + 1;
    }

    public long Highest { get; set; }

    public double RankPerUnit { get; set; }

    /// <summary>About what one change, or else one order a little late, costs.</summary>
    public double TypicalCost =>
        previous is not null
            ? costOfChange
            : Math.ScaleB(instance.TypicalWork * instance.Orders.Totals.Weight / instance.Count, -bitsDropped) + 1;

    public long Of(Step step, int place, long completion)
    {
        long tardiness = byTardiness is null
            ? 0
            : (long)(PlanValue.Including(byTardiness, 0, step.Order, completion) >> bitsDropped);
        return (costOfChange * (previous?.ChangesIn(instance, step, place) ?? 0)) + tardiness;
    }

    /// <summary>How a plan stands, exactly; the lower the better.</summary>
    public Standing Of(Assignment plan)
    {
        var floor = new ShopFloor(instance);
        int changes = 0;
        Int128 tardiness = 0;
        for (int place = 0; place < plan.Count; place++)
        {
            long completion = floor.Do(plan[place]);
            changes += previous?.ChangesIn(instance, plan[place], place) ?? 0;
            if (byTardiness is not null)
                tardiness = PlanValue.Including(byTardiness, tardiness, plan.OrderAt(place), completion);
        }

        return new Standing(changes, tardiness, byTardiness is null ? 0 : floor.Completion);
    }

    /// <summary>No plan that stands as well as this has a higher tie cost.</summary>
    public long CostOf(Standing standing) =>
        (costOfChange * standing.Changes) + (long)(standing.Tardiness >> bitsDropped);

    internal readonly record struct Standing(int Changes, Int128 Tardiness, long End)
    {
        public bool IsBetterThan(Standing other) =>
            (Changes, Tardiness, End).CompareTo((other.Changes, other.Tardiness, other.End)) < 0;
    }
}
