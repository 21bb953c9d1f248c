namespace Tandem.Scheduling;

/// <summary>Greatest common divisors and rounded quotients of whole numbers.</summary>
internal static class Divisors
{
    public static long Gcd(long a, long b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return Math.Abs(a);
    }

    public static Int128 Gcd(Int128 a, Int128 b)
    {
        (a, b) = (Int128.Abs(a), Int128.Abs(b));
        while (a > long.MaxValue || b > long.MaxValue)
        {
            if (b == 0)
                return a;
            (a, b) = (b, a % b);
        }

        return Gcd((long)a, (long)b);
    }

    /// <summary>The greatest common divisor of <paramref name="divisor"/> and all the values; 0 if all are 0.</summary>
    public static long Gcd(ReadOnlySpan<long> values, long divisor = 0)
    {
        for (int i = 0; i < values.Length && divisor != 1; i++)
            divisor = Gcd(values[i], divisor);
        return divisor;
    }

    /// <summary>The quotient rounded up, for a positive divisor.</summary>
    public static Int128 Ceiling(Int128 dividend, Int128 divisor)
    {
        (Int128 quotient, Int128 rest) = Int128.DivRem(dividend, divisor);
        return rest > 0 ? quotient + 1 : quotient;
    }
}
