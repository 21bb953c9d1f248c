using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>Measures that are no unit of time, and that would make a column mean something else. Words are in lower case.</summary>
internal static partial class MeasureWords
{
    public const string WeekRemedy = "write the date on which the week begins or ends";

    public static bool IsMass(string word) =>
        word
            is "kg"
                or "kgs"
                or "g"
                or "t"
                or "lb"
                or "lbs"
                or "oz"
                or "tons"
                or "tonnes"
                or "公斤"
                or "千克"
                or "克"
                or "吨";

    public static bool IsWeek(string word) =>
        word
            is "week"
                or "weeks"
                or "wk"
                or "cw"
                or "kw"
                or "woche"
                or "wochen"
                or "kalenderwoche"
                or "lieferwoche"
                or "semaine"
                or "semana"
                or "周"
                or "周次"
                or "週";

    public static bool IsPiece(string word) =>
        word
            is "pc"
                or "pcs"
                or "piece"
                or "pieces"
                or "part"
                or "parts"
                or "unit"
                or "item"
                or "ea"
                or "each"
                or "st"
                or "stk"
                or "stck"
                or "stück"
                or "teil"
                or "pièce"
                or "pce"
                or "pieza"
                or "pza"
                or "件"
                or "个"
                or "只"
                or "個";

    /// <summary>Whether a cell names a week, as <c>KW 13</c>, <c>2026-W13</c>, <c>13/2026</c> and <c>第13周</c> do.</summary>
    public static bool NamesWeek(string text) =>
        WeekOfYear().IsMatch(text)
        || (
            text.Any(char.IsAsciiDigit)
            && Letters().Matches(text.ToLowerInvariant()).Any(word => word.Value == "w" || IsWeek(word.Value))
        );

    [GeneratedRegex(@"^(?:[0-5]?[0-9][./-]20[0-9]{2}|20[0-9]{2}[/-][0-5]?[0-9]|(?:1[3-9]|[2-5][0-9])/[2-4][0-9])\z")]
    private static partial Regex WeekOfYear();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();
}
