namespace Tandem.Scheduling;

/// <summary>What a plan minimises. An order without a due date is never late.</summary>
public enum Objective
{
    /// <summary>The last completion.</summary>
    Makespan,

    /// <summary>The sum of weight × completion.</summary>
    WeightedCompletion,

    /// <summary>The sum of weight × time past the due date.</summary>
    WeightedTardiness,

    /// <summary>The largest completion − due date, which may be negative.</summary>
    MaxLateness,

    /// <summary>The total weight of the orders that complete after their due date.</summary>
    WeightedLate,
}
