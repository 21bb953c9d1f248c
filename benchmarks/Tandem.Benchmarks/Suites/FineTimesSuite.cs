using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary>Times of very many steps: to a gap of 0.001%, and to a proof.</summary>
internal static class FineTimesSuite
{
    private const double NearGap = 1e-5;

    public static void Run(Settings settings)
    {
        Table.Header("Orders", "Objective", "To a gap of 0.001%", "To a proof");
        List<TimedSolution> results = [];
        foreach (long finishing in new[] { 300_000_000, 1_000_000_000 })
        {
            Order[] orders = Books.Plain(1000, 1_000_000_000, finishing);
            foreach (Objective objective in Books.PaperObjectives)
                Measure($"1,000, finishing 1..{finishing:N0}", objective, [orders]);
        }

        // Rounded hours lie close to the lattice of whole minutes, but not on it. The same books in minutes are exact.
        Order[][] inMinutes =
        [
            .. Enumerable.Range(1, settings.Seeds ?? 3).Select(seed => Books.Plain(500, 480, 144, seed)),
        ];
        Measure("500, in whole minutes", Objective.Makespan, inMinutes);
        Measure("500, in hours to six decimals", Objective.Makespan, Array.ConvertAll(inMinutes, Books.InRoundedHours));
        Console.WriteLine(
            $"\nTandem proves {results.Count(run => run.IsProven)} of {results.Count} "
                + $"books in {settings.TimeLimit.TotalSeconds} s. A row with several figures has one for each seed."
        );

        void Measure(string name, Objective objective, Order[][] books)
        {
            var options = new SolveOptions { Objective = objective, TimeLimit = settings.TimeLimit };
            if (!settings.Selects($"{name}, {Spelling.Of(objective)}"))
                return;
            (TimedSolution Near, TimedSolution Best)[] runs = Array.ConvertAll(books, orders =>
                SolveTwice(orders, options)
            );
            results.AddRange(runs.Select(run => run.Best));
            Table.Row(
                name,
                Spelling.Of(objective),
                string.Join(" / ", runs.Select(run => Outcome(run.Near, NearGap))),
                string.Join(" / ", runs.Select(run => Outcome(run.Best, 0)))
            );
        }
    }

    private static (TimedSolution Near, TimedSolution Best) SolveTwice(Order[] orders, SolveOptions options)
    {
        var book = new OrderBook(orders);
        var near = TimedSolution.Of(book, options with { Gap = NearGap });
        var best = TimedSolution.Of(book, options);
        Answers.Require(near.Value >= best.Bound && best.Value >= near.Bound, "both runs bracket the same optimum");
        return (near, best);
    }

    private static string Outcome(TimedSolution run, double wantedGap) =>
        run.Gap <= wantedGap ? Table.Time(run.Seconds) : $"gap {100 * run.Gap:0.000000}%";
}
