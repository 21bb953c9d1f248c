namespace Tandem.Scheduling.Tests;

/// <summary>A short book is proven before the dearer bounds get a turn, so here each is run by itself.</summary>
public class WorkshopBoundTests
{
    private static readonly Tuning WithoutBounds = new()
    {
        TwoMachineEngines = false,
        Beam = false,
        Bounds = false,
    };

    [Theory]
    [InlineData(30)]
    [InlineData(1_000_000_000)]
    public void The_machine_timelines_never_pass_the_optimum(long longest)
    {
        int raised = 0;
        Check.Seeds(60, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, longest).Of(6, 1 + random.Next(2), 2);
            options = options with
            {
                Objective = random.Next(2) == 0 ? Objective.WeightedCompletion : Objective.WeightedTardiness,
            };
            if (Begin(orders, options) is not var (search, model))
                return;
            var rounding = new Rounding(model);
            Pool[] pools = Pools.Tuned(model, rounding, search);
            var earliest = new EarliestTimes(model, SequenceGraph.Build(model.Instance, 0)!, pools);
            new TimelineBound(model, search, pools[0].Shares, earliest.InBookSequence()).Raise(0);
            Assert.True(model.Instance.Value(search.Bound) <= Check.Solve(orders, options, WithoutBounds).Value);
            raised += search.Bound > earliest.BoundInBookSequence() ? 1 : 0;
        });
        Assert.InRange(raised, 15, 60);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(1_000_000_000_000)]
    public void The_bounds_for_any_sequence_never_pass_the_optimum(long longest) => Check.Seeds(500, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, longest).Enumerable(
                SolveOptions.OvertakeAny,
                2000
            );
            if (Begin(orders, options) is not var (search, model))
                return;
            Rational? optimum = new WorkshopTruth(orders, options).Optimum();
            var rounding = new Rounding(model);
            foreach (Pool pool in Pools.Tuned(model, rounding, search))
            {
                Assert.True(
                    model.Instance.Value(new AnySequenceBound(model, rounding, pool).Value(50, search)) <= optimum
                );
            }
        });

    [Theory]
    [InlineData(Objective.Makespan, 2, 1, 10, 0)]
    [InlineData(Objective.Makespan, 2, 2, 7, 0)]
    [InlineData(Objective.WeightedCompletion, 1, 1, 10, 2)]
    [InlineData(Objective.WeightedCompletion, 1, 1, 14, 0)]
    public void The_tails_and_the_lags_change_no_optimum(
        Objective objective,
        int roughers,
        int finishers,
        int count,
        int overtake
    ) => Check.Seeds(100, random =>
        {
            long longest = random.Next(2) == 0 ? 40 : 100_000;
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, longest).Of(
                count,
                roughers,
                finishers,
                overtake
            );
            options = options with { Objective = objective };
            Rational? optimum = Check.Solve(orders, options, WithoutBounds).Value;
            Solution solution = Check.Solve(orders, options, WithoutBounds with { Bounds = true });
            Assert.Equal(optimum, solution.Value);
        });

    private static (Search, WorkshopModel)? Begin(Order[] orders, SolveOptions options)
    {
        var search = Search.Begin(
            new OrderBook(orders),
            options with
            {
                TimeLimit = Timeout.InfiniteTimeSpan,
            },
            default
        );
        return search.Offer(WorkshopGreedy.Choose(search.Instance))
            ? (search, new WorkshopModel(search.Instance))
            : null;
    }
}
