using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>Reads <c>1/2</c>, <c>6 1/2</c> and <c>3½</c>.</summary>
internal static partial class FractionText
{
    private const string Signs = "½⅓⅔¼¾⅛⅜⅝⅞";
    private static readonly SearchValues<char> AnySign = SearchValues.Create(Signs);
    private static readonly string[] Spelled = ["1/2", "1/3", "2/3", "1/4", "3/4", "1/8", "3/8", "5/8", "7/8"];

    /// <summary>
    /// The fraction that a text begins with, and what follows it. Only a proper fraction with a usual denominator counts,
    /// since 45/20 and 3/23 are more likely two durations or a date.
    /// </summary>
    public static (Rational Number, string After)? Parse(string text)
    {
        int sign = text.AsSpan().IndexOfAny(AnySign);
        if (sign >= 0)
        {
            text =
                $"{text[..sign].TrimEnd()} {Spelled[Signs.IndexOf(text[sign], StringComparison.Ordinal)]}{text[(sign + 1)..]}".TrimStart();
        }
        if (!text.Contains('/', StringComparison.Ordinal) || Pattern().Match(text) is not { Success: true } match)
            return null;
        long above = Number("above");
        long below = Number("below");
        return above < below ? (Number("whole") + new Rational(above, below), match.Groups["after"].Value) : null;

        long Number(string group) => long.Parse("0" + match.Groups[group].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        @"^(?:(?<whole>[0-9]{1,9})[ -]+)?(?<above>[1-9][0-9]?)/(?<below>[2-68]|10|12|16|60) *(?<after>\p{L}*)\.?\z"
    )]
    private static partial Regex Pattern();
}
