namespace Tandem.Scheduling.Tests;

public class WideSequenceTests
{
    private static readonly Tuning LocalOnly = new() { MostArcs = 0 };
    private static readonly SolveOptions Free = new() { Overtake = SolveOptions.OvertakeAny };

    [Theory]
    [InlineData(4)]
    [InlineData(SolveOptions.OvertakeAny)]
    public void The_local_search_keeps_every_rule_and_finds_the_optimum_of_short_books(int overtake)
    {
        int missed = 0;
        Check.Seeds(30, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, 30).Of(8, 1, 1, overtake);
            Rational? optimum = Check.Solve(orders, options, Tuning.Default).Value;
            Solution solution = Check.Solve(orders, options, LocalOnly);
            var truth = new WorkshopTruth(orders, options);
            truth.Confirms(solution, optimum);
            truth.Confirms(Check.Solve(orders, options, LocalOnly, checks: random.Next(3000)), optimum);
            missed += solution.Value == optimum ? 0 : 1;
        });
        Assert.InRange(missed, 0, 1);
    }

    [Fact]
    public void A_traded_set_of_late_orders_is_lighter_than_the_plans()
    {
        int traded = 0;
        Check.Seeds(200, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, 30).Of(12, 1, 1, Free.Overtake);
            var search = Search.Begin(
                new OrderBook(orders),
                options with
                {
                    Objective = Objective.WeightedLate,
                },
                default
            );
            Instance instance = search.Instance;
            if (!search.Offer(WorkshopGreedy.Choose(instance)) || search.Value == 0)
                return;
            var model = new WorkshopModel(instance);
            Pool pool = Pools.Simple(model, new Rounding(model))[0];
            if (LateOrderTrade.Guess(instance, pool, search.Best!, new Dice(random.Next())) is not { } trade)
                return;

            long[] dueAfter = trade.AsTardiness().Orders.Due!;
            int[] givenUp = [.. Enumerable.Range(0, 12).Where(order => dueAfter[order] != instance.Orders.Due![order])];
            Assert.True(givenUp.Sum(order => instance.Orders.Weight[order]) < search.Value);
            Assert.Equal(givenUp, trade.Rearranged().ToSteps()[^givenUp.Length..].Select(step => step.Order).Order());
            traded++;
        });
        Assert.InRange(traded, 50, 200);
    }

    [Fact]
    public void Dynasearch_finds_the_least_tardiness_of_one_machine() => Check.Seeds(30, random =>
        {
            Order[] orders =
            [
                .. Enumerable
                    .Range(0, 12)
                    .Select(index => new Order($"J{index}", 0, 1 + random.Next(50))
                    {
                        Weight = 1 + random.Next(9),
                        Due = random.Next(200),
                    }),
            ];
            SolveOptions options = Free with { Objective = Objective.WeightedTardiness };
            var search = Search.Begin(new OrderBook(orders), options, default);
            int[] sequence = new Dynasearch(search.Instance, Enumerable.Range(0, 12), search).Run(new Dice(1), 200_000);
            search.Offer(new Assignment(new Machine[12], Sequence: sequence));

            // By sets: the orders of a set end at the sum of their times, whichever is last.
            long[] least = new long[1 << 12];
            for (int set = 1; set < least.Length; set++)
            {
                int[] members = [.. Enumerable.Range(0, 12).Where(index => ((set >> index) & 1) == 1)];
                long end = members.Sum(index => (long)orders[index].Finishing.Numerator);
                least[set] = members.Min(last =>
                    least[set ^ (1 << last)]
                    + (long)(orders[last].Weight.Numerator * Int128.Max(end - orders[last].Due!.Value.Numerator, 0))
                );
            }

            Assert.Equal(least[^1], search.Value);
        });

    [Fact]
    public void A_long_flow_shop_is_proven_by_Johnsons_rule()
    {
        // Every roughing is shorter than every finishing, so M2 waits only for the shortest roughing, which is 1.
        Order[] orders =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(index => new Order($"J{index}", 1 + ((index + 7) % 20), 25) { Machine = Machine.M1 }),
        ];
        Solution solution = Solver.Solve(new OrderBook(orders), Free);
        Assert.Equal((SolveStatus.Optimal, 1 + (300 * 25)), (solution.Status, solution.Value));
    }

    [Fact]
    public void A_search_that_ends_by_itself_gives_the_same_plan_again()
    {
        (Order[] orders, SolveOptions options) = new RandomWorkshops(new Random(5), 100).Of(
            12,
            2,
            1,
            SolveOptions.OvertakeAny
        );
        options = options with { Objective = Objective.WeightedCompletion };
        Solution first = Check.Solve(orders, options, LocalOnly);
        Solution second = Check.Solve(orders, options, LocalOnly);
        Assert.Equal((SolveStatus.Feasible, StopReason.Completed), (first.Status, first.StopReason));
        Assert.Equal(first.Plan!, second.Plan!);
        Assert.Equal(first.Statistics.States, second.Statistics.States);
    }
}
