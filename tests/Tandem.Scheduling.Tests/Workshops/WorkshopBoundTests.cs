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
    [InlineData(1_000_000_000)]
    public void The_timelines_of_a_partial_plan_never_pass_the_cost_of_any_way_to_complete_it(long longest)
    {
        int close = 0;
        Check.Seeds(80, random =>
        {
            int finishers = 1 + random.Next(2);
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, longest).Of(
                finishers == 1 ? 7 : 5,
                3 - finishers,
                finishers
            );
            options = options with
            {
                Objective = random.Next(2) == 0 ? Objective.WeightedCompletion : Objective.WeightedTardiness,
            };
            if (Begin(orders, options) is not var (search, model))
                return;
            Pool[] pools = Pools.Tuned(model, new Rounding(model), search);
            SequenceGraph graph = SequenceGraph.Build(model.Instance, 0)!;
            long[] earliest = new EarliestTimes(model, graph, pools).InBookSequence();
            long[] floors = new CompletionFloors(model, pools[0], search).Above(earliest, 10_000);

            // A search that is proven ends early, so this one is told of no bound and holds a poor plan.
            Search unproven = search.Step(model.Instance);
            unproven.Offer(PlainRule.Of(model.Instance));
            if (unproven.Best is null)
                return;
            if (new TimelineBound(model, unproven, pools[0].Shares, floors).Raise(0) is not { } table)
                return;

            var states = new ShopStates(model);
            var settler = new StateSettler(model, graph, states);
            bool isClose = false;
            new WorkshopTruth(orders, options).ForEachPlan(
                (plan, ends) =>
                {
                    long[] row = states.Start(graph.FirstRelease(0, 0));
                    Machine[] ids = Array.ConvertAll(model.Machines, machine => machine.Id);
                    for (int stage = 0; stage < orders.Length; stage++)
                    {
                        Int128 toCome = 0;
                        for (int order = stage; order < orders.Length; order++)
                            toCome = PlanValue.Including(model.Instance, toCome, order, ends[order]);
                        double bound = table.From(stage, row);
                        Assert.True(bound <= (double)toCome);
                        isClose |= stage == 2 && toCome > 0 && bound > 0.98 * (double)toCome;

                        states.Do(row, stage, ids.IndexOf(plan[stage].Rougher), ids.IndexOf(plan[stage].Finisher));
                        settler.Enter(stage + 1);
                        settler.Settle(row, 0, ids);
                    }
                }
            );
            close += isClose ? 1 : 0;
        });
        Assert.InRange(close, 15, 80);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(1_000_000_000_000)]
    public void No_plan_completes_an_order_before_its_floor(long longest)
    {
        int reached = 0;
        Check.Seeds(400, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, longest).Enumerable(0);
            if (Begin(orders, options with { Objective = Objective.WeightedCompletion }) is not var (search, model))
                return;
            long[] earliest = [.. orders.Select(_ => long.MaxValue)];
            new WorkshopTruth(orders, options).ForEachPlan((_, ends) => earliest = [.. earliest.Zip(ends, Math.Min)]);

            // With little work the search stops part of the way, and the prices of the earlier orders decide.
            Pool pool = Pools.Tuned(model, new Rounding(model), search)[random.Next(Pools.Count)];
            var floors = new CompletionFloors(model, pool, search);
            foreach (long work in (long[])[300, 3000, 1_000_000])
            {
                long[] found = floors.Above(new long[orders.Length], work);
                Assert.All(found.Zip(earliest), pair => Assert.InRange(pair.First, 0, pair.Second));
                reached += work == 1_000_000 && found[^1] >= 0.98 * earliest[^1] ? 1 : 0;
            }
        });
        Assert.InRange(reached, 80, 400);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(1_000_000_000_000)]
    public void The_bounds_for_any_sequence_never_pass_the_optimum(long longest) => Check.Seeds(1000, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, longest).Enumerable(
                SolveOptions.OvertakeAny,
                2000
            );
            if (random.Next(4) == 0)
                orders = new RandomWorkshops(random, longest).WithProgress(orders, options);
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
    [InlineData(Objective.MaxLateness, 5)]
    [InlineData(Objective.WeightedCompletion, 80)]
    [InlineData(Objective.WeightedLate, 1)]
    public void A_pool_does_not_share_the_last_finishing(Objective objective, int expected)
    {
        // Two machines could share the 80 of work by 40. But the last finishing begins after the other 60, so at 30 or later.
        Order[] orders = [new Order("A", 20, 20) { Due = 45 }, new Order("B", 20, 20) { Due = 45 }];
        var options = new SolveOptions { Objective = objective, Overtake = SolveOptions.OvertakeAny };
        (Search search, WorkshopModel model) = Begin(orders, options)!.Value;
        var rounding = new Rounding(model);
        var bound = new AnySequenceBound(model, rounding, Pools.Simple(model, rounding)[0]);
        Assert.Equal(expected, bound.Value(1, search));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(1_000_000_000)]
    public void The_urgent_orders_never_cost_more_than_the_whole_book(long longest)
    {
        int reached = 0;
        Check.Seeds(300, random =>
        {
            int overtake = random.Next(3) == 0 ? 2 : SolveOptions.OvertakeAny;
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, longest).Enumerable(overtake, 4000);
            if (Begin(orders, options) is not var (search, model) || !UrgentOrders.Suit(model))
                return;
            Rational? optimum = new WorkshopTruth(orders, options).Optimum();
            for (int count = 1; count < orders.Length; count++)
            {
                new UrgentOrders(search, count).RaiseBound(Tuning.Default);
                Assert.True(model.Instance.Value(search.Bound) <= optimum);
            }

            reached += optimum > 0 && model.Instance.Value(search.Bound) == optimum ? 1 : 0;
        });
        Assert.InRange(reached, 20, 300);
    }

    [Fact]
    public void An_urgent_order_may_owe_a_short_setup_to_one_that_is_due_later()
    {
        // After the other order of its family the urgent one needs no setup, and completes at 5. Alone it would take 51.
        var urgent = new Order("Urgent", 1, 1)
        {
            Family = "F",
            FinishingSetup = 50,
            Due = 0,
        };
        Order[] orders = [urgent, urgent with { Label = "Later", FinishingSetup = 3, Due = 100 }];
        var options = new SolveOptions { Objective = Objective.MaxLateness, Overtake = SolveOptions.OvertakeAny };
        (Search search, _) = Begin(orders, options)!.Value;
        new UrgentOrders(search, 1).RaiseBound(Tuning.Default);
        Assert.Equal(5, new WorkshopTruth(orders, options).Optimum());
        Assert.Equal(4, search.Bound);
    }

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
