namespace Tandem.Scheduling;

/// <summary>The outcome of a search: the best plan found, and what is proven about it.</summary>
public sealed class Solution
{
    internal Solution() { }

    /// <summary>What was minimised.</summary>
    public Objective Objective { get; internal init; }

    /// <summary><see cref="SolveStatus.Optimal"/> exactly when <see cref="Value"/> equals <see cref="LowerBound"/>.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>Why the search ended.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>The best plan found; null when the status is infeasible or unknown.</summary>
    public Plan? Plan { get; internal init; }

    /// <summary>The plan's objective value; null without a plan.</summary>
    public Rational? Value { get; internal init; }

    /// <summary>No plan is better than this; null when there is no plan at all.</summary>
    public Rational? LowerBound { get; internal init; }

    /// <summary>(value − bound) as a fraction of the larger of their magnitudes; null without a plan.</summary>
    public double? Gap { get; internal init; }

    /// <summary>Why no plan meets the deadlines, when the status is infeasible.</summary>
    public Conflict? Conflict { get; internal init; }

    /// <summary>The orders that differ from <see cref="SolveOptions.Previous"/>, in the plan's sequence; null without both plans.</summary>
    public IReadOnlyList<PlanChange>? Changes { get; internal init; }

    internal SearchStatistics Statistics { get; init; } = new();
}
