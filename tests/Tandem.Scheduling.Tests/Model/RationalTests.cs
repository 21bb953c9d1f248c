using System.Globalization;

namespace Tandem.Scheduling.Tests;

public class RationalTests
{
    [Theory]
    [InlineData(1, 3, "0.333333")]
    [InlineData(-2, 3, "-0.666667")]
    [InlineData(3, -2, "-1.5")]
    [InlineData(200, 2, "100")]
    [InlineData(1, 1_000_000_000_000, "0.000000000001")]
    [InlineData(-1, 30_000_000, "0")]
    [InlineData(299_999_999, 30_000_000, "10")]
    public void Prints_exactly_or_to_six_decimals(long numerator, long denominator, string text) =>
        Assert.Equal(text, new Rational(numerator, denominator).ToString());

    [Fact]
    public void Agrees_with_decimal_arithmetic() => Check.Seeds(500, random =>
        {
            decimal x = Number(),
                y = Number();
            Rational left = x,
                right = y;
            Assert.Equal(
                (x + y, x - y, x * y),
                ((decimal)(left + right), (decimal)(left - right), (decimal)(left * right))
            );
            Assert.Equal(x.CompareTo(y), left.CompareTo(right));
            Assert.Equal(x, decimal.Parse(left.ToString(), CultureInfo.InvariantCulture));
            if (y != 0)
                Assert.Equal(left, left / right * right);

            decimal Number() => random.Next(-1_000_000, 1_000_000) / (decimal)Math.Pow(10, random.Next(7));
        });

    [Fact]
    public void Puts_a_count_of_steps_in_lowest_terms() => Check.Seeds(500, random =>
        {
            long steps = random.Next(-100, 100);
            long stepsPerUnit = random.Next(1, 61);
            Assert.Equal(new Rational(steps, stepsPerUnit), Rational.OfSteps(steps, stepsPerUnit));
        });

    [Fact]
    public void Compares_fractions_whose_cross_products_exceed_128_bits() =>
        Assert.True(
            new Rational(Int128.MaxValue - 1, Int128.MaxValue) > new Rational(Int128.MaxValue - 2, Int128.MaxValue - 1)
        );
}
