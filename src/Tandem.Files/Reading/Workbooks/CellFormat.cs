using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>What a cell's number format says about its number: that it is a date or a time, or which words go with it.</summary>
internal sealed partial class CellFormat
{
    // The format's symbols in lower case, without its words, colours and locale.
    private readonly string symbols;

    // The format as .NET spells one for whole numbers.
    private readonly string pattern;

    public CellFormat(string code)
    {
        var found = new StringBuilder();
        var spelled = new StringBuilder();
        foreach (Match part in Parts().Matches(code).TakeWhile(part => part.Value != ";"))
        {
            string symbol = part.Groups["symbol"].Value.ToLowerInvariant();
            if (symbol == "general")
                symbol = "0";
            IsElapsed |= symbol.StartsWith('[');
            found.Append(symbol);
            spelled.Append(symbol);
            foreach (char letter in part.Groups["words"].Value)
                spelled.Append('\\').Append(letter);
            if (found.Length == 0)
                Before += part.Groups["words"].Value;
            else
                After = symbol == "" ? After + part.Groups["words"].Value : "";
        }

        symbols = found.ToString();
        pattern = spelled.ToString();
        After = After.Trim();
    }

    public static CellFormat General { get; } = new("General");

    /// <summary>The words before the number, as in <c>"PO-"0000</c>.</summary>
    public string Before { get; } = "";

    /// <summary>The words after it, as in <c>0.0 "h"</c>.</summary>
    public string After { get; } = "";

    /// <summary>Whether it counts on past 24 hours, as <c>[h]:mm</c> does.</summary>
    public bool IsElapsed { get; }

    public bool ShowsHours => Has("h");

    public bool ShowsTime => IsElapsed || Has("hs");

    public bool ShowsYear => Has("y");

    public bool IsDateOrTime => Has("ydmhs");

    /// <summary>Whether it shows a whole number without grouping, as the format of an order number does.</summary>
    public bool IsOnlyDigits => symbols != "" && !symbols.AsSpan().ContainsAnyExcept("0#");

    /// <summary>Whether it keeps the zeros of a number such as 007.</summary>
    public bool KeepsZeros => IsOnlyDigits && symbols.StartsWith("00", StringComparison.Ordinal);

    /// <summary>The format with a number in a workbook, which spells out only the formats that are not built in.</summary>
    public static CellFormat Of(int id, string? code) =>
        new(
            code
                ?? id switch
                {
                    (>= 14 and <= 17) or (>= 27 and <= 31) or 36 or (>= 50 and <= 54) or 57 or 58 => "yyyy-mm-dd",

                    // From 32 on they are East Asian. Four are times in China and dates in Japan; the value's size tells which.
                    (>= 18 and <= 21) or (>= 32 and <= 35) or 55 or 56 => "h:mm",
                    22 => "yyyy-mm-dd h:mm",
                    45 or 47 => "mm:ss",
                    46 => "[h]:mm:ss",
                    _ => "General",
                }
        );

    /// <summary>A whole number as the sheet shows it.</summary>
    public string Show(double number) => number.ToString(pattern, CultureInfo.InvariantCulture);

    // What neither group captures is layout: a colour, a locale, padding, or the sign for AM and PM.
    [GeneratedRegex(
        """
            "(?<words>[^"]*)"|\\(?<words>.)|[_*].|(?<symbol>\[(?:h+|m+|s+)\])|\[[^\]]*\]|am/pm|a/p|;
            |(?<symbol>general|[0#?.,%@ydmhs]|e[+-])|(?<words>.)
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Parts();

    private bool Has(string letters) => symbols.AsSpan().ContainsAny(letters);
}
