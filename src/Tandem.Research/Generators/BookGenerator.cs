namespace Tandem.Research;

/// <summary>
/// Random order books. A seed gives the same book on every machine and version of .NET. Each column has its own stream of
/// random numbers, so changing one range leaves the other columns as they were. Orders are labelled by position.
/// </summary>
public static class BookGenerator
{
    // The library's limits, for the command line to check its options against.
    internal const int MostOrders = Limits.Orders;
    internal const int MostMachines = Limits.Machines;
    internal const long LongestDuration = Limits.DurationSteps;
    internal const long GreatestWeight = Limits.WeightSteps;

    /// <summary>The times of the paper's section 5.</summary>
    internal static readonly WholeRange PaperTimes = new(0, 10);

    internal static readonly WholeRange DefaultRoughing = new(1, 99);
    internal static readonly WholeRange DefaultFinishing = new(1, 30);

    /// <summary>The paper draws no weights; these are Tandem's.</summary>
    internal static readonly WholeRange DefaultWeights = new(1, 10);

    /// <summary>A book whose numbers are drawn uniformly from the ranges. Weights are 1 to 10 unless given.</summary>
    /// <exception cref="OrderBookException">The book is past the limits.</exception>
    public static OrderBook Uniform(
        int orders,
        long seed,
        WholeRange roughing,
        WholeRange finishing,
        WholeRange? weight = null
    )
    {
        ArgumentNullException.ThrowIfNull(roughing);
        ArgumentNullException.ThrowIfNull(finishing);
        return Draw(orders, seed, random => Draws(random, roughing, orders), finishing, weight);
    }

    /// <summary>
    /// A book of the paper's Table 2: a given total of roughing split at random among the orders, some of which may get none,
    /// and finishing from 0 to 10. Weights are 1 to 10 unless given.
    /// </summary>
    /// <exception cref="OrderBookException">The book is past the limits.</exception>
    public static OrderBook Table2(int orders, long seed, long totalRoughing, WholeRange? weight = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(totalRoughing);
        return Draw(orders, seed, random => Parts(random, totalRoughing, orders), PaperTimes, weight);
    }

    /// <summary>A book of the paper's Tables 3 and 4: both times from 0 to 10. Weights are 1 to 10 unless given.</summary>
    public static OrderBook Table3(int orders, long seed, WholeRange? weight = null) =>
        Uniform(orders, seed, PaperTimes, PaperTimes, weight);

    internal static IEnumerable<long> Draws(SplitMix64 random, WholeRange range, int count)
    {
        for (int index = 0; index < count; index++)
            yield return random.Between(range.Min, range.Max);
    }

    /// <summary>A book to fill, whose orders go by their positions.</summary>
    internal static OrderColumns Unlabelled(int orders)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(orders, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(orders, Limits.Orders);
        var columns = new OrderColumns(orders);
        columns.Labels.AddRange(Enumerable.Repeat<string?>(null, orders));
        return columns;
    }

    internal static void Fill(GrowingColumn column, IEnumerable<long> numbers)
    {
        foreach ((int order, long number) in numbers.Index())
            column.Set(order, number, 1);
    }

    // The lengths between count − 1 cuts, each drawn uniformly from 0 to the total.
    private static IEnumerable<long> Parts(SplitMix64 random, long total, int count)
    {
        long[] cuts = [0, .. Draws(random, new WholeRange(0, total), count - 1), total];
        Array.Sort(cuts);
        return cuts.Skip(1).Select((cut, index) => cut - cuts[index]);
    }

    private static OrderBook Draw(
        int orders,
        long seed,
        Func<SplitMix64, IEnumerable<long>> roughing,
        WholeRange finishing,
        WholeRange? weight
    )
    {
        OrderColumns columns = Unlabelled(orders);
        var streams = new SplitMix64(seed);
        Fill(columns[Columns.Roughing], roughing(streams.Split()));
        Fill(columns[Columns.Finishing], Draws(streams.Split(), finishing, orders));
        Fill(columns[Columns.Weight], Draws(streams.Split(), weight ?? DefaultWeights, orders));
        return new OrderBook(columns);
    }

    internal static long[] Numbers(long seed, WholeRange range, int count) =>
        [.. Draws(new SplitMix64(seed), range, count)];
}
