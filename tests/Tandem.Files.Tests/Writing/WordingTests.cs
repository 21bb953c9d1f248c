namespace Tandem.Files.Tests;

public class WordingTests
{
    private static readonly ReadOptions InMinutes = new() { Unit = TimeUnit.Minutes, Start = "2026-12-21T10:30" };

    [Fact]
    public void With_a_clock_the_end_leads_and_lateness_is_in_days_and_hours()
    {
        // 10,135 minutes are 7 days and 55 minutes. The order is 6,620 minutes late: 4 days, 14 hours and 20 minutes.
        PlanDocument document = Documents.Of("roughing,finishing,due\n10000,135,3515\n", InMinutes);

        Assert.Equal("All done Mon 28 Dec 11:25, proven optimal", document.Headline());
        Assert.Equal("4 d 14 h", document.Lateness(0));
        Assert.Equal("4 d 14 h 20 min", document.Amount(6620));
        Assert.Equal("110 h 20 min", document.WorkingTime(6620));
    }

    [Fact]
    public void The_proof_stands_next_to_the_figure_that_was_sought()
    {
        PlanDocument first = Documents.Of("roughing,finishing,due\n60,30,10\n", InMinutes);
        var options = new SolveOptions { Objective = Objective.WeightedTardiness };
        PlanDocument document = first with { Solution = Solver.Solve(first.Source.Book, options) };

        Assert.Equal("All done Mon 21 Dec 12:00; weighted tardiness 1 h 20 min, proven optimal", document.Headline());
    }

    [Theory]
    [InlineData(1, 600, "0.001667 min")]
    [InlineData(3, 2, "1 min 30 s")]
    [InlineData(121, 2, "1 h")]
    [InlineData(1439, 1, "23 h 59 min")]
    [InlineData(1440, 1, "1 d")]
    public void Elapsed_time_has_its_two_largest_units(int numerator, int denominator, string expected) =>
        Assert.Equal(
            expected,
            Documents.Of("roughing,finishing\n1,1\n", InMinutes).Elapsed(new Rational(numerator, denominator))
        );

    [Theory]
    [InlineData(90, "12:00")]
    [InlineData(6 * 1440, "Sun 10:30")]
    [InlineData((7 * 1440) - 30, "Mon 28 Dec 10:00")]
    public void A_later_moment_drops_only_as_much_of_its_date_as_leaves_it_clear(int minutes, string expected) =>
        Assert.Equal(expected, Documents.Of("roughing,finishing\n1,1\n", InMinutes).TimeAfter(0, minutes));
}
