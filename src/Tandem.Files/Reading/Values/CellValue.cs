namespace Tandem.Files;

/// <summary>What reading a cell gave: a number, a fault, or neither if the cell is blank.</summary>
/// <param name="Number">The value, in the book's unit if it is a time.</param>
/// <param name="Fault">What is wrong with the cell. It has no place yet.</param>
/// <param name="Remark">How the cell was taken, if the user should know; it continues a sentence that begins with the cell.</param>
/// <param name="IsDate">Whether the cell held a date.</param>
internal readonly record struct CellValue(
    Rational? Number,
    InputProblem? Fault = null,
    Sentence? Remark = null,
    bool IsDate = false
)
{
    /// <summary>A fault whose sentence begins by quoting the cell, and goes on with <paramref name="rest"/>.</summary>
    public static CellValue Bad(ProblemCode code, string text, Sentence rest, Setting? settledBy = null) =>
        new(null, new InputProblem(code, $"found {Findings.Quote(text)}{rest}", settledBy));

    /// <summary>The fault of a cell that holds no value of any kind.</summary>
    public static InputProblem? Unreadable(string text, CellKind kind)
    {
        string? reason = kind switch
        {
            CellKind.Error => $"found the spreadsheet error {text}; correct the formula.",
            CellKind.Formula =>
                $"found the formula {Findings.Quote(text)} without its result; open the workbook in a spreadsheet, recalculate it and save it.",
            CellKind.Merged =>
                "this cell is merged with the one above; unmerge them and give each order its own value.",
            CellKind.Nested => $"found {Findings.Quote(text)}; expected a single value.",
            _ => null,
        };
        return reason is null ? null : new InputProblem(ProblemCode.BadValue, reason);
    }

    /// <summary>Whether the text is one of the ways in which people and databases write "nothing".</summary>
    public static bool IsPlaceholder(string text) =>
        text.Length <= 4
            ? text.ToLowerInvariant()
                is "-"
                    or "--"
                    or "---"
                    or "/"
                    or "./."
                    or "n/a"
                    or "n.a."
                    or "k.a."
                    or "na"
                    or "none"
                    or "null"
                    or "nan"
                    or "nat"
                    or "\\n"
                    or "无"
                    or "無"
                    or "暂无"
                    or "なし"
            : IsDayZero(text.EndsWith(" 00:00:00", StringComparison.Ordinal) ? text[..^9] : text);

    // What a look-up that finds nothing shows in a date's format, and what databases store for no date.
    private static bool IsDayZero(string text) =>
        text
            is "00.00.0000"
                or "00/00/0000"
                or "0000-00-00"
                or "0001-01-01"
                or "1899-12-30"
                or "1899-12-31"
                or "1900-01-00"
                or "1900/1/0"
                or "1/0/1900"
                or "00/01/1900"
                or "00.01.1900"
                or "30.12.1899"
                or "12/30/1899";
}
