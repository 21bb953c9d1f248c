using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary>
/// Long books from orders in memory to every time read. The solve alone is also set against the floor: the engine's own
/// branch-free pass that values a given plan.
/// </summary>
internal static class ScaleSuite
{
    public const int Shorter = 100_000;
    public const int Longer = 1_000_000;

    public static void Run(Settings settings)
    {
        Table.Header("Orders", "Objective", "Tandem", "Solve alone", "Its growth from a tenth", "Times the floor");
        List<double> times = [];
        settings.ForEachKind(TwoMachineCase.InPaperModel(Longer), usualSeeds: 3, Measure);
        if (times.Count > 0)
        {
            Console.WriteLine(
                $"\nAll {times.Count} books are proven, in {Table.Time(times.Min())} to {Table.Time(times.Max())} "
                    + "from orders to times."
            );
        }

        void Measure(TwoMachineCase[] books)
        {
            SolveOptions options = books[0].Options(settings.TimeLimit);
            List<(TimedProof Longer, TimedProof Shorter, double Floor)> runs = [];
            foreach (TwoMachineCase book in books)
            {
                TimedProof shorter = TimedProof.Of((book with { Orders = Shorter }).MakeOrders(), options);
                Order[] orders = book.MakeOrders();
                runs.Add((TimedProof.Of(orders, options), shorter, Floor(new OrderBook(orders), options)));
            }

            times.AddRange(runs.Select(run => run.Longer.Seconds));
            Table.Row(
                books[0].Book,
                Spelling.Of(options.Objective),
                Table.MeanTime(runs.Select(run => run.Longer.Seconds)),
                Table.MeanTime(runs.Select(run => run.Longer.SolveSeconds)),
                Table.Figure(
                    Table.GeometricMean(runs.Select(run => run.Longer.SolveSeconds / run.Shorter.SolveSeconds))
                ),
                Table.Figure(Table.GeometricMean(runs.Select(run => run.Longer.SolveSeconds / run.Floor)))
            );
        }
    }

    private static double Floor(OrderBook book, SolveOptions options)
    {
        Solution solution = Solver.Solve(book, options);
        Instance instance = solution.Plan!.Instance;
        return Timing.Of(() =>
            Answers.Require(
                instance.Value(PlanValue.Of(instance, solution.Plan.Assignment, out _)) == solution.Value,
                "the plan has the optimum's value"
            )
        );
    }
}
