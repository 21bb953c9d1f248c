namespace Tandem.Benchmarks;

/// <summary>Long books against the floor: the engine's own branch-free pass that values a given plan.</summary>
internal static class ScaleSuite
{
    private static readonly int[] Seeds = [1, 2, 3];

    public static void Run()
    {
        Table.Header(
            "Finishing",
            "Objective",
            "100,000 orders",
            "1,000,000 orders",
            "Growth",
            "Floor",
            "Times the floor",
            "Worst book"
        );
        foreach (int finishing in new[] { 30, 99 })
        {
            foreach (Objective objective in Books.PaperObjectives)
            {
                var options = new SolveOptions { Objective = objective };
                (double Solve, double Floor)[] longer =
                [
                    .. Seeds.Select(seed => Measure(Books.Plain(1_000_000, 99, finishing, seed), options)),
                ];
                double shorter = Seeds.Average(seed =>
                    Timing.OfProof(Books.Plain(100_000, 99, finishing, seed), options).Seconds
                );
                double solve = longer.Average(run => run.Solve),
                    floor = longer.Average(run => run.Floor);
                Table.Row(
                    $"1..{finishing}",
                    $"{objective}",
                    Table.Time(shorter),
                    Table.Time(solve),
                    Table.Figure(solve / shorter),
                    Table.Time(floor),
                    Table.Figure(solve / floor),
                    Table.Figure(longer.Max(run => run.Solve / run.Floor))
                );
            }
        }
    }

    private static (double Solve, double Floor) Measure(OrderBook book, SolveOptions options)
    {
        (double seconds, Rational value) = Timing.OfProof(book, options);
        Instance instance = Instances.Of(book, options);
        Machine[] machines = [.. Solver.Solve(book, options).Plan!.Machines];
        return (
            seconds,
            Timing.Of(() =>
                Answers.Require(
                    instance.Value(PlanValue.Of(instance, new Assignment(machines), out _)) == value,
                    "the plan has the optimum's value"
                )
            )
        );
    }
}
