using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>Reads a number exactly, given the decimal separator. Grouping must be regular, so 1,5 is never 15.</summary>
internal static partial class WrittenNumber
{
    public const int Decimals = 6;

    // Well past every limit, yet safe to convert between units.
    private const int MostDigits = 20, MostDecimals = 12;

    /// <summary>Stands for any number too large to hold.</summary>
    public static Rational Huge => new(Rational.PowerOfTen(MostDigits), 1);

    /// <summary>The ASCII form of a character that word processors and East Asian keyboards write another way.</summary>
    public static char Narrow(char letter) => letter switch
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
        if (!System.Text.Ascii.IsValid(text)) text = string.Concat(text.Select(Narrow));
        return (text is ['=', '"', .., '"'] ? text[2..^1] : text is ['\'', _, ..] ? text[1..] : text).Trim();
    }

    public static Rational? Parse(string text, char separator)
    {
        if (text.Length > 400 || (separator == '.' ? WithPoint() : WithComma()).Match(text) is not { Success: true } match) return null;
        string decimals = match.Groups["decimals"].Value, digits = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit)) + decimals;
        if (digits.Length == 0) return null;
        int exponent = (match.Groups["exponent"].Success ? int.Parse(match.Groups["exponent"].ValueSpan, CultureInfo.InvariantCulture) : 0) - decimals.Length;
        BigInteger scaled = BigInteger.Parse(digits, CultureInfo.InvariantCulture) * BigInteger.Pow(10, Math.Max(exponent + MostDecimals, 0));
        var dropped = BigInteger.Pow(10, Math.Max(-exponent - MostDecimals, 0));
        scaled = (scaled + (dropped / 2)) / dropped;
        Rational size = scaled >= Rational.PowerOfTen(MostDigits + MostDecimals) ? Huge : new Rational((Int128)scaled, Rational.PowerOfTen(MostDecimals));
        return text[0] == '-' ? -size : size;
    }

    /// <summary>To six decimals, with halves away from zero.</summary>
    public static Rational Round(Rational number)
    {
        Int128 scale = Rational.PowerOfTen(Decimals);
        if (scale % number.Denominator == 0) return number;
        (Int128 whole, Int128 rest) = Int128.DivRem(number.Numerator, number.Denominator);
        return new Rational((whole * scale) + (((2 * rest * scale / number.Denominator) + Int128.Sign(rest)) / 2), scale);
    }

    // Groups of two before the last three are Indian: 1,23,456.
    [GeneratedRegex(@"^[+-]?(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<group>[, '])(?:[0-9]{3}\k<group>)*[0-9]{3}|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})(?:\.(?<decimals>[0-9]*))?(?:[eE](?<exponent>[+-]?[0-9]{1,3}))?\z")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^[+-]?(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<group>[. '])(?:[0-9]{3}\k<group>)*[0-9]{3})(?:,(?<decimals>[0-9]*))?(?:[eE](?<exponent>[+-]?[0-9]{1,3}))?\z")]
    private static partial Regex WithComma();
}
