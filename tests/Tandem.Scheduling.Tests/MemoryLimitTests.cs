namespace Tandem.Scheduling.Tests;

[Collection(nameof(LiveHeap))]
public class MemoryLimitTests
{
    private const long Limit = 8 << 20;

    [Fact]
    public void The_banded_program_keeps_within_the_limit_and_still_proves_its_plan()
    {
        Solution solution = SolveWithinLimit(Book(30_000, 2500), Objective.WeightedCompletion, "banded program");
        Assert.Equal(SolveStatus.Optimal, solution.Status);
    }

    [Fact]
    public void The_coarse_to_fine_search_stops_at_the_limit() =>
        AssertStops(Book(1000, 1_000_000_000), Objective.WeightedCompletion, "coarse-to-fine search");

    [Fact]
    public void Meeting_in_the_middle_stops_at_the_limit() =>
        AssertStops(Book(60, 1_000_000_000_000), Objective.Makespan, "meet in the middle");

    [Fact]
    public void The_labelling_search_stops_at_the_limit()
    {
        IEnumerable<Order> dated = Book(600, 480).Select((order, index) => order with { Due = 155 * index });
        AssertStops(new OrderBook(dated), Objective.WeightedLate, "labelling search");
    }

    [Theory]
    [InlineData(Objective.WeightedCompletion, 0)]
    [InlineData(Objective.WeightedLate, 2)]
    public void The_workshop_search_stops_at_the_limit(Objective objective, int overtake)
    {
        IEnumerable<Order> orders = Book(150, 100_000)
            .Select(
                (order, index) => order with { Due = 20_000 * index, Family = $"{index % 3}", RoughingSetup = 9000 }
            );
        var options = new SolveOptions
        {
            Objective = objective,
            Overtake = overtake,
            MemoryLimit = Limit / 2,
            MoreMachines = [new ShopMachine(Machine.M3, MachineRole.Roughing)],
        };
        Solution solution = LiveHeap.AssertLimitHolds(options, (limited, cancellation) =>
            Solver.Solve(new OrderBook(orders), limited, cancellation)
        );
        Assert.Equal((SolveStatus.Feasible, StopReason.MemoryLimit), (solution.Status, solution.StopReason));
    }

    private static OrderBook Book(int count, long longestRoughing)
    {
        var random = new Random(1);
        return new OrderBook(Enumerable.Range(0, count).Select(_ => NextOrder()));

        Order NextOrder()
        {
            long roughing = random.NextInt64(1, longestRoughing);
            long finishing = random.NextInt64(1, longestRoughing * 3 / 10);
            return new Order("", roughing, finishing) { Weight = random.Next(1, 11) };
        }
    }

    private static void AssertStops(OrderBook book, Objective objective, string method)
    {
        Solution solution = SolveWithinLimit(book, objective, method);
        Assert.Equal((SolveStatus.Feasible, StopReason.MemoryLimit), (solution.Status, solution.StopReason));
    }

    private static Solution SolveWithinLimit(OrderBook book, Objective objective, string method)
    {
        Solution solution = LiveHeap.AssertLimitHolds(
            new SolveOptions { Objective = objective, MemoryLimit = Limit },
            (options, cancellation) => Solver.Solve(book, options, cancellation)
        );
        Assert.Contains(method, solution.Statistics.Methods);
        return solution;
    }
}
