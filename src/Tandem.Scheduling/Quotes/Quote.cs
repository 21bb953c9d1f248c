namespace Tandem.Scheduling;

/// <summary>The earliest delivery of a new order that breaks no promise to the orders in the book.</summary>
public sealed class Quote
{
    internal Quote(Solution before, Solution after)
    {
        Before = before;
        After = after;
    }

    /// <summary>When the new order completes; null if no plan was found.</summary>
    public Rational? Completion { get; internal init; }

    /// <summary><see cref="SolveStatus.Optimal"/> if it is proven that the new order cannot complete earlier.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>The new order cannot complete before this; null if there is no plan at all.</summary>
    public Rational? LowerBound { get; internal init; }

    /// <summary>The book solved without the new order. Its completions are the promises to orders without a deadline.</summary>
    public Solution Before { get; }

    /// <summary>
    /// The book with the new order, under the promises, valued by its makespan. If no order may overtake, its value, bound
    /// and status are those of <see cref="Completion"/>. If the book has no plan even without the new order, this is
    /// <see cref="Before"/>.
    /// </summary>
    public Solution After { get; }

    /// <summary>The zero-based positions of the existing orders that change machine.</summary>
    public IReadOnlyList<int> MovedOrders { get; internal init; } = [];

    /// <summary>The zero-based positions in the book of the orders that the new one goes ahead of.</summary>
    public IReadOnlyList<int> OvertakenOrders { get; internal init; } = [];
}
