namespace Tandem.Scheduling;

/// <summary>How one order differs from the previous plan. A property is null, or 0, where it does not.</summary>
public sealed class PlanChange
{
    internal PlanChange(int orderIndex) => OrderIndex = orderIndex;

    /// <summary>The order's zero-based position in the book.</summary>
    public int OrderIndex { get; }

    /// <summary>The machine that was to rough it.</summary>
    public Machine? PreviousMachine { get; internal init; }

    /// <summary>The machine that was to finish it.</summary>
    public Machine? PreviousFinishingMachine { get; internal init; }

    /// <summary>The zero-based place that it would have in this plan, had the orders kept their previous sequence.</summary>
    public int? PreviousPlace { get; internal init; }

    /// <summary>How much later it completes; 0 if it is no later, or the previous plan has no times.</summary>
    public Rational Delay { get; internal init; }
}
