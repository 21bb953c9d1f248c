namespace Tandem.Scheduling.Tests;

public class LabellingSearchTests
{
    private static readonly Tuning[] Paths =
    [
        new(),
        new() { FirstBeam = 1 },
        new() { Beam = false },
        new() { FirstBeam = 1, LagTable = false },
        new() { FirstBeam = 1, DenseFromWidth = 1 },
        new() { FirstBeam = 2, Bounds = false },
        new()
        {
            FirstBeam = 2,
            Dominance = false,
            UseLagModel = false,
        },
    ];

    [Theory]
    [InlineData(3)]
    [InlineData(20)]
    [InlineData(480)]
    [InlineData(800_000_000_000)]
    public void Every_path_agrees_with_enumeration_on_mixes_of_all_features(long longest)
    {
        HashSet<SolveStatus> seen = [];
        Check.Seeds(500, random =>
        {
            (Order[] orders, SolveOptions options) = RandomBooks.Shop(
                random,
                random.Next(1, 9),
                longest,
                deadlineShare: 0.4
            );
            Rational? optimum = Enumeration.Optimum(orders, options);
            Assert.All(Paths, tuning =>
                Check.IsOptimum(optimum, Check.Solve(orders, options, tuning), orders, options)
            );
            Solution greedy = Check.Solve(orders, options with { Algorithm = Algorithm.Greedy }, Tuning.Default);
            Check.IsTrue(optimum, greedy, orders, options);
            seen.Add(optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal);
        });
        Assert.Equal(2, seen.Count);
    }

    [Fact]
    public void Bounds_lose_no_optimum_on_longer_books() => Check.Seeds(300, random =>
        {
            (Order[] orders, SolveOptions options) = RandomBooks.Shop(
                random,
                random.Next(15, 45),
                random.Next(2) == 0 ? 24 : 90,
                deadlineShare: 0.05
            );
            Rational? byDominanceAlone = Check
                .Solve(
                    orders,
                    options,
                    new Tuning
                    {
                        Bounds = false,
                        Beam = false,
                        UseLagModel = false,
                    }
                )
                .Value;
            Check.IsOptimum(
                byDominanceAlone,
                Check.Solve(orders, options, new Tuning { FirstBeam = 1 }),
                orders,
                options
            );
        });

    [Fact]
    public void A_search_stopped_at_any_point_claims_only_what_is_true()
    {
        HashSet<(SolveStatus, StopReason)> seen = [];
        Check.Seeds(200, random =>
        {
            (Order[] orders, SolveOptions options) = RandomBooks.Shop(random, 9, 20, deadlineShare: 0.5);
            Rational? optimum = Enumeration.Optimum(orders, options);
            for (long checks = 0; checks < 80; checks += 1 + (checks / 3))
            {
                Solution solution = Check.Solve(
                    orders,
                    options with
                    {
                        MemoryLimit = checks % 3 == 2 ? 150 * checks : 1 << 30,
                    },
                    new Tuning { FirstBeam = 1 },
                    checks
                );
                Check.IsTrue(optimum, solution, orders, options);
                seen.Add((solution.Status, solution.StopReason));
            }
        });
        Assert.Superset(
            new HashSet<(SolveStatus, StopReason)>
            {
                (SolveStatus.Feasible, StopReason.TimeLimit),
                (SolveStatus.Feasible, StopReason.MemoryLimit),
                (SolveStatus.Unknown, StopReason.TimeLimit),
            },
            seen
        );
    }

    [Fact]
    public void A_conflict_names_the_first_failing_order_and_a_minimal_set_of_rules()
    {
        int withPins = 0,
            withSeveralDeadlines = 0;
        Check.Seeds(900, random =>
        {
            (Order[] orders, SolveOptions options) = RandomBooks.Shop(random, 7, 20, deadlineShare: 0.8);
            if (Solver.Solve(new OrderBook(orders), options).Conflict is not { } conflict)
                return;
            int failing = conflict.OrderIndex;
            Order[] upToFailing = [.. orders[..failing], orders[failing] with { Deadline = null }];
            Assert.True(conflict.IsComplete);
            Assert.Equal(
                Enumeration.Optimum(upToFailing, options with { Objective = Objective.Makespan }),
                conflict.EarliestCompletion
            );
            Assert.True(conflict.EarliestCompletion > orders[failing].Deadline);

            Assert.False(HasPlan(conflict.Deadlines, conflict.Pins));
            Assert.All(conflict.Deadlines, lifted =>
                Assert.True(HasPlan(conflict.Deadlines.Except([lifted]), conflict.Pins))
            );
            Assert.All(conflict.Pins, lifted =>
                Assert.True(HasPlan(conflict.Deadlines, conflict.Pins.Except([lifted])))
            );
            withPins += Math.Min(conflict.Pins.Count, 1);
            withSeveralDeadlines += conflict.Deadlines.Count > 1 ? 1 : 0;

            bool HasPlan(IEnumerable<int> deadlines, IEnumerable<int> pins) =>
                Enumeration
                    .ValidPlans(
                        [
                            .. orders.Select(
                                (order, j) =>
                                    order with
                                    {
                                        Deadline = deadlines.Contains(j) ? order.Deadline : null,
                                        Machine = pins.Contains(j) ? order.Machine : null,
                                    }
                            ),
                        ],
                        options
                    )
                    .Any();
        });
        Assert.True(
            withPins > 0 && withSeveralDeadlines > 0,
            $"{withPins} conflicts had pins and {withSeveralDeadlines} several deadlines."
        );
    }

    [Fact]
    public void A_quote_is_the_earliest_completion_that_keeps_every_promise()
    {
        int withMoves = 0;
        Check.Seeds(600, random =>
        {
            (Order[] all, SolveOptions options) = RandomBooks.Shop(random, random.Next(3, 9), 20, deadlineShare: 0.7);
            var book = new OrderBook(all[..^1]);
            Quote quote = Solver.Quote(book, all[^1], options);
            if (Solver.Solve(book, options).Plan is not { } before)
            {
                Assert.Equal((SolveStatus.Infeasible, null), (quote.After.Status, quote.Completion));
                return;
            }

            Order[] promised =
            [
                .. all[..^1].Select((order, j) => order with { Deadline = order.Deadline ?? before[j].FinishingEnd }),
                all[^1],
            ];
            SolveOptions earliest = options with { Objective = Objective.Makespan };
            Check.IsOptimum(Enumeration.Optimum(promised, earliest), quote.After, promised, earliest);
            if (quote.After.Plan is not { } after)
                return;
            Assert.Empty(Verifier.Verify(new OrderBook(promised), after, earliest).Violations);
            Assert.Equal(
                Enumerable.Range(0, book.Count).Where(j => before.Machines[j] != after.Machines[j]),
                quote.MovedOrders
            );

            // No move is idle: taking any one back breaks a promise or delays the new order.
            Order[] withQuote = [.. promised[..^1], promised[^1] with { Deadline = quote.Completion }];
            Assert.All(quote.MovedOrders, moved =>
                Assert.False(
                    Verifier
                        .Verify(
                            new OrderBook(withQuote),
                            after.Machines.Select(
                                (machine, j) => new ProposedOrder(j == moved ? before.Machines[j] : machine)
                            ),
                            earliest
                        )
                        .IsValid
                )
            );
            withMoves += Math.Min(quote.MovedOrders.Count, 1);
        });
        Assert.True(withMoves > 10);
    }
}
