namespace Tandem.Scheduling;

/// <summary>Sends each instance to the method that suits it.</summary>
internal static class Engine
{
    public static Solution Solve(OrderBook book, Search search, Algorithm algorithm, Tuning tuning)
    {
        Run(search, algorithm, tuning);
        return Conclude(book, search, tuning);
    }

    /// <summary>The search's solution, with the reason if there is no plan.</summary>
    public static Solution Conclude(OrderBook book, Search search, Tuning tuning) =>
        search.ToSolution(
            book,
            search.Best is null && search.IsProven ? new ConflictSearch(search, tuning).Explain() : null
        );

    /// <summary>The greedy plan and the first bound take linear time, and are found whatever the limits.</summary>
    public static void Run(Search search, Algorithm algorithm, Tuning tuning)
    {
        var shop = new TwoMachineShop(search.Instance);
        search.Statistics.BeginPass("greedy");
        Machine[] greedy = TwoMachineGreedy.Choose(shop);
        search.Offer(greedy);
        if (tuning.UseLagModel && LagModel.Suits(shop))
        {
            var model = LagModel.Of(shop, tuning.Reduce);
            search.RaiseBound(LagSearch.FirstBound(model, tuning));
            if (algorithm == Algorithm.Auto)
                LagSearch.Run(model, greedy, search, tuning);
        }
        else
        {
            var model = new LabellingModel(shop);
            search.RaiseBound(model.FirstBound());
            if (algorithm == Algorithm.Auto && tuning.UseLagModel && !search.IsOver)
                LagSearch.RunRelaxed(search, tuning);
            if (algorithm == Algorithm.Auto && !search.IsOver)
                LabellingSearch.Run(model, search, tuning);
        }
    }
}
