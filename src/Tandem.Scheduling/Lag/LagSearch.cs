namespace Tandem.Scheduling;

/// <summary>The exact method for the paper's model: picks between the banded program and the sparse searches.</summary>
internal static class LagSearch
{
    // About a second of the kernel. A longer pass finds nothing until it ends, so a quick coarse search goes first.
    private const long LongPassCells = 4_000_000_000;
    private const long QuickSearchNodes = 8_000_000,
        QuickPassCells = 500_000_000;

    /// <summary>Improves on the greedy plan, which the search must already hold, until it is proven or a limit is reached.</summary>
    public static void Run(LagModel model, Machine[] greedy, Search search, Tuning tuning)
    {
        if (model.OnlyLastCounts && tuning.ExactTail && !search.IsOver)
            ExactTail.Run(model, greedy, search, tuning);
        if (search.IsOver)
            return;

        if (Band.First(model, tuning) is { } band)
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
        Instance relaxed = search.Instance with
        {
            Orders = search.Instance.Orders with { Release = null, Deadline = null },
        };
        if (!LagModel.Suits(relaxed) || LagModel.Of(relaxed, tuning.Reduce) is not { Count: > 0 } model)
            return;
        if (Band.First(model, tuning) is not { Cells: <= QuickPassCells } band)
            return;

        var part = new Search(relaxed, search.Budget) { Statistics = search.Statistics };
        Machine[] greedy = Greedy.Choose(relaxed);
        part.Offer(greedy);
        part.RaiseBound(FirstBound(model, tuning));
        if (model.OnlyLastCounts && tuning.ExactTail)
            ExactTail.Run(model, greedy, part, tuning);
        BandedProgram.Run(model, band, part, tuning, QuickPassCells);
        search.RaiseBound(part.Bound);
        search.Offer(part.Best!);
    }

    /// <summary>The bound that holds before any search.</summary>
    public static Int128 FirstBound(LagModel model, Tuning tuning) =>
        model.ValueOf(model.OnlyLastCounts && tuning.ExactTail ? ExactTail.ResidueBound(model) : 0);
}
