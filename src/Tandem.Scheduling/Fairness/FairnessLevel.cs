namespace Tandem.Scheduling;

/// <summary>
/// The best plan under one limit on overtaking, and how it compares with the best plan in the strict sequence. The
/// comparisons are null unless both plans exist.
/// </summary>
public sealed class FairnessLevel
{
    internal FairnessLevel(int overtake, Solution solution)
    {
        Overtake = overtake;
        Solution = solution;
    }

    /// <summary>The limit, as in <see cref="SolveOptions.Overtake"/>.</summary>
    public int Overtake { get; }

    /// <summary>The book solved under that limit.</summary>
    public Solution Solution { get; }

    /// <summary>How many orders complete after their due date; null without a plan.</summary>
    public int? LateOrders { get; internal init; }

    /// <summary>The strict plan's value less this plan's.</summary>
    public Rational? Saving { get; internal init; }

    /// <summary>How many orders complete later than in the strict plan.</summary>
    public int? DelayedOrders { get; internal init; }

    /// <summary>The zero-based position in the book of the order that loses most; null if none loses.</summary>
    public int? MostDelayedOrder { get; internal init; }

    /// <summary>How much later that order completes than in the strict plan.</summary>
    public Rational? LongestDelay { get; internal init; }
}
