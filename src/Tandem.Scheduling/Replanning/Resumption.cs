namespace Tandem.Scheduling;

/// <summary>A book and its options, brought up to time 0 by <see cref="Replanning.Resume"/>, and ready to be solved.</summary>
public sealed class Resumption
{
    internal Resumption(OrderBook book, SolveOptions options, int[] kept)
    {
        Book = book;
        Options = options;
        Kept = kept;
    }

    /// <summary>The orders that are left, with their progress.</summary>
    public OrderBook Book { get; }

    /// <summary>The given options, with what each machine is set up for. They hold only for <see cref="Book"/>.</summary>
    public SolveOptions Options { get; }

    /// <summary>For each order of <see cref="Book"/>, its zero-based position in the given book.</summary>
    public IReadOnlyList<int> Kept { get; }
}
