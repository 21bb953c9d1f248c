namespace Tandem.Scheduling;

/// <summary>The exact method for the paper's model: picks between the banded program and the sparse searches.</summary>
internal static class LagSearch
{
    // About a second of the banded program. A pass finds nothing until it ends, so before a longer one a quick
    // coarse search finds a good plan.
    private const long LongPassCells = 4_000_000_000;
    private const long QuickSearchNodes = 8_000_000;
    private const long QuickPassCells = 500_000_000;

    /// <summary>The bound that holds before any search.</summary>
    public static Int128 FirstBound(LagModel model, Tuning tuning)
    {
        long leastCost = UsesExactTail(model, tuning) ? ExactTail.ResidueBound(model) : 0;
        return model.ValueOf(leastCost);
    }

    /// <summary>Improves on the greedy plan, which the search must already hold, until it is proven or a limit is reached.</summary>
    public static void Run(LagModel model, Machine[] greedy, Search search, Tuning tuning)
    {
        if (UsesExactTail(model, tuning) && !search.IsOver)
            ExactTail.Run(model, greedy, search, tuning);
        if (search.IsOver)
            return;

        Band? band = Band.First(model, tuning);
        if (band is not null)
        {
            if (band.Cells > LongPassCells)
                CoarseToFine.Run(model, search, tuning, QuickSearchNodes);
            BandedProgram.Run(model, band, search, tuning);
        }

        if (!search.IsOver)
            CoarseToFine.Run(model, search, tuning, long.MaxValue);
    }

    /// <summary>
    /// Solves the book without its releases and deadlines, if that is quick. The result is a bound, and when they do not
    /// bind, as with a few promised dates, it is the optimum.
    /// </summary>
    public static void RunRelaxed(Search search, Tuning tuning)
    {
        Instance relaxed = search.Instance.With(Columns.Release, null).With(Columns.Deadline, null);
        if (!LagEngine.Shared.Supports.Covers(relaxed.Features))
            return;
        var shop = new TwoMachineShop(relaxed);
        var model = LagModel.Of(shop, tuning.Reduce);
        if (model.Count == 0)
            return;
        Band? band = Band.First(model, tuning);
        if (band is null || band.Cells > QuickPassCells)
            return;

        var relaxedSearch = new Search(relaxed, search.Budget) { Statistics = search.Statistics };
        Machine[] greedy = TwoMachineGreedy.Choose(shop);
        relaxedSearch.Offer(greedy);
        relaxedSearch.RaiseBound(FirstBound(model, tuning));
        if (UsesExactTail(model, tuning))
            ExactTail.Run(model, greedy, relaxedSearch, tuning);
        BandedProgram.Run(model, band, relaxedSearch, tuning, QuickPassCells);

        search.RaiseBound(relaxedSearch.Bound);
        search.Offer(relaxedSearch.Best!);
    }

    private static bool UsesExactTail(LagModel model, Tuning tuning) => model.OnlyLastCounts && tuning.ExactTail;
}
