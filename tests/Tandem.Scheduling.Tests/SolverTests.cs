namespace Tandem.Scheduling.Tests;

public class SolverTests
{
    private static readonly OrderBook TwoOrders = new([
        new Order("J1", roughing: 4, finishing: 2),
        new Order("J2", roughing: 5, finishing: 3),
    ]);
    private static readonly SolveOptions Weighted = new() { Objective = Objective.WeightedCompletion };

    private static OrderBook Fine
    {
        get
        {
            var random = new Random(1);
            return new(
                Enumerable
                    .Range(0, 400)
                    .Select(_ => new Order("", random.Next(1_000_000_000), random.Next(300_000_000)))
            );
        }
    }

    [Fact]
    public void Roughs_two_orders_side_by_side()
    {
        // J1 on M2 from 0 to 6 while M1 roughs J2 from 0 to 5; J2 is then finished from 6 to 9.
        Solution best = Solver.Solve(TwoOrders);
        Assert.Equal("Optimal: 9, at least 9", $"{best.Status}: {best.Value}, at least {best.LowerBound}");
        Assert.Equal(
            new PlannedOrder
            {
                Label = "J2",
                Machine = Machine.M1,
                RoughingStart = 0,
                RoughingEnd = 5,
                FinishingStart = 6,
                FinishingEnd = 9,
            },
            best.Plan![1]
        );
        Assert.Equal(
            ((Rational)5, (Rational)9, (Rational)12),
            (
                best.Plan.Instance.Time(MachineWork.Of(best.Plan, Machine.M1).TaskTime),
                best.Plan.Instance.Time(MachineWork.Of(best.Plan, Machine.M2).TaskTime),
                best.Plan.ValueOfPlainRule()
            )
        );
    }

    [Fact]
    public void Keeps_decimals_and_thirds_exact()
    {
        Assert.Equal(0.3m, Solver.Solve(new OrderBook([new Order("", 0.1m, 0.2m)])).Value);
        Assert.Equal(
            1,
            Solver
                .Solve(
                    new OrderBook([new Order("", 0, new Rational(2, 3))]),
                    new SolveOptions { M2Ready = new Rational(1, 3) }
                )
                .Value
        );
        Assert.Equal(9.5m, Solver.Solve(TwoOrders, new SolveOptions { M2Closed = [new Period(1.25m, 1.75m)] }).Value);
    }

    [Fact]
    public void A_value_beyond_the_range_of_decimal_is_exact()
    {
        // Order j completes at j × 10^12, so the sum is 10^21 × n(n + 1)/2.
        var book = new OrderBook(
            Enumerable.Repeat(new Order("", 0, 1_000_000_000_000) { Weight = 1_000_000_000 }, 20_000)
        );
        Assert.Equal("200010000" + new string('0', 21), Solver.Solve(book, Weighted).Value.ToString());
    }

    [Fact]
    public void A_met_gap_is_not_called_optimal()
    {
        Solution solution = Solver.Solve(Fine, Weighted with { Gap = 0.0005 });
        Assert.Equal((SolveStatus.Feasible, StopReason.Gap), (solution.Status, solution.StopReason));
        Assert.InRange((double)((solution.Value - solution.LowerBound) / solution.Value)!, double.Epsilon, 0.0005);
    }

    [Fact]
    public void Cancelling_from_a_progress_report_returns_the_best_plan_so_far()
    {
        using var cancellation = new CancellationTokenSource();
        List<SolveProgress> reports = [];
        var progress = new Listener(report =>
        {
            reports.Add(report);
            if (reports.Count == 3)
                cancellation.Cancel();
        });
        Solution solution = Solver.Solve(Fine, Weighted with { Progress = progress }, cancellation.Token);
        Assert.Equal((SolveStatus.Feasible, StopReason.Cancelled), (solution.Status, solution.StopReason));
        Assert.Equal((reports[^1].Value, reports[^1].LowerBound), (solution.Value, solution.LowerBound));
    }

