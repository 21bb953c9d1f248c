using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The last orders of a book as a small model of their own, starting from the excess that the greedy plan leaves.
/// Of a long run without demand it keeps only the end; the rest stay on M1, where they change nothing.
/// </summary>
internal sealed class Tail
{
    private readonly LagModel book;
    private readonly Machine[] greedy;
    private readonly int[] orders;

    public Tail(LagModel book, Machine[] greedy, int length)
    {
        (this.book, this.greedy) = (book, greedy);
        List<int> picked = new(Math.Min(length, book.Count));
        int longestRun = length >= book.Count ? length : length / 3;
        for (int j = book.Count - 1, run = 0; j >= 0 && picked.Count < length; j--)
        {
            run = book.Demand[j] == 0 ? run + 1 : 0;
            if (run <= longestRun)
                picked.Add(j);
            else
                j = book.Demand.AsSpan(0, j).LastIndexOfAnyExcept(0) + 1;
        }

        picked.Reverse();
        orders = [.. picked];
        IsWholeBook = orders.Length == book.Count;
        Model = new LagModel
        {
            Count = orders.Length,
            Roughing = Array.ConvertAll(orders, j => book.Roughing[j]),
            Demand = Array.ConvertAll(orders, j => book.Demand[j]),
            StartExcess = ExcessBefore(book, greedy, orders[0]),
        };
    }

    public LagModel Model { get; }

    public bool IsWholeBook { get; }

    /// <summary>The greedy plan with the tail's machines in place of its own.</summary>
    public Machine[] Splice(Machine[] tail)
    {
        Machine[] machines = [.. greedy];
        for (int i = 0; i < orders.Length; i++)
            machines[orders[i]] = tail[i];
        return book.WithPins(machines);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long ExcessBefore(LagModel book, Machine[] greedy, int end)
    {
        long excess = 0;
        for (int j = 0; j < end; j++)
            excess = book.ExcessAfter(j, greedy[j], excess);
        return excess;
    }
}
