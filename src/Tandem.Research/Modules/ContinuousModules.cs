namespace Tandem.Research;

/// <summary>
/// The dynamic programs of Wei and Wu (2022), DOI 10.32604/cmes.2022.019754: CPM(C) with DP(C) for makespan, and CPM(WC)
/// with DP(WC) for weighted completion time. They take O(n²Σa) time and O(Σa) cells, with times counted in the book's
/// finest step.
/// </summary>
public static class ContinuousModules
{
    internal const string Name = "cpm";

    /// <summary>Finds an optimal plan and its continuous processing modules.</summary>
    /// <remarks>
    /// The programs have no plan until they end, so <see cref="SolveOptions.Gap"/> does not shorten them. If a limit or a
    /// cancellation stops them, the greedy plan comes back with a true bound. <see cref="SolveOptions.Algorithm"/> is not used.
    /// </remarks>
    /// <exception cref="OrderBookException">A column, the objective, a ready time or a calendar is outside the paper's model.</exception>
    public static ModuleSolution Solve(
        OrderBook book,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Solve(book, PaperModel.Begin(Name, book, options, cancellationToken), everyCell: false);

    /// <summary>Runs the programs in a given search. See <see cref="WeightedTable"/> for <paramref name="everyCell"/>.</summary>
    internal static ModuleSolution Solve(OrderBook book, Search search, bool everyCell)
    {
        ModuleTable table =
            search.Instance.Objective == Objective.Makespan
                ? new MakespanTable(search)
                : new WeightedTable(search, everyCell);
        bool isSolved = new PartialSchedules(search, table).Solve();
        if (!isSolved)
        {
            search.Statistics.BeginPass("greedy");
            search.Offer(TwoMachineGreedy.Choose(new TwoMachineShop(search.Instance)));
            search.RaiseBound(WorkBound.Of(search.Instance));
        }

        return new ModuleSolution(
            search.ToSolution(book),
            ProcessingModule.Split(search.Instance, search.Best!.Roughing)
        );
    }
}
