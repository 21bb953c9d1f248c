namespace Tandem.Scheduling.Tests;

public class ProgressTests
{
    private static readonly Tuning WorkshopOnly = new() { TwoMachineEngines = false, FirstWorkshopBeam = 1 };

    [Theory]
    [InlineData(0, 500)]
    [InlineData(2, 150)]
    public void Work_under_way_agrees_with_enumeration(int overtake, int seeds) => Check.Seeds(seeds, random =>
        {
            var workshops = new RandomWorkshops(random, 30);
            (Order[] orders, SolveOptions options) = workshops.Enumerable(overtake);
            Agree(workshops.WithProgress(orders, options), options, random);
        });

    [Fact]
    public void Work_under_way_on_two_plain_machines_agrees_with_enumeration() => Check.Seeds(400, random =>
        {
            (Order[] orders, SolveOptions options) = RandomBooks.Shop(random, 8, 30);
            Agree(new RandomWorkshops(random, 30).WithProgress(orders, options), options, random);
        });

    [Fact]
    public void A_running_task_comes_first_even_if_an_earlier_order_must_wait()
    {
        // B holds M2 until 5, so A, which is roughed, is finished from 5 to 7. B is complete only when A is.
        var book = new OrderBook([
            new Order("Old", 9, 9) { Status = OrderStatus.Done },
            new Order("A", 9, 2) { Status = OrderStatus.Roughed },
            new Order("B", 9, 8) { Status = OrderStatus.Finishing, Remaining = 5 },
            new Order("Later", 9, 9) { Status = OrderStatus.Hold },
        ]);
        Plan plan = Solver.Solve(book).Plan!;
        Assert.Equal(
            [("A", 5, 7, 7), ("B", 0, 5, 7)],
            plan.Select(line =>
                (
                    line.Label,
                    (int)line.FinishingStart.Numerator,
                    (int)line.FinishingEnd.Numerator,
                    (int)line.Completion.Numerator
                )
            )
        );
        Assert.Equal((WaitCause.MachineBusy, 1), (plan.WaitOf(0).Cause, plan.WaitOf(0).BehindOrder));
        Assert.Equal((WaitCause.EarlierOrder, 0), (plan.WaitOf(1).Cause, plan.WaitOf(1).BehindOrder));
    }

    [Fact]
    public void A_running_task_needs_one_machine_of_its_own()
    {
        Order running = new("A", 4, 2) { Status = OrderStatus.Roughing };
        OrderBookException unclear = Assert.Throws<OrderBookException>(() => Solver.Solve(new OrderBook([running])));
        Assert.Contains("could be on M1 or M2", unclear.Message);

        var book = new OrderBook([
            running with
            {
                Machine = Machine.M2,
            },
            new Order("B", 1, 1),
            running with
            {
                Status = OrderStatus.Finishing,
            },
        ]);
        OrderBookException shared = Assert.Throws<OrderBookException>(() => Solver.Solve(book));
        Assert.Equal((2, 0), (shared.OrderIndex, shared.OtherOrderIndex));
    }

    private static void Agree(Order[] orders, SolveOptions options, Random random)
    {
        var truth = new WorkshopTruth(orders, options);
        Rational? optimum = truth.Optimum();
        foreach (
            Tuning tuning in (Tuning[])
                [Tuning.Default, WorkshopOnly with { WorkBeforeDetours = random.Next(4) == 0 ? 0 : 1L << 50 }]
        )
        {
            Solution solution = Check.Solve(orders, options, tuning);
            Assert.Equal(optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, solution.Status);
            Assert.Equal(optimum, solution.Value);
            truth.Confirms(solution, optimum);
            truth.Confirms(Check.Solve(orders, options, tuning, checks: random.Next(200)), optimum);
        }
    }
}
