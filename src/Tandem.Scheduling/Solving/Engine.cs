namespace Tandem.Scheduling;

/// <summary>Sends each instance to the method that suits it.</summary>
internal static class Engine
{
    public static Solution Solve(OrderBook book, Search search, Algorithm algorithm, Tuning tuning)
    {
        Instance instance = search.Instance;
        search.Statistics.BeginPass("greedy");
        search.Offer(Greedy.Choose(instance));
        if (tuning.UseLagModel && LagModel.Suits(instance))
        {
            var model = LagModel.Of(instance, tuning.Reduce);
            search.RaiseBound(LagSearch.FirstBound(model, tuning));
            if (algorithm == Algorithm.Auto) LagSearch.Run(model, search, tuning);
            return search.ToSolution(book);
        }

        if (algorithm == Algorithm.Greedy || instance.Count > 20) return search.ToSolution(book);
        for (int mask = 0; mask < 1 << instance.Count; mask++)
        {
            var machines = new Machine[instance.Count];
            for (int j = 0; j < machines.Length; j++) machines[j] = (Machine)((mask >> j) & 1);
            search.Offer(machines);
        }

        search.RaiseBound(search.Value);
        return search.ToSolution(book);
    }
}
