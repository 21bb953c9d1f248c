namespace Tandem.Scheduling.Tests;

public class TieTests
{
    [Theory]
    [InlineData(0, 400)]
    [InlineData(1, 100)]
    public void Ties_in_a_workshop_go_as_enumeration_says(int overtake, int seeds) => Check.Seeds(seeds, random =>
        {
            var workshops = new RandomWorkshops(random, 8);
            (Order[] orders, SolveOptions options) = workshops.Enumerable(overtake, 3000);
            Agree(random.Next(3) == 0 ? workshops.WithProgress(orders, options) : orders, options, random);
        });

    [Fact]
    public void Ties_on_two_machines_go_as_enumeration_says() => Check.Seeds(300, random =>
        {
            (Order[] orders, SolveOptions options) = RandomBooks.Shop(random, 11, random.Next(2) == 0 ? 6 : 30);
            Agree(orders, options, random);
        });

    [Fact]
    public void Thirty_orders_change_as_few_machines_as_a_table_over_all_lags_says() => Check.Seeds(40, random =>
        {
            Order[] orders =
            [
                .. Enumerable
                    .Range(0, 30)
                    .Select(index => new Order($"J{index}", 1 + random.Next(99), 1 + random.Next(30))),
            ];
            ProposedOrder[] previous =
            [
                .. orders.Select(order => new ProposedOrder((Machine)(random.Next(3) / 2)) { Label = order.Label }),
            ];

            // For each pair of times at which the machines can come free, the fewest changes that lead there.
            Dictionary<(long M1, long M2), int> fewest = new() { [(0, 0)] = 0 };
            foreach ((Order order, ProposedOrder line) in orders.Zip(previous))
            {
                (long a, long b) = ((long)order.Roughing.Numerator, (long)order.Finishing.Numerator);
                Dictionary<(long M1, long M2), int> next = [];
                foreach (((long m1, long m2), int changes) in fewest)
                {
                    Keep((m1 + a, Math.Max(m2, m1 + a) + b), changes + (line.Machine == Machine.M1 ? 0 : 1));
                    Keep((m1, m2 + a + b), changes + (line.Machine == Machine.M2 ? 0 : 1));
                }

                // A plan that has left M2 idle for 150 cannot be the best.
                long least = next.Keys.Min(times => times.M1 + times.M2);
                fewest = next.Where(entry => entry.Key.M1 + entry.Key.M2 <= least + 150).ToDictionary();

                void Keep((long, long) times, int changes) =>
                    next[times] = Math.Min(next.GetValueOrDefault(times, int.MaxValue), changes);
            }

            Solution solution = Solver.Solve(new OrderBook(orders), new SolveOptions { Previous = previous });
            Assert.Equal(
                fewest.Min(entry => (entry.Key.M2, entry.Value)),
                ((long)solution.Value!.Value.Numerator, solution.Changes!.Count)
            );
        });

    [Fact]
    public void A_previous_plan_within_the_gap_is_kept_though_a_better_one_is_found()
    {
        // Both on M1 ends at 4 + 5 + 3 = 12; the optimum is 9, which is 25% less.
        var book = new OrderBook([new Order("J1", 4, 2), new Order("J2", 5, 3)]);
        var options = new SolveOptions
        {
            Previous = [new(Machine.M1) { Label = "J1" }, new(Machine.M1) { Label = "J2" }],
        };
        Solution kept = Solver.Solve(book, options with { Gap = 0.25 });
        Assert.Equal((12, SolveStatus.Feasible, 0), (kept.Value!.Value, kept.Status, kept.Changes!.Count));
        Solution changed = Solver.Solve(book, options with { Gap = 0.2 });
        Assert.Equal((9, Machine.M1), (changed.Value!.Value, changed.Changes!.Single().PreviousMachine));
    }

    /// <summary>The previous plan is random. It lacks some of the orders, has one that is gone, or is not there at all.</summary>
    private static void Agree(Order[] orders, SolveOptions options, Random random)
    {
        Machine[] all = [Machine.M1, Machine.M2, .. options.MoreMachines?.Select(machine => machine.Id) ?? []];
        Machine[] finishers =
        [
            Machine.M2,
            .. options
                .MoreMachines?.Where(machine => machine.Role == MachineRole.Finishing)
                .Select(machine => machine.Id)
                ?? [],
        ];
        bool hasPrevious = random.Next(3) > 0;
        ProposedOrder?[] lines = Array.ConvertAll(orders, order =>
            !hasPrevious || random.Next(6) == 0
                ? null
                : new ProposedOrder(all[random.Next(all.Length)])
                {
                    Label = order.Label,
                    FinishingMachine = finishers[random.Next(finishers.Length)],
                }
        );
        options = options with
        {
            Previous = hasPrevious ? [new(Machine.M1) { Label = "Gone" }, .. lines.OfType<ProposedOrder>()] : null,
        };

        var truth = new WorkshopTruth(orders, options);
        List<(Rational, int, Rational, long)> standings = [];
        truth.ForEachPlan((plan, ends) => standings.Add(Standing(plan, ends)));
        Solution solution = Check.Solve(orders, options, Tuning.Default);
        if (standings.Count == 0)
        {
            Assert.Equal(SolveStatus.Infeasible, solution.Status);
            return;
        }

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Equal(
            standings.Min(),
            Standing(
                [.. solution.Plan!.Select(line => (line.Index, line.Machine, line.FinishingMachine))],
                truth.Completions(solution.Plan!)
            )
        );

        (Rational, int, Rational, long) Standing((int Index, Machine Rougher, Machine Finisher)[] plan, long[] ends)
        {
            int changes = 0;
            foreach ((int place, (int index, Machine rougher, Machine finisher)) in plan.Index())
            {
                if (lines[index] is not { } line)
                    continue;
                changes += orders[index].Status is null or OrderStatus.Open && rougher != line.Machine ? 1 : 0;
                changes += (finisher != line.FinishingMachine ? 1 : 0) + (place != index ? 1 : 0);
            }

            return (
                truth.Value(ends),
                changes,
                Enumeration.Value(orders, [.. ends.Select(end => (Rational)end)], Objective.WeightedTardiness),
                ends.Max()
            );
        }
    }
}
