using System.Globalization;
using System.Numerics;

namespace Tandem.Files;

/// <summary>Prints the summary's figures so that rounding never claims more than is proven.</summary>
internal static class NumberText
{
    private const int Million = 1_000_000;

    /// <summary>
    /// A lower bound. If it must be rounded it is rounded down, and unless it equals the value it prints as less
    /// than the value does.
    /// </summary>
    public static string Bound(Rational bound, Rational? value)
    {
        if (bound == value || (bound.ExactDecimals() is not null && (value ?? 0).ExactDecimals() is not null))
            return bound.ToString();
        BigInteger millionths = Floor((BigInteger)bound.Numerator * Million, bound.Denominator);
        if (value is { } above)
        {
            millionths = BigInteger.Min(
                millionths,
                Floor((BigInteger)above.Numerator * Million, above.Denominator) - 1
            );
        }

        string digits = BigInteger.Abs(millionths).ToString(CultureInfo.InvariantCulture).PadLeft(7, '0');
        return $"{(millionths.Sign < 0 ? "-" : "")}{digits[..^6]}.{digits[^6..]}".TrimEnd('0').TrimEnd('.');
    }

    /// <summary>(value − bound) as a fraction of the larger of their magnitudes, like a solution's gap.</summary>
    public static double? GapBetween(Rational? value, Rational? bound)
    {
        if (value is not { } above || bound is not { } below)
            return null;
        return above == below
            ? 0
            : (double)(above - below) / (double)Rational.Max(Rational.Abs(above), Rational.Abs(below));
    }

    /// <summary>A gap as a percentage, rounded up to two digits, so that only a proof reads as 0%.</summary>
    public static string Gap(double fraction)
    {
        if (fraction <= 0)
            return "0%";
        decimal percent = Math.Max((decimal)(fraction * 100), 1e-20m),
            scale = 1;
        while (percent * scale < 10)
            scale *= 10;
        return (Math.Ceiling(percent * scale) / scale).ToString(
                "0.######################",
                CultureInfo.InvariantCulture
            ) + "%";
    }

    /// <summary>A share as a percentage that reads 0% or 100% only when it is exactly that.</summary>
    public static string Share(Rational part, Rational whole)
    {
        if (part == 0 || whole == 0)
            return "0%";
        if (part == whole)
            return "100%";
        double percent = 100 * (double)part / (double)whole;
        return percent < 0.05
            ? "under 0.1%"
            : (part < whole ? Math.Min(percent, 99.9) : percent).ToString("0.#", CultureInfo.InvariantCulture) + "%";
    }

    /// <summary>"1,200"; empty for null.</summary>
    public static string Whole(int? count) => count?.ToString("N0", CultureInfo.InvariantCulture) ?? "";

    /// <summary>"1 order", "2 orders".</summary>
    public static string Count(int count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private static BigInteger Floor(BigInteger numerator, BigInteger denominator) =>
        BigInteger.DivRem(numerator, denominator) is var (whole, rest) && rest.Sign < 0 ? whole - 1 : whole;
}
