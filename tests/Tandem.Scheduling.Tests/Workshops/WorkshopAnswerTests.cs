namespace Tandem.Scheduling.Tests;

/// <summary>Conflicts, quotes, fairness and the reasons for lateness, in a workshop.</summary>
public class WorkshopAnswerTests
{
    private static readonly SolveOptions TwoFinishers = new()
    {
        MoreMachines = [new ShopMachine(Machine.M3, MachineRole.Finishing)],
    };

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_conflict_has_no_plan_and_has_one_without_any_of_its_rules(int overtake)
    {
        int conflicts = 0;
        Check.Seeds(400, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, 30).Enumerable(overtake, 1500);
            orders = Array.ConvertAll(orders, order =>
                order with
                {
                    Deadline = random.Next(2) == 0 ? order.Due + 40 : null,
                }
            );
            if (Solver.Solve(new OrderBook(orders), options).Conflict is not { } conflict)
                return;
            conflicts++;
            (char Kind, int Index)[] rules =
            [
                .. conflict.Deadlines.Select(index => ('d', index)),
                .. conflict.Pins.Select(index => ('p', index)),
                .. conflict.Releases.Select(index => ('r', index)),
                .. conflict.LateMachines.Select(machine => ('m', (int)machine)),
            ];
            Assert.False(HasPlan(rules));
            Assert.All(rules, rule => Assert.True(HasPlan([.. rules.Where(other => other != rule)])));

            Order[] before =
            [
                .. orders.Select(
                    (order, index) => index < conflict.OrderIndex ? order : order with { Deadline = null }
                ),
            ];
            Assert.Equal(
                new WorkshopTruth(before, options).Least(ends => ends[conflict.OrderIndex]),
                conflict.EarliestCompletion
            );

            bool HasPlan((char, int)[] kept)
            {
                Order[] lifted =
                [
                    .. orders.Select(
                        (order, index) =>
                            order with
                            {
                                Deadline = kept.Contains(('d', index)) ? order.Deadline : null,
                                Release = kept.Contains(('r', index)) ? order.Release : 0,
                                RoughingMachines = kept.Contains(('p', index)) ? order.RoughingMachines : null,
                                FinishingMachines = kept.Contains(('p', index)) ? order.FinishingMachines : null,
                            }
                    ),
                ];
                SolveOptions shop = options with
                {
                    M1Ready = kept.Contains(('m', 0)) ? options.M1Ready : 0,
                    M2Ready = kept.Contains(('m', 1)) ? options.M2Ready : 0,
                    MoreMachines =
                    [
                        .. options.MoreMachines!.Select(machine =>
                            kept.Contains(('m', (int)machine.Id)) ? machine : machine with { Ready = 0 }
                        ),
                    ],
                };
                return new WorkshopTruth(lifted, shop).Least(_ => 0) is not null;
            }
        });
        Assert.InRange(conflicts, 50, 400);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_quote_is_the_earliest_completion_that_keeps_every_promise(int overtake)
    {
        int rushes = 0;
        Check.Seeds(300, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, 30).Enumerable(overtake, 3000);
            if (orders.Length < 3)
                return;
            Quote quote = Solver.Quote(new OrderBook(orders[..^1]), orders[^1] with { Deadline = null }, options);
            if (quote.Before.Plan is not { } promised)
                return;
            Order[] bound =
            [
                .. orders[..^1]
                    .Select(
                        (order, index) =>
                            order with
                            {
                                Deadline = order.Deadline ?? promised[promised.PlaceOf(index)].Completion,
                            }
                    ),
                orders[^1] with
                {
                    Deadline = null,
                },
            ];
            var truth = new WorkshopTruth(bound, options);
            Assert.Equal((SolveStatus.Optimal, truth.Least(ends => ends[^1])), (quote.Status, quote.Completion));
            Plan plan = quote.After.Plan!;
            Assert.Equal(quote.Completion, truth.Completions(plan)[^1]);
            Assert.Equal(
                plan.Skip(plan.PlaceOf(orders.Length - 1) + 1).Select(line => line.Index).Order(),
                quote.OvertakenOrders
            );
            rushes += quote.OvertakenOrders.Count > 0 ? 1 : 0;
        });
        Assert.Equal(overtake > 0, rushes > 0);
    }

    [Fact]
    public void Each_level_of_fairness_has_the_optimum_for_its_limit() => Check.Seeds(60, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, 30).Enumerable(
                SolveOptions.OvertakeAny,
                4000
            );
            IReadOnlyList<FairnessLevel> levels = Solver.Fairness(new OrderBook(orders), options);
            Assert.Equal([0, 1, 2, 3, 5, SolveOptions.OvertakeAny], levels.Select(level => level.Overtake));
            foreach (FairnessLevel level in levels)
            {
                var truth = new WorkshopTruth(orders, options with { Overtake = level.Overtake });
                Assert.Equal(truth.Optimum(), level.Solution.Value);
                if (levels[0].Solution.Plan is not { } strict)
                    continue;
                long[] delays =
                [
                    .. truth
                        .Completions(level.Solution.Plan!)
                        .Zip(truth.Completions(strict), (now, before) => now - before),
                ];
                Assert.Equal(
                    (delays.Count(delay => delay > 0), Math.Max(delays.Max(), 0)),
                    (level.DelayedOrders, level.LongestDelay)
                );
            }
        });

    [Fact]
    public void A_wider_limit_is_never_worse_even_without_time_to_search()
    {
        (Order[] orders, SolveOptions options) = new RandomWorkshops(new Random(3), 100).Of(200, 2, 1);
        var book = new OrderBook(orders.Select(order => order with { Deadline = null }));
        Rational?[] values =
        [
            .. Solver
                .Fairness(book, options with { TimeLimit = TimeSpan.FromMilliseconds(60) })
                .Select(level => level.Solution.Value),
        ];
        Assert.Equal(values.OrderDescending(), values);
    }

    [Fact]
    public void A_wait_names_the_setup_the_transfer_or_the_earlier_order()
    {
        // The setup runs from 0 to 6, though the part is there from 0.
        Assert.Equal(
            (WaitCause.Setup, 6),
            WaitOfLast(new Order("A", 2, 1) { Machine = Machine.M1, RoughingSetup = 6 })
        );

        // Roughed by 2, and moved by 9.
        Assert.Equal((WaitCause.Transfer, 9), WaitOfLast(new Order("A", 2, 1) { Machine = Machine.M1, Transfer = 7 }));

        // B is finished on M3 at 2, but A is on M2 until 20.
        Order slow = new("A", 10, 10) { Machine = Machine.M2, FinishingMachines = [Machine.M2] };
        Assert.Equal(
            (WaitCause.EarlierOrder, 20),
            WaitOfLast(slow, new Order("B", 1, 1) { Machine = Machine.M3, FinishingMachines = [Machine.M3] })
        );

        static (WaitCause, Rational) WaitOfLast(params Order[] orders)
        {
            Wait wait = Solver.Solve(new OrderBook(orders), TwoFinishers).Plan!.WaitOf(orders.Length - 1);
            return (wait.Cause, wait.Until);
        }
    }

    [Fact]
    public void An_order_must_fit_the_shop()
    {
        Order order = new("A", 1, 1);
        Assert.Equal(
            "Order 1, machine: found M4, which the shop does not have; expected M1, M2 or M3.",
            Refusal(order with { Machine = Machine.M4 })
        );
        Assert.Equal(
            "Order 1, finishing_machine: found M1, which only roughs; expected M2 or M3.",
            Refusal(order with { FinishingMachines = [Machine.M1] })
        );
        Assert.StartsWith(
            "Order 1, finishing_m9: found M9",
            Refusal(order with { FinishingOn = new Dictionary<Machine, Rational> { [Machine.M9] = 5 } })
        );
        Assert.Contains(
            "no machine may do the roughing",
            Refusal(order with { Machine = Machine.M1, RoughingMachines = [Machine.M2] })
        );

        static string Refusal(Order order) =>
            Assert.Throws<OrderBookException>(() => Solver.Solve(new OrderBook([order]), TwoFinishers)).Message;
    }

    [Fact]
    public void An_order_comes_back_from_its_book_as_it_went_in()
    {
        Order order = new("A", 4, 2)
        {
            RoughingOn = new Dictionary<Machine, Rational> { [Machine.M3] = 5.5m },
            FinishingOn = new Dictionary<Machine, Rational> { [Machine.M2] = 3 },
            RoughingMachines = [Machine.M3, Machine.M1],
            FinishingMachines = [Machine.M2],
            Family = "Shafts",
            RoughingSetup = 1,
            FinishingSetup = 0.25m,
            Transfer = 3,
            Status = OrderStatus.Roughed,
            Remaining = 1,
        };
        Assert.Equal([new Order("B", 1, 1), order], new OrderBook([new Order("B", 1, 1), order]));
    }
}
