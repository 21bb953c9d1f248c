namespace Tandem.Scheduling;

/// <summary>The exact method for the paper's model: picks between the banded program and the sparse searches.</summary>
internal static class LagSearch
{
    // About a second of the kernel. A longer pass finds nothing until it ends, so a quick coarse search goes first.
    private const long LongPassCells = 4_000_000_000;
    private const long QuickSearchNodes = 8_000_000;

    /// <summary>Improves on the greedy plan, which the search must already hold, until it is proven or a limit is reached.</summary>
    public static void Run(LagModel model, Machine[] greedy, Search search, Tuning tuning)
    {
        if (model.OnlyLastCounts && tuning.ExactTail && !search.IsOver) ExactTail.Run(model, greedy, search, tuning);
        if (search.IsOver) return;

        if (Band.First(model, tuning) is { } band)
        {
            if (band.Cells > LongPassCells) CoarseToFine.Run(model, search, tuning, QuickSearchNodes);
            BandedProgram.Run(model, band, search, tuning);
        }

        if (!search.IsOver) CoarseToFine.Run(model, search, tuning, long.MaxValue);
    }

    /// <summary>The bound that holds before any search.</summary>
    public static Int128 FirstBound(LagModel model, Tuning tuning) =>
        model.ValueOf(model.OnlyLastCounts && tuning.ExactTail ? ExactTail.ResidueBound(model) : 0);
}
