namespace Tandem.Scheduling.Tests;

public class VerifierTests
{
    private static readonly Order First = new("J1", 4, 2),
        Second = new("J2", 5, 3);
    private static readonly ProposedOrder FirstLine = Line(Machine.M2, 0, 4, 4, 6),
        SecondLine = Line(Machine.M1, 0, 5, 6, 9);

    [Fact]
    public void Accepts_machines_alone_and_deliberate_delays()
    {
        Assert.Equal("valid 12", Describe([First, Second], [new(Machine.M1), new(Machine.M1)]));
        Assert.Equal("valid 23", Describe([First, Second], [FirstLine, Line(Machine.M1, 10, 15, 20, 23)]));
        Assert.Equal("valid 20", Describe([First, Second], [FirstLine, new(Machine.M1) { FinishingEnd = 20 }]));
    }

    [Fact]
    public void Names_each_broken_rule()
    {
        Assert.Equal("Pin 1", Describe([First, Second with { Machine = Machine.M2 }], [FirstLine, SecondLine]));
        Assert.Equal("Release 1", Describe([First, Second with { Release = 1 }], [FirstLine, SecondLine]));
        Assert.Equal("Deadline 1", Describe([First, Second with { Deadline = 8 }], [FirstLine, SecondLine]));
        Assert.Equal("Overlap 1", Describe([First, Second], [FirstLine, Line(Machine.M1, 0, 5, 5, 8)]));
        Assert.Equal("Overlap 1", Describe([First, Second], [FirstLine, SecondLine], new SolveOptions { M1Ready = 1 }));
        Assert.Equal("Precedence 1", Describe([First, Second], [FirstLine, Line(Machine.M1, 2, 7, 6, 9)]));
        Assert.Equal("Duration 1", Describe([First, Second], [FirstLine, Line(Machine.M1, 0, 5, 6, 8)]));
        Assert.Equal(
            "Duration 1",
            Describe([First, Second], [FirstLine, SecondLine], new SolveOptions { M2Closed = [new Period(7, 8)] })
        );
        Assert.Equal(
            "Duration 1",
            Describe(
                [First, Second],
                [FirstLine, new(Machine.M1) { FinishingEnd = 20 }],
                new SolveOptions { M2Closed = [new Period(15, 25)] }
            )
        );
        Assert.Equal("Sequence 0", Describe([First, Second], [FirstLine with { Label = "J2" }, SecondLine]));
        Assert.Equal("Sequence ", Describe([First, Second], [FirstLine]));
        Assert.Equal("Sequence ", Describe([First], [FirstLine, SecondLine]));
    }

    [Fact]
    public void Accepts_thirds_rounded_to_six_decimals_but_no_further_off()
    {
        Order[] orders = [new("J1", new Rational(1, 3), new Rational(1, 3)), new("J2", 0, new Rational(1, 3))];
        ProposedOrder first = Line(Machine.M2, 0, 0.333333m, 0.333333m, 0.666667m),
            second = Line(Machine.M1, 0, 0, 0.666667m, 1);
        Assert.Equal("valid 1", Describe(orders, [first, second]));
        Assert.Equal("Duration 1", Describe(orders, [first, second with { FinishingEnd = 1.000001m }]));
    }

    [Fact]
    public void Reads_a_delayed_start_that_was_rounded_as_the_time_it_stands_for()
    {
        // A third of an hour from 7 2/3 ends at 8, just as M2 closes; from 7.666667 it would end the next day.
        Order[] third = [new("J1", 0, new Rational(1, 3)) { Deadline = 8 }];
        var day = new SolveOptions { M2Closed = [new Period(8, 24)] };
        Assert.Equal("valid 8", Describe(third, [new(Machine.M1) { FinishingStart = 7.666667m }], day));
        Assert.Equal(
            "valid 8",
            Describe(third, [new(Machine.M1) { FinishingStart = 23m / 3, FinishingEnd = 8.000000000000002m }], day)
        );
        Assert.Equal("Deadline 0", Describe(third, [new(Machine.M1) { FinishingStart = 7.666668m }], day));
    }

    [Fact]
    public void Refuses_times_that_cannot_be_valued()
    {
        ProposedOrder[] plan = [new(Machine.M1) { FinishingStart = new Rational(Int128.MaxValue / 2, 1) }];
        Assert.Throws<OrderBookException>(() =>
            Describe([First with { Weight = 9 }], plan, new SolveOptions { Objective = Objective.WeightedCompletion })
        );
    }

    [Fact]
    public void Rejects_any_completion_moved_earlier() => Check.Seeds(200, random =>
        {
            (Order[] orders, SolveOptions options) = RandomBooks.Shop(random, 8, 20);
            if (Solver.Solve(new OrderBook(orders), options).Plan is not { } plan)
                return;
            int moved = random.Next(plan.Count);
            IEnumerable<ProposedOrder> lines = plan.Select(
                (line, j) => new ProposedOrder(line.Machine) { FinishingEnd = line.FinishingEnd - (j == moved ? 1 : 0) }
            );
            Assert.Equal(moved, Verifier.Verify(plan.Book, lines, options).Violations[0].OrderIndex);
        });

    private static ProposedOrder Line(
        Machine machine,
        Rational roughingStart,
        Rational roughingEnd,
        Rational finishingStart,
        Rational finishingEnd
    ) =>
        new(machine)
        {
            RoughingStart = roughingStart,
            RoughingEnd = roughingEnd,
            FinishingStart = finishingStart,
            FinishingEnd = finishingEnd,
        };

    private static string Describe(Order[] orders, ProposedOrder[] plan, SolveOptions? options = null)
    {
        Verification result = Verifier.Verify(new OrderBook(orders), plan, options);
        return result.IsValid
            ? $"valid {result.Value}"
            : string.Join(", ", result.Violations.Select(violation => $"{violation.Kind} {violation.OrderIndex}"));
    }
}
