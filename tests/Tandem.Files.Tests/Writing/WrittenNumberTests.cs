using System.Globalization;
using System.Text;

namespace Tandem.Files.Tests;

public class WrittenNumberTests
{
    [Fact]
    public void Steps_print_as_the_same_fraction_does()
    {
        var random = new Random(1);
        long[] units =
        [
            1,
            2,
            3,
            7,
            10,
            60,
            128,
            3600,
            86_400,
            1_000_000,
            3_000_001,
            1L << 39,
            999_999_999_999,
            1_000_000_000_000,
        ];
        for (int trial = 0; trial < 20_000; trial++)
        {
            long unit = units[random.Next(units.Length)];
            long steps =
                trial % 4 == 0
                    ? (unit * random.Next(-3, 4)) + random.Next(-2, 3)
                    : random.NextInt64(-4_000_000_000_000_000_000, 4_000_000_000_000_000_000) >> random.Next(62);
            Assert.Equal(new Rational(steps, unit).ToString(), new StepText(unit).Of(steps));
        }
    }

    [Fact]
    public void Moments_print_as_the_clock_does()
    {
        var random = new Random(2);
        var text = new Utf8Buffer();
        foreach (string zone in new[] { "UTC", "Europe/Berlin", "America/St_Johns" })
        {
            var clock = new ShopClock(new DateTimeOffset(2026, 3, 27, 5, 0, 0, TimeSpan.Zero), TimeUnit.Hours, zone);
            for (int trial = 0; trial < 500; trial++)
            {
                var time = new Rational(random.Next(-9000, 9000), random.GetItems([1, 3, 7, 36_000], 1)[0]);
                text.Clear();
                text.Add(clock.At(time));
                Assert.Equal(clock.Iso(time), Encoding.UTF8.GetString(text.Written));
            }
        }
    }

    [Fact]
    public void A_bound_below_the_value_prints_as_a_true_bound_below_the_printed_value()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 5000; trial++)
        {
            long unit = random.GetItems<long>([3, 3_000_000, 70_000_000, 3_000_000_000], 1)[0],
                steps = random.NextInt64(-5 * unit, 5 * unit);
            Rational value = new(steps, unit),
                bound = new(steps - random.Next(1, 4), unit);
            Rational printed = decimal.Parse(NumberText.Bound(bound, value), CultureInfo.InvariantCulture);
            Assert.True(
                printed <= bound && printed < decimal.Parse(value.ToString(), CultureInfo.InvariantCulture),
                $"{printed} for a value of {value}"
            );
            Assert.True(bound - printed <= 0.000002m);
        }
    }

    [Fact]
    public void A_bound_that_is_reached_prints_as_the_value() =>
        Assert.Equal("0.666667", NumberText.Bound(new Rational(2, 3), new Rational(2, 3)));

    [Theory]
    [InlineData("hours", 5, 2, "2.5 h")]
    [InlineData("hours", 190, 3, "63 h 20 min")]
    [InlineData("hours", -1, 3, "-20 min")]
    [InlineData("days", 86_401, 86_400, "1 d 1 s")]
    [InlineData("minutes", 1, 7, "0.142857 min")]
    public void A_duration_for_people_is_exact_where_smaller_units_allow(
        string unit,
        long numerator,
        long denominator,
        string expected
    )
    {
        PlanDocument document = Documents.Of(
            "roughing,finishing\n1,1\n",
            new ReadOptions { Unit = Spelling.Parse<TimeUnit>(Setting.Unit, unit) }
        );

        Assert.Equal(expected, document.Duration(new Rational(numerator, denominator)));
    }

    [Theory]
    [InlineData(0, "0%")]
    [InlineData(0.001, "0.1%")]
    [InlineData(0.001201, "0.13%")]
    [InlineData(1.5e-12, "0.00000000015%")]
    [InlineData(1, "100%")]
    public void A_gap_is_rounded_up(double gap, string expected) => Assert.Equal(expected, NumberText.Gap(gap));

    [Theory]
    [InlineData(99_999, "99.9%")]
    [InlineData(100_000, "100%")]
    [InlineData(1, "under 0.1%")]
    [InlineData(0, "0%")]
    public void A_share_is_all_or_nothing_only_when_it_is(long part, string expected) =>
        Assert.Equal(expected, NumberText.Share(part, 100_000));
}
