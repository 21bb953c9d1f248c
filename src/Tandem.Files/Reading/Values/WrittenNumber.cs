using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>Reads a number exactly, given the decimal separator. Grouping must be regular, so 1,5 is never 15.</summary>
internal static partial class WrittenNumber
{
    public const int Decimals = 6;

    // Well past every limit, yet safe to convert between units.
    private const decimal Huge = 1e20m;

    private static readonly SearchValues<char> Characters = SearchValues.Create("0123456789.,+-eE '");

    /// <summary>The ASCII form of a character that word processors and East Asian keyboards write another way.</summary>
    public static char Narrow(char letter) =>
        letter switch
        {
            >= '\uFF01' and <= '\uFF5E' => (char)(letter - 0xFEE0),
            '\u00A0' or '\u2009' or '\u202F' or '\u3000' => ' ',
            '\u2010' or '\u2011' or '\u2013' or '\u2014' or '\u2212' => '-',
            '\u2019' => '\'',
            _ => letter,
        };

    /// <summary>The text in ASCII as far as it goes, without the '5 or ="5" that keeps a number as text in a spreadsheet.</summary>
    public static string Plain(string text)
    {
        if (!System.Text.Ascii.IsValid(text))
            text = string.Concat(text.Select(Narrow));
        return (
            text is ['=', '"', .., '"'] ? text[2..^1]
            : text is ['\'', _, ..] ? text[1..]
            : text
        ).Trim();
    }

    /// <summary>The number to 28 digits, or null. One too large to hold comes back as a size that is past every limit.</summary>
    public static Rational? Parse(string text, char separator)
    {
        if (
            text.Length > 400
            || text.AsSpan().ContainsAnyExcept(Characters)
            || !(separator == '.' ? WithPoint() : WithComma()).IsMatch(text)
        )
        {
            return null;
        }

        Span<char> bare = stackalloc char[text.Length];
        int length = 0;
        foreach (char letter in text)
        {
            if (letter == separator || letter is not ('.' or ',' or ' ' or '\''))
                bare[length++] = letter == separator ? '.' : letter;
        }

        bool fits =
            decimal.TryParse(bare[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            && Math.Abs(number) < Huge;
        return fits ? number
            : text[0] == '-' ? -Huge
            : Huge;
    }

    /// <summary>To six decimals, with halves away from zero.</summary>
    public static Rational Round(Rational number) => number.Nearest(1_000_000);

    /// <summary>
    /// A time in a known unit. One with six decimals or more that is within their rounding of a whole second is that
    /// second, so that the 0.666667 hours of =40/60 are 40 minutes. Any other is rounded.
    /// </summary>
    public static Rational Round(Rational number, TimeUnit? unit)
    {
        if (unit is not { } known || 100_000 % number.Denominator == 0)
            return Round(number);
        Rational second = number.Nearest(known.Seconds());
        return Round(second) == Round(number) ? second : Round(number);
    }

    /// <summary>Whether that changed the number, other than by giving back a whole second.</summary>
    public static bool IsRoundedOff(Rational number, TimeUnit? unit)
    {
        Rational rounded = Round(number, unit);
        return rounded != number && (unit is null || unit.Value.Seconds() % rounded.Denominator != 0);
    }

    // Groups of two before the last three are Indian: 1,23,456.
    [GeneratedRegex(
        @"^[+-]?(?=\.?[0-9])(?:[0-9]*|[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?:[ '][0-9]{3})+)|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})(?:\.[0-9]*)?(?:[eE][+-]?[0-9]{1,3})?\z"
    )]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^[+-]?(?=,?[0-9])(?:[0-9]*|[1-9][0-9]{0,2}(?:(?:\.[0-9]{3})+|(?:[ '][0-9]{3})+))(?:,[0-9]*)?(?:[eE][+-]?[0-9]{1,3})?\z"
    )]
    private static partial Regex WithComma();
}
