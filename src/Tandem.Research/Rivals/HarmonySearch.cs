namespace Tandem.Research;

/// <summary>
/// The paper's heuristic rival. The paper does not say how it applied discrete harmony search to this problem, so this is
/// Tandem's adaptation: a harmony is one machine for each order, and a new one replaces the worst that is remembered.
/// </summary>
public static class HarmonySearch
{
    internal const string Name = "harmony-search";

    /// <summary>Searches for a good plan for makespan or weighted completion time.</summary>
    /// <remarks>
    /// The plan is called optimal only if it meets a bound from the conservation of work. A search that no limit stops gives
    /// the same plan for the same seed. <see cref="SolveOptions.Algorithm"/> is not used.
    /// </remarks>
    /// <exception cref="OrderBookException">A column, the objective, a ready time or a calendar is outside the paper's model.</exception>
    public static Solution Solve(
        OrderBook book,
        SolveOptions? options = null,
        HarmonyOptions? harmonyOptions = null,
        CancellationToken cancellationToken = default
    ) => Solve(book, PaperModel.Begin(Name, book, options, cancellationToken), harmonyOptions ?? new HarmonyOptions());

    internal static Solution Solve(OrderBook book, Search search, HarmonyOptions options)
    {
        const int BytesPerHarmony = 64;
        int orders = search.Instance.Count;
        search.Offer(new Machine[orders]);
        search.RaiseBound(WorkBound.Of(search.Instance));
        if (search.IsOver || !search.Fits((options.MemorySize + 1L) * (orders + BytesPerHarmony)))
            return search.ToSolution(book);

        var memory = new HarmonyMemory(search.Instance, options);
        long trials = (long)options.MemorySize + options.Improvisations;
        for (long trial = 0; trial < trials; trial++)
        {
            (Machine[] harmony, Int128 value) = memory.TryNext();
            if (value < search.Value)
            {
                search.Offer([.. harmony]);
                if (search.IsOver)
                    break;
            }

            if (search.Spend(orders))
                break;
        }

        return search.ToSolution(book);
    }
}
