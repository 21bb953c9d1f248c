namespace Tandem.Scheduling.Tests;

public class PlanTests
{
    [Fact]
    public void Any_choice_of_machines_gets_the_same_times_by_the_plain_rule_as_by_the_general_one() =>
        Check.Seeds(200, random =>
        {
            int count = random.Next(1, 30);
            var book = new OrderBook(
                Enumerable.Range(0, count).Select(_ => new Order("J", new Rational(random.Next(9), 2), random.Next(5)))
            );
            var options = new SolveOptions { M1Ready = random.Next(6), M2Ready = random.Next(6) };
            Instance plain = Instances.Of(book, options);
            Instance general = plain.With(Columns.Deadline, [.. Enumerable.Repeat(1_000_000L, count)]);
            var assignment = new Assignment(random.GetItems([Machine.M1, Machine.M2], count));
            Assert.True(PlainFloor.Suits(plain, assignment));
            Assert.False(PlainFloor.Suits(general, assignment));

            var quick = new Plan(book, plain, assignment);
            var usual = new Plan(book, general, assignment);
            for (int place = 0; place < count; place++)
                Assert.Equal(usual.Timetable[place], quick.Timetable[place]);
            Assert.True(Verifier.Verify(book, quick, options).IsValid);
        });

    [Fact]
    public void Changing_one_setup_of_a_line_leaves_the_other_and_the_original()
    {
        var order = new Order("A", 4, 2)
        {
            RoughingSetup = 1,
            FinishingSetup = 3,
            Machine = Machine.M1,
        };
        PlannedOrder line = Solver.Solve(new OrderBook([order])).Plan![0];
        PlannedOrder changed = line with { RoughingSetup = null };

        Assert.Equal((new Period(0, 1), new Period(0, 3)), (line.RoughingSetup, line.FinishingSetup));
        Assert.Equal((null, new Period(0, 3)), (changed.RoughingSetup, changed.FinishingSetup));
        Assert.Equal(line, changed with { RoughingSetup = new Period(0, 1) });
    }
}
