namespace Tandem.Benchmarks;

/// <summary>
/// The books of the suites peer, scale and shop, with this build and an earlier one taking turns in one process.
/// Each figure is this build's time over the baseline's, so less than 1 is faster.
/// </summary>
internal sealed class BaselineSuite(Settings settings)
{
    private static readonly Tuning WithoutTieBreak = new() { BreakTies = false };

    public void Run()
    {
        if (settings.BaselineLibrary is not { } baseline)
        {
            Console.WriteLine("\nSkipped, since no --baseline is given.");
            return;
        }

        Table.Header("Orders", "Books", "Solve", "Solve without breaking ties", "Its worst book", "Orders to times");
        List<Ratios> all = [];
        Compare(TwoMachineCase.InPaperModel(100, 300, 1000), usualSeeds: 5);
        Compare(TwoMachineCase.InPaperModel(ScaleSuite.Shorter, ScaleSuite.Longer), usualSeeds: 1);
        Compare(TwoMachineCase.InShop(ShopSuite.Sizes, BookKind.Released, BookKind.Backlog), usualSeeds: 1);
        if (all.Count == 0)
            return;
        Print("All", all);
        Console.WriteLine(
            "\nEach figure is this build's best time over the baseline's, as a geometric mean. "
                + $"The worst book is {all.MaxBy(book => book.WithoutTieBreak)!.Book}."
        );

        void Compare(IEnumerable<TwoMachineCase> kinds, int usualSeeds)
        {
            foreach (IGrouping<string, TwoMachineCase> objectives in kinds.GroupBy(kind => kind.Book))
            {
                List<Ratios> row = [];
                settings.ForEachKind(objectives, usualSeeds, books =>
                    row.AddRange(books.Select(book => Measure(book, baseline)))
                );
                if (row.Count > 0)
                    Print(objectives.Key, row);
                all.AddRange(row);
            }
        }
    }

    private static void Print(string name, List<Ratios> books) =>
        Table.Row(
            name,
            $"{books.Count}",
            Table.Figure(Table.GeometricMean(books.Select(book => book.Solve))),
            Table.Figure(Table.GeometricMean(books.Select(book => book.WithoutTieBreak))),
            Table.Figure(books.Max(book => book.WithoutTieBreak)),
            Table.Figure(Table.GeometricMean(books.Select(book => book.OrdersToTimes)))
        );

    private Ratios Measure(TwoMachineCase recipe, Library.Baseline baseline)
    {
        Library before = baseline.For(recipe, settings.TimeLimit);
        Library now = Library.Current(recipe, settings.TimeLimit);
        Int128 optimum = now.Solve().Value;
        var book = new OrderBook(recipe.MakeOrders());
        SolveOptions options = recipe.Options(settings.TimeLimit);

        // Without due dates there are no ties to break.
        List<Action> solves = [() => Check(before.Solve()), () => Check(now.Solve())];
        if (book[0].Due is not null)
            solves.Add(() => Check(SolveWithoutTieBreak()));

        // The two measures are taken apart, so that no solve pays for collecting the garbage of the larger job.
        double[] solve = Timing.FastestInTurns([.. solves]);
        double[] whole = Timing.FastestInTurns(() => Check(before.OrdersToTimes()), () => Check(now.OrdersToTimes()));
        return new Ratios(recipe.Name, solve[1] / solve[0], solve[^1] / solve[0], whole[1] / whole[0]);

        void Check((Int128 Value, Int128 Bound) reached) =>
            Answers.Require(reached == (optimum, optimum), "both builds prove the same optimum");

        (Int128, Int128) SolveWithoutTieBreak()
        {
            Search search = Search.Begin(book, options, CancellationToken.None);
            Solution solution = Engines.Solve(book, search, options.Algorithm, WithoutTieBreak);
            return (solution.Value!.Value.Numerator, solution.LowerBound!.Value.Numerator);
        }
    }

    private sealed record Ratios(string Book, double Solve, double WithoutTieBreak, double OrdersToTimes);
}
