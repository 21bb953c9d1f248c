using Tandem.Scheduling.Tests;

namespace Tandem.Research.Tests;

[Collection(nameof(LiveHeap))]
public class MemoryLimitTests
{
    private static readonly SolveOptions Limited = new()
    {
        Objective = Objective.WeightedCompletion,
        MemoryLimit = 4 << 20,
    };

    [Fact]
    public void The_dynamic_programs_refuse_tables_past_the_limit()
    {
        // The roughing adds up to about 400,000 steps, and each takes a cell of 16 bytes in two tables.
        OrderBook book = BookGenerator.Uniform(40, 1, new(1, 20_000), new(1, 20_000));
        Solution solution = LiveHeap.AssertLimitHolds(Limited, (options, cancellation) =>
            ContinuousModules.Solve(book, options, cancellation).Solution
        );
        Assert.Equal(StopReason.MemoryLimit, solution.StopReason);
    }

    [Fact]
    public void Branch_and_bound_searches_on_without_remembering_more_states()
    {
        OrderBook book = BookGenerator.Uniform(2000, 1, new(1, 9999), new(1, 3000));
        Solution solution = LiveHeap.AssertLimitHolds(Limited, (options, cancellation) =>
        {
            // The search would not end by itself, so it gets a fixed amount of work.
            Search search = Search.Begin(book, options, cancellation);
            search.Budget.ChecksLeft = 1_500_000;
            return BranchAndBound.Solve(book, search, useDominance: true);
        });
        Assert.Equal(StopReason.TimeLimit, solution.StopReason);
    }

    [Fact]
    public void Harmony_search_refuses_a_memory_past_the_limit()
    {
        // 5,000 plans of 2,000 bytes.
        OrderBook book = BookGenerator.Uniform(2000, 1, new(1, 99), new(1, 30));
        var harmony = new HarmonyOptions { MemorySize = 5000 };
        Solution solution = LiveHeap.AssertLimitHolds(Limited, (options, cancellation) =>
            HarmonySearch.Solve(book, options, harmony, cancellation)
        );
        Assert.Equal(StopReason.MemoryLimit, solution.StopReason);
    }
}