    [Fact]
    public void A_memory_limit_of_any_size_ends_the_search_by_itself()
    {
        var book = new OrderBook([
            new Order("", 400_000_001, 1),
            new Order("", 500_000_003, 2),
            new Order("", 300_000_007, 2),
        ]);
        IEnumerable<StopReason> reasons = Enumerable
            .Range(1, 40)
            .Select(step => Solver.Solve(book, Weighted with { MemoryLimit = 500 * step }).StopReason);
        Assert.Equal([StopReason.MemoryLimit, StopReason.Completed], reasons.Distinct());
    }

    [Fact]
    public void Reads_an_endless_calendar_only_as_far_as_it_needs()
    {
        // M2 works from 0 to 2, 10 to 12 and so on. With both roughed on M1, it finishes J1 from 10 to 12 and J2 from 20 to 31.
        Assert.Equal(
            31,
            Solver
                .Solve(
                    TwoOrders,
                    new SolveOptions { M2Closed = Forever(day => new Period((10 * day) + 2, (10 * day) + 10)) }
                )
                .Value
        );
        var never = new SolveOptions { M2Closed = Forever(day => new Period(day, day + 1)) };
        Assert.Contains(
            "not open long enough",
            Assert.Throws<OrderBookException>(() => Solver.Solve(TwoOrders, never)).Message
        );

        static IEnumerable<Period> Forever(Func<long, Period> period) =>
            Enumerable.InfiniteSequence(0L, 1L).Select(period);
    }

    [Fact]
    public void Refuses_options_that_make_no_sense()
    {
        Assert.Equal(
            "due",
            Assert
                .Throws<OrderBookException>(() =>
                    Solver.Solve(TwoOrders, new SolveOptions { Objective = Objective.MaxLateness })
                )
                .Column
        );
        Assert.Throws<OrderBookException>(() =>
            Solver.Solve(TwoOrders, new SolveOptions { M1Closed = [new Period(5, 6), new Period(1, 2)] })
        );
        Assert.Throws<OrderBookException>(() => Solver.Solve(TwoOrders, new SolveOptions { M1Ready = long.MaxValue }));
        Assert.Throws<ArgumentOutOfRangeException>(() => new SolveOptions { Gap = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>(() => new SolveOptions { TimeLimit = TimeSpan.FromSeconds(-1) });
        Assert.Throws<ArgumentOutOfRangeException>(() => new SolveOptions { Objective = (Objective)9 });
    }

    [Fact]
    public void Says_what_each_order_waited_for()
    {
        // A roughs 2 to 5 and completes at 11. B roughs 5 to 6, then queues for M2 until 11. C roughs 6 to 26, of which
        // M1 is closed 10 to 20. D is not released until 40.
        Order onM1 = new("", 0, 0) { Machine = Machine.M1 };
        var book = new OrderBook([
            onM1 with
            {
                Roughing = 3,
                Finishing = 6,
            },
            onM1 with
            {
                Roughing = 1,
            },
            onM1 with
            {
                Roughing = 10,
            },
            onM1 with
            {
                Release = 40,
            },
        ]);
        Plan plan = Solver.Solve(book, new SolveOptions { M1Ready = 2, M1Closed = [new Period(10, 20)] }).Plan!;
        (WaitCause, Machine?, int?, Rational, Rational)[] expected =
        [
            (WaitCause.MachineNotReady, Machine.M1, null, 2, 0),
            (WaitCause.MachineBusy, Machine.M2, 0, 11, 0),
            (WaitCause.MachineBusy, Machine.M1, 1, 6, 10),
            (WaitCause.Release, null, null, 40, 0),
        ];
        Assert.Equal(
            expected,
            Enumerable
                .Range(0, 4)
                .Select(plan.WaitOf)
                .Select(wait => (wait.Cause, wait.Machine, wait.BehindOrder, wait.Until, wait.ClosedTime))
        );
        Assert.Equal(WaitCause.None, Solver.Solve(TwoOrders).Plan!.WaitOf(0).Cause);
    }

    private sealed class Listener(Action<SolveProgress> report) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => report(value);
    }
}
