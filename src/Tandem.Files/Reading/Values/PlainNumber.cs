using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>
/// The short cut for nearly every cell of a large book: digits, perhaps with a point or comma and up to six more.
/// Anything else goes to <see cref="ValueReader"/>.
/// </summary>
internal static class PlainNumber
{
    // So that the digits times the seconds in a day fit 64 bits.
    private const int Longest = 14;

    /// <summary>The value is <paramref name="digits"/> / <paramref name="scale"/>, if <paramref name="mark"/> is 0 or the decimal separator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<byte> text, out long digits, out long scale, out char mark)
    {
        (digits, scale, mark) = (0, 1, '\0');
        if (text.IsEmpty || text.Length > Longest)
            return false;
        for (int i = 0; i < text.Length; i++)
        {
            int digit = text[i] - '0';
            if (digit is >= 0 and <= 9)
            {
                digits = unchecked((digits * 10) + digit);
                if (mark != 0)
                    scale = unchecked(scale * 10);
            }
            else if (mark == 0 && i > 0 && text[i] is (byte)'.' or (byte)',')
            {
                mark = (char)text[i];
            }
            else
            {
                return false;
            }
        }

        return scale <= 1_000_000;
    }
}
