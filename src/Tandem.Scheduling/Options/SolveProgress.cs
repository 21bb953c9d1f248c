namespace Tandem.Scheduling;

/// <summary>Where a running search stands.</summary>
public sealed class SolveProgress
{
    internal SolveProgress(TimeSpan elapsed, Rational? value, Rational? lowerBound) =>
        (Elapsed, Value, LowerBound) = (elapsed, value, lowerBound);

    /// <summary>The time since the search began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The best plan's value, once there is a plan.</summary>
    public Rational? Value { get; }

    /// <summary>No plan is better than this.</summary>
    public Rational? LowerBound { get; }
}
