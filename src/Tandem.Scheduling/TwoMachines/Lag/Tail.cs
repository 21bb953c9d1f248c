using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The last orders of a book as a small model of their own, starting from the excess that the greedy plan leaves.
/// Of a long run of orders without demand it keeps only the end; the rest stay on M1, where they change nothing.
/// </summary>
internal sealed class Tail
{
    private readonly LagModel book;
    private readonly Machine[] greedy;

    // The position in the book of each of the tail's orders.
    private readonly int[] orders;

    public Tail(LagModel book, Machine[] greedy, int length)
    {
        this.book = book;
        this.greedy = greedy;
        orders = PickOrders(book, length);
        Model = new LagModel
        {
            Count = orders.Length,
            Roughing = Array.ConvertAll(orders, order => book.Roughing[order]),
            Demand = Array.ConvertAll(orders, order => book.Demand[order]),
            StartExcess = ExcessBefore(book, greedy, orders[0]),
        };
    }

    public LagModel Model { get; }

    public bool IsWholeBook => orders.Length == book.Count;

    /// <summary>The greedy plan with the tail's machines in place of its own.</summary>
    public Machine[] Splice(Machine[] tailMachines)
    {
        Machine[] machines = [.. greedy];
        for (int i = 0; i < orders.Length; i++)
            machines[orders[i]] = tailMachines[i];
        return book.WithPins(machines);
    }

    private static int[] PickOrders(LagModel book, int length)
    {
        List<int> picked = new(Math.Min(length, book.Count));
        int longestRun = length >= book.Count ? length : length / 3;
        int runWithoutDemand = 0;
        int order = book.Count - 1;
        while (order >= 0 && picked.Count < length)
        {
            runWithoutDemand = book.Demand[order] == 0 ? runWithoutDemand + 1 : 0;
            if (runWithoutDemand <= longestRun)
            {
                picked.Add(order);
                order--;
            }
            else
            {
                // Skip back to the nearest order with a demand.
                order = book.Demand.AsSpan(0, order).LastIndexOfAnyExcept(0);
            }
        }

        picked.Reverse();
        return [.. picked];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long ExcessBefore(LagModel book, Machine[] greedy, int firstOfTail)
    {
        long excess = 0;
        for (int order = 0; order < firstOfTail; order++)
            excess = book.ExcessAfter(order, greedy[order], excess);
        return excess;
    }
}
