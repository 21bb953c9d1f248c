namespace Tandem.Scheduling;

/// <summary>The earliest delivery of a new, last order that breaks no promise to the orders before it.</summary>
public sealed class Quote
{
    internal Quote(Solution before, Solution after, int[] movedOrders) =>
        (Before, After, MovedOrders) = (before, after, movedOrders);

    /// <summary>When the new order completes; null if no plan was found.</summary>
    public Rational? Completion => After.Value;

    /// <summary>The book solved without the new order. Its completions are the promises to orders without a deadline.</summary>
    public Solution Before { get; }

    /// <summary>
    /// The book with the new order, solved for makespan under the promises: its value, bound and status are those of
    /// <see cref="Completion"/>. If the book has no plan even without the new order, this is <see cref="Before"/>.
    /// </summary>
    public Solution After { get; }

    /// <summary>The zero-based positions of the existing orders that change machine.</summary>
    public IReadOnlyList<int> MovedOrders { get; }
}
