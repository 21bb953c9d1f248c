using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace Tandem.Files;

/// <summary>Prints whole steps in the book's unit, exactly as <see cref="Rational.ToString"/> would, without allocating.</summary>
internal readonly struct StepText
{
    /// <summary>A sign, 19 digits, a point and the 39 decimals of the finest binary step.</summary>
    public const int MaxLength = 64;

    private const long Million = 1_000_000;

    private readonly long stepsPerUnit;

    // What is left of stepsPerUnit without its twos and fives. A time's decimals end exactly when this divides it.
    private readonly long repeating;

    public StepText(long stepsPerUnit)
    {
        this.stepsPerUnit = stepsPerUnit;
        repeating = stepsPerUnit >> (int)long.TrailingZeroCount(stepsPerUnit);
        while (repeating % 5 == 0)
            repeating /= 5;
    }

    /// <summary>Writes UTF-8, and returns its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Write(long steps, Span<byte> text)
    {
        if (stepsPerUnit != 1)
            return WriteFraction(steps, text);
        Utf8Formatter.TryFormat(steps, text, out int length);
        return length;
    }

    public string Of(long steps)
    {
        Span<byte> text = stackalloc byte[MaxLength];
        return Encoding.ASCII.GetString(text[..Write(steps, text)]);
    }

    private int WriteFraction(long steps, Span<byte> text)
    {
        (long whole, long rest) = Math.DivRem(Math.Abs(steps), stepsPerUnit);
        long denominator = stepsPerUnit;
        if (repeating != 1 && rest % repeating != 0)
        {
            (rest, denominator) = (((2 * Million * rest) + stepsPerUnit) / (2 * stepsPerUnit), Million);
            if (rest == Million)
                (whole, rest) = (whole + 1, 0);
        }

        int length = 0;
        if (steps < 0 && (whole | rest) != 0)
            text[length++] = (byte)'-';
        Utf8Formatter.TryFormat(whole, text[length..], out int digits);
        length += digits;
        if (rest != 0)
            text[length++] = (byte)'.';
        while (rest != 0)
        {
            (long digit, rest) = Math.DivRem(rest * 10, denominator);
            text[length++] = (byte)('0' + digit);
        }

        return length;
    }
}
