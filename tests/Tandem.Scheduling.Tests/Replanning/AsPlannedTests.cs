namespace Tandem.Scheduling.Tests;

public class AsPlannedTests
{
    [Fact]
    public void The_rest_of_a_plan_stays_valid_and_moves_only_for_a_better_one()
    {
        int resumed = 0;
        Check.Seeds(500, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, 30).Of(
                3 + random.Next(6),
                1 + random.Next(2),
                1 + random.Next(2)
            );
            if (Solver.Solve(new OrderBook(orders), options).Plan is not { } old || old.Makespan == 0)
                return;
            long now = random.NextInt64((long)old.Makespan.Numerator);
            var book = new OrderBook(
                orders.Select(order =>
                    order with
                    {
                        Release = order.Release - now,
                        Due = order.Due - now,
                        Deadline = order.Deadline - now,
                    }
                )
            );
            Resumption morning = Replanning.Resume(
                book,
                Later(options, now) with
                {
                    Previous = [.. old.Select(line => Later(line, now))],
                },
                asPlanned: true
            );
            bool needsDueDates = options.Objective is not (Objective.Makespan or Objective.WeightedCompletion);
            if (needsDueDates && morning.Book.All(order => order.Due is null))
                return;

            // On the old machines, every order that is left is finished just when it was to be.
            PlannedOrder[] rest = [.. morning.Kept.Select(index => old[index])];
            ProposedOrder[] unchanged =
            [
                .. rest.Select(line => new ProposedOrder(line.Machine)
                {
                    FinishingMachine = line.FinishingMachine,
                    FinishingEnd = line.FinishingEnd - now,
                }),
            ];
            Verification verification = Verifier.Verify(morning.Book, unchanged, morning.Options);
            Assert.Empty(verification.Violations);
            Assert.All(old.Except(rest), line => Assert.True(line.FinishingEnd <= now));

            Solution solution = Solver.Solve(morning.Book, morning.Options);
            Assert.Equal(SolveStatus.Optimal, solution.Status);
            Assert.Empty(Verifier.Verify(morning.Book, solution.Plan!, morning.Options).Violations);
            Assert.True(solution.Value <= verification.Value);
            if (solution.Value == verification.Value)
            {
                Assert.Equal(
                    rest.Select(line => line.Completion - now),
                    solution.Plan!.Select(line => line.Completion)
                );
                Assert.Equal(
                    rest.Select(line => line.FinishingEnd - now),
                    solution.Plan!.Select(line => line.FinishingEnd)
                );
                Assert.Empty(solution.Changes!);
            }

            resumed++;
        });
        Assert.InRange(resumed, 300, 500);
    }

    [Fact]
    public void A_breakdown_delays_the_running_task_and_a_typed_status_wins()
    {
        // A began 4 hours ago and has 2 left. M1 is down for the next 3, so its roughing ends at 5. B was to be done, but is not.
        var book = new OrderBook([new Order("B", 1, 1) { Status = OrderStatus.Roughed }, new Order("A", 6, 2)]);
        ProposedOrder[] previous =
        [
            new(Machine.M2)
            {
                Label = "B",
                RoughingStart = -4,
                RoughingEnd = -3,
                FinishingStart = -3,
                FinishingEnd = -2,
            },
            new(Machine.M1)
            {
                Label = "A",
                RoughingStart = -4,
                RoughingEnd = 2,
                FinishingStart = 2,
                FinishingEnd = 4,
            },
        ];
        Resumption morning = Replanning.Resume(
            book,
            new SolveOptions { Previous = previous, M1Closed = [new Period(0, 3)] },
            asPlanned: true
        );
        Solution solution = Solver.Solve(morning.Book, morning.Options);
        Assert.Equal([1, 7], solution.Plan!.Select(line => line.Completion));
        Assert.Equal([3, 3], solution.Changes!.Select(change => change.Delay));
    }

    private static ProposedOrder Later(PlannedOrder line, long now) =>
        new(line.Machine)
        {
            Label = line.Label,
            FinishingMachine = line.FinishingMachine,
            RoughingSetupStart = line.RoughingSetup?.Start - now,
            RoughingSetupEnd = line.RoughingSetup?.End - now,
            RoughingStart = line.RoughingStart - now,
            RoughingEnd = line.RoughingEnd - now,
            FinishingSetupStart = line.FinishingSetup?.Start - now,
            FinishingSetupEnd = line.FinishingSetup?.End - now,
            FinishingStart = line.FinishingStart - now,
            FinishingEnd = line.FinishingEnd - now,
        };

    private static SolveOptions Later(SolveOptions options, long now) =>
        options with
        {
            M1Ready = options.M1Ready - now,
            M2Ready = options.M2Ready - now,
            M1Closed = Later(options.M1Closed, now),
            M2Closed = Later(options.M2Closed, now),
            MoreMachines =
            [
                .. options.MoreMachines!.Select(machine =>
                    machine with
                    {
                        Ready = machine.Ready - now,
                        Closed = Later(machine.Closed, now),
                    }
                ),
            ],
        };

    private static Period[]? Later(IEnumerable<Period>? closed, long now) =>
        closed?.Select(period => new Period(period.Start - now, period.End - now)).ToArray();
}
