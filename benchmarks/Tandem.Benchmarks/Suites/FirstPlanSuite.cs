namespace Tandem.Benchmarks;

/// <summary>How the time until a search reports its first plan grows from 10,000 to 100,000 orders, on 3 + 2 machines.</summary>
internal static class FirstPlanSuite
{
    private const int Rounds = 11;

    public static void Run(Settings settings)
    {
        Table.Header("Book", "A tenth of the orders", "All", "Growth");
        List<double> growths = [];
        IEnumerable<WorkshopCase> kinds = Books.PaperObjectives.Select(objective => new WorkshopCase(
            3,
            2,
            100_000,
            objective
        ));
        foreach (WorkshopCase workshop in settings.SeedsOf(kinds))
            Answers.CheckRow(workshop.Name, () => growths.Add(Growth(workshop, workshop.Options(settings))));
        if (growths.Count > 0)
        {
            Console.WriteLine(
                $"\nThe time grows {Table.Figure(growths.Min())} to {Table.Figure(growths.Max())} times."
            );
        }
    }

    private static double Growth(WorkshopCase workshop, SolveOptions options)
    {
        OrderBook shorter = (workshop with { Orders = workshop.Orders / 10 }).MakeBook();
        OrderBook longer = workshop.MakeBook();

        // The sizes take turns, so that a slow spell of the computer does not fall on one of them.
        double[] shorterTimes = new double[Rounds];
        double[] longerTimes = new double[Rounds];
        for (int round = 0; round < Rounds; round++)
        {
            shorterTimes[round] = SecondsToFirstPlan(shorter, options);
            longerTimes[round] = SecondsToFirstPlan(longer, options);
        }

        double shorterTime = Table.Median(shorterTimes);
        double longerTime = Table.Median(longerTimes);
        Table.Row(
            workshop.Name,
            Table.Time(shorterTime),
            Table.Time(longerTime),
            Table.Figure(longerTime / shorterTime)
        );
        return longerTime / shorterTime;
    }

    private static double SecondsToFirstPlan(OrderBook book, SolveOptions options)
    {
        using var stop = new CancellationTokenSource();
        var watcher = new FirstPlanWatcher(stop);
        Solver.Solve(book, options with { Progress = watcher }, stop.Token);
        Answers.Require(watcher.Elapsed is not null, "the search reports a plan");
        return watcher.Elapsed!.Value.TotalSeconds;
    }

    private sealed class FirstPlanWatcher(CancellationTokenSource stop) : IProgress<SolveProgress>
    {
        public TimeSpan? Elapsed { get; private set; }

        public void Report(SolveProgress value)
        {
            if (value.Value is null)
                return;
            Elapsed ??= value.Elapsed;
            stop.Cancel();
        }
    }
}
