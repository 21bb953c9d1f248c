namespace Tandem.Research.Tests;

public class LimitTests
{
    // Long and heavy enough that no first plan meets the first bound.
    private static readonly OrderBook Long = BookGenerator.Uniform(2000, 1, new(1, 99), new(1, 30));
    private static readonly SolveOptions Weighted = SmallBooks.For(Objective.WeightedCompletion);

    [Theory]
    [MemberData(nameof(PaperAlgorithms.Names), MemberType = typeof(PaperAlgorithms))]
    public void Stopped_at_any_point_it_gives_a_plan_and_a_true_bound(string algorithm)
    {
        int stopped = 0;
        foreach (OrderBook book in SmallBooks.Take(150))
        {
            foreach (Objective objective in new[] { Objective.Makespan, Objective.WeightedCompletion })
            {
                Rational optimum = Enumeration.Optimum(book, objective);
                for (int checks = 0; checks < 60; checks++)
                {
                    Solution solution = PaperAlgorithms.SolveUntilCheck(algorithm, book, objective, checks);
                    Enumeration.AssertTruthful(book, solution, optimum);
                    if (solution.Status == SolveStatus.Optimal)
                        continue;
                    Assert.Equal(StopReason.TimeLimit, solution.StopReason);
                    stopped++;
                }
            }
        }

        Assert.InRange(stopped, 200, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(PaperAlgorithms.Names), MemberType = typeof(PaperAlgorithms))]
    public void Each_limit_is_named_as_the_reason(string algorithm)
    {
        Solution[] solutions =
        [
            PaperAlgorithms.Solve(algorithm, Long, Weighted with { TimeLimit = TimeSpan.Zero }),
            PaperAlgorithms.Solve(algorithm, Long, Weighted with { MemoryLimit = 10_000 }),
            PaperAlgorithms.Solve(algorithm, Long, Weighted, new CancellationToken(canceled: true)),
        ];
        Assert.Equal(
            [StopReason.TimeLimit, StopReason.MemoryLimit, StopReason.Cancelled],
            solutions.Select(solution => solution.StopReason)
        );
        Assert.All(solutions, solution =>
            Assert.Equal((SolveStatus.Feasible, Long.Count), (solution.Status, solution.Plan!.Count))
        );
    }

    [Theory]
    [MemberData(nameof(PaperAlgorithms.Names), MemberType = typeof(PaperAlgorithms))]
    public void The_answer_stays_true_under_any_memory_limit(string algorithm)
    {
        OrderBook book = BookGenerator.Uniform(12, 5, new(1, 30), new(0, 6));
        Rational optimum = Enumeration.Optimum(book, Objective.WeightedCompletion);
        for (long bytes = 1; bytes < 12_000; bytes += 250)
        {
            Solution solution = PaperAlgorithms.Solve(algorithm, book, Weighted with { MemoryLimit = bytes });
            Enumeration.AssertTruthful(book, solution, optimum);
        }
    }

    [Theory]
    [MemberData(nameof(PaperAlgorithms.Names), MemberType = typeof(PaperAlgorithms))]
    public void The_largest_times_and_weights_do_not_overflow(string algorithm)
    {
        OrderBook book = BookGenerator.Uniform(
            10,
            3,
            new(1, Limits.DurationSteps),
            new(1, Limits.DurationSteps / 4),
            new(1, Limits.WeightSteps)
        );
        foreach (Objective objective in new[] { Objective.Makespan, Objective.WeightedCompletion })
        {
            Solution solution = PaperAlgorithms.Solve(
                algorithm,
                book,
                SmallBooks.For(objective) with
                {
                    MemoryLimit = long.MaxValue,
                }
            );
            Enumeration.AssertTruthful(book, solution, Enumeration.Optimum(book, objective));

            // No machine holds a table with 10^12 cells.
            bool cannotRun = algorithm == ContinuousModules.Name && solution.Status != SolveStatus.Optimal;
            Assert.Equal(cannotRun ? StopReason.MemoryLimit : StopReason.Completed, solution.StopReason);
        }
    }

    [Theory]
    [InlineData(BranchAndBound.Name)]
    [InlineData(HarmonySearch.Name)]
    public void The_rivals_stop_at_a_gap(string algorithm)
    {
        Solution solution = PaperAlgorithms.Solve(algorithm, Long, Weighted with { Gap = 0.05 });
        Assert.Equal((SolveStatus.Feasible, StopReason.Gap), (solution.Status, solution.StopReason));
    }
}
