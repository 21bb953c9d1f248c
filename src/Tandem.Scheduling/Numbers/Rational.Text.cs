using System.Globalization;
using System.Numerics;

namespace Tandem.Scheduling;

public readonly partial struct Rational
{
    /// <summary>How many decimals are printed of a fraction whose decimals never end.</summary>
    internal const int PrintedDecimals = 6;

    /// <summary>
    /// The number in decimals, with a point, in every culture. It is exact when the decimals end, and rounded to
    /// six of them when they do not.
    /// </summary>
    public override string ToString()
    {
        if (denominatorLessOne == 0)
            return Numerator.ToString(CultureInfo.InvariantCulture);
        int decimals = ExactDecimals() ?? PrintedDecimals;
        BigInteger digits =
            ((BigInteger.Abs(Numerator) * BigInteger.Pow(10, decimals) * 2) + Denominator)
            / ((BigInteger)Denominator * 2);
        string text = digits.ToString(CultureInfo.InvariantCulture).PadLeft(decimals + 1, '0');
        string sign = Numerator < 0 && !digits.IsZero ? "-" : "";
        return $"{sign}{text[..^decimals]}.{text[^decimals..]}".TrimEnd('0').TrimEnd('.');
    }

    /// <summary>How many decimals spell the number exactly, or null when they never end.</summary>
    internal int? ExactDecimals()
    {
        int twos = (int)Int128.TrailingZeroCount(Denominator),
            fives = 0;
        Int128 rest = Denominator >> twos;
        for (; rest % 5 == 0; rest /= 5)
            fives++;
        return rest == 1 ? Math.Max(twos, fives) : null;
    }
}
