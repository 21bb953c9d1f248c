namespace Tandem.Benchmarks;

/// <summary>1,000 orders with times up to 10^9 steps, at the default time limit: to a gap of 0.001%, and to a proof.</summary>
internal static class FineTimesSuite
{
    public static void Run()
    {
        Table.Header("Finishing up to", "Objective", "To a gap of 0.001%", "To a proof");
        foreach (long finishing in new[] { 300_000_000, 1_000_000_000 })
        {
            OrderBook book = Books.Plain(1000, 1_000_000_000, finishing);
            foreach (Objective objective in Books.PaperObjectives)
            {
                var options = new SolveOptions { Objective = objective };
                Solution near = Solver.Solve(book, options with { Gap = 1e-5 }),
                    best = Solver.Solve(book, options);
                Answers.Require(
                    Answers.Verified(near, options) >= best.LowerBound
                        && Answers.Verified(best, options) >= near.LowerBound,
                    "both runs bracket the same optimum"
                );
                Table.Row($"{finishing:N0}", $"{objective}", Outcome(near, 1e-5), Outcome(best, 0));
            }
        }
    }

    private static string Outcome(Solution solution, double wantedGap) =>
        solution.Gap <= wantedGap
            ? Table.Time(solution.Statistics.Elapsed.TotalSeconds)
            : $"not reached: gap {solution.Gap:0.0e0}";
}
