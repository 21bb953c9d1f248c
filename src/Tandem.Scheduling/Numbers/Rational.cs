using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// An exact fraction, used for every time, weight and objective value. Whole numbers and decimals convert to it
/// implicitly. Unlike <see cref="decimal"/> it holds a third of an hour, and the value of the largest order book.
/// </summary>
public readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // Stored less one, so that default(Rational) is 0/1.
    private readonly Int128 denominatorLessOne;

    /// <summary>Creates the fraction in lowest terms.</summary>
    public Rational(Int128 numerator, Int128 denominator)
    {
        if (denominator == Int128.One)
        {
            Numerator = numerator;
            return;
        }

        ArgumentOutOfRangeException.ThrowIfZero(denominator);
        Int128 divisor = Divisors.Gcd(numerator, denominator) * Int128.Sign(denominator);
        Numerator = numerator / divisor;
        denominatorLessOne = (denominator / divisor) - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Rational((long Numerator, long Denominator) lowestTerms)
    {
        Numerator = lowestTerms.Numerator;
        denominatorLessOne = lowestTerms.Denominator - 1;
    }

    /// <summary>The numerator, which carries the sign.</summary>
    public Int128 Numerator { get; }

    /// <summary>The denominator, at least 1.</summary>
    public Int128 Denominator => unchecked(denominatorLessOne + Int128.One);

    internal bool IsZero => Numerator == Int128.Zero;

    private bool IsSmall => Int128.Abs(Numerator) <= long.MaxValue && denominatorLessOne < long.MaxValue;

    /// <summary>Converts a whole number.</summary>
    public static implicit operator Rational(long value) => OfSteps(value, 1);

    /// <summary>Converts a decimal exactly.</summary>
    public static implicit operator Rational(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        Int128 digits = unchecked(new Int128((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]));
        return new Rational(value < 0 ? -digits : digits, PowerOfTen(value.Scale));
    }

    /// <summary>The nearest decimal. Throws <see cref="OverflowException"/> beyond its range.</summary>
    public static explicit operator decimal(Rational value)
    {
        (Int128 whole, Int128 rest) = Int128.DivRem(value.Numerator, value.Denominator);
        return (decimal)whole + ((decimal)rest / (decimal)value.Denominator);
    }

    /// <summary>An approximation as a double.</summary>
    public static explicit operator double(Rational value) => (double)value.Numerator / (double)value.Denominator;

    /// <summary>The exact sum.</summary>
    public static Rational operator +(Rational left, Rational right)
    {
        if (left.denominatorLessOne == right.denominatorLessOne)
            return new(left.Numerator + right.Numerator, left.Denominator);
        Int128 common = left.Denominator / Divisors.Gcd(left.Denominator, right.Denominator) * right.Denominator;
        return new(
            (left.Numerator * (common / left.Denominator)) + (right.Numerator * (common / right.Denominator)),
            common
        );
    }

    /// <summary>The exact difference.</summary>
    public static Rational operator -(Rational left, Rational right) => left + (-right);

    /// <summary>The negative.</summary>
    public static Rational operator -(Rational value) => new(-value.Numerator, value.Denominator);

    /// <summary>The exact product.</summary>
    public static Rational operator *(Rational left, Rational right)
    {
        Rational first = new(left.Numerator, right.Denominator),
            second = new(right.Numerator, left.Denominator);
        return new(first.Numerator * second.Numerator, first.Denominator * second.Denominator);
    }

    /// <summary>The exact quotient.</summary>
    public static Rational operator /(Rational left, Rational right) =>
        right.Numerator == 0
            ? throw new DivideByZeroException()
            : left * new Rational(right.Denominator, right.Numerator);

    /// <summary>Whether the two are the same number.</summary>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <summary>Whether the first is smaller.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Whether the first is larger.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Whether the first is no larger.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the first is no smaller.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public int CompareTo(Rational other)
    {
        if (denominatorLessOne == other.denominatorLessOne)
            return Numerator.CompareTo(other.Numerator);
        return IsSmall && other.IsSmall
            ? unchecked(Numerator * other.Denominator).CompareTo(unchecked(other.Numerator * Denominator))
            : ((BigInteger)Numerator * other.Denominator).CompareTo((BigInteger)other.Numerator * Denominator);
    }

    /// <inheritdoc/>
    public bool Equals(Rational other) =>
        Numerator == other.Numerator && denominatorLessOne == other.denominatorLessOne;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, denominatorLessOne);

    /// <summary>A count of steps in the book's units. It stays within 64 bits, since every time of a plan is made here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Rational OfSteps(long steps, long stepsPerUnit)
    {
        if (stepsPerUnit != 1)
        {
            long divisor = Divisors.Gcd(steps, stepsPerUnit);
            steps /= divisor;
            stepsPerUnit /= divisor;
        }

        return new Rational((steps, stepsPerUnit));
    }

    /// <summary>Whether this is a whole number that fits 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsWhole(out long whole)
    {
        whole = unchecked((long)Numerator);
        return denominatorLessOne == Int128.Zero && Numerator == whole;
    }

    internal static Rational Max(Rational left, Rational right) => left >= right ? left : right;

    internal static Rational Min(Rational left, Rational right) => left <= right ? left : right;

    internal static Rational Abs(Rational value) => value.Numerator < 0 ? -value : value;

    /// <summary>The nearest multiple of 1/<paramref name="perUnit"/>, with halves away from zero.</summary>
    internal Rational Nearest(long perUnit) =>
        perUnit % Denominator == 0
            ? this
            : new(
                (Int128)(
                    ((2 * (BigInteger)Numerator * perUnit) + (Int128.Sign(Numerator) * (BigInteger)Denominator))
                    / (2 * (BigInteger)Denominator)
                ),
                perUnit
            );

    private static Int128 PowerOfTen(int exponent)
    {
        Int128 power = 1;
        for (int i = 0; i < exponent; i++)
            power *= 10;
        return power;
    }
}
