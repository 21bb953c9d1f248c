namespace Tandem.Scheduling;

/// <summary>The bounds are worked out in doubles. These margins exceed their worst rounding error, and keep them true.</summary>
internal sealed class Rounding
{
    private readonly double relativeError;

    public Rounding(WorkshopModel model)
    {
        BookTotals totals = model.Instance.Orders.Totals;
        long lastEdge = model.Machines.Max(machine => Math.Max(machine.Ready, machine.Calendar?.LastOpening ?? 0));
        double horizon = 1.0 + Math.Max(lastEdge, totals.LastRelease) + totals.Work;

        // Each order adds a few roundings for each machine, of at most 2^-53 of the horizon; this allows for 16.
        relativeError = Math.ScaleB((model.Count + 16.0) * model.Machines.Length, -49);
        Time = horizon * relativeError;
    }

    /// <summary>What to take off a time.</summary>
    public double Time { get; }

    /// <summary>A number that is surely no more than the bound which a calculation stands for.</summary>
    public double Lowered(double bound) => bound - (Math.Abs(bound) * relativeError);

    /// <summary>The least whole value that such a bound allows.</summary>
    public Int128 Value(double bound) => (Int128)Math.Ceiling(Lowered(bound));
}
