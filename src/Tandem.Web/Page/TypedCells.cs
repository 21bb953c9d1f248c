using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>Gives the table's texts their types back in a workbook. A text that could mean two things stays text.</summary>
/// <param name="workbook">Gains the styles for dates.</param>
/// <param name="book">Says how numbers and dates are written, unless the table has a fault.</param>
internal sealed partial class TypedCells(Spreadsheet workbook, LoadedBook? book)
{
    private readonly Notation notation = book?.Values.Notation ?? new Notation();
    private readonly StyleId twoDecimals = Formatted(workbook, "0.00");
    private readonly StyleId day = Formatted(workbook, "yyyy-mm-dd");
    private readonly StyleId minute = Formatted(workbook, "yyyy-mm-dd hh:mm");
    private readonly StyleId second = Formatted(workbook, "yyyy-mm-dd hh:mm:ss");

    public Cell Of(string text, string? role)
    {
        if (text == "")
            return default;
        KnownColumn? column = ColumnFacts.Named(role);
        if (NumberIn(text, column) is { } number)
            return text is [.., '.' or ',', _, '0'] ? new Cell(number, twoDecimals) : new Cell(number);

        // Spreadsheets have no offsets and no dates before 1900, and would take a due date at 00:00 for the whole day.
        if (DateIn(text, column) is not { Offset: null, Local.Year: > 1900 } date)
            return SheetCells.Text(text);
        if (!date.HasTime)
            return new Cell(date.Local, day);
        bool isMidnightEnd = column is not null && date.Local == date.Local.Date;
        return isMidnightEnd ? SheetCells.Text(text) : new Cell(date.Local, date.Local.Second == 0 ? minute : second);
    }

    private static StyleId Formatted(Spreadsheet workbook, string format) =>
        workbook.AddStyle(new Style { Format = NumberFormat.Custom(format) });

    private double? NumberIn(string text, KnownColumn? column)
    {
        if (column is { HoldsText: true })
            return WholeNumber().IsMatch(text) ? double.Parse(text, CultureInfo.InvariantCulture) : null;

        // As the date 3.10, or as hours and minutes, such a text is not the number 3.1.
        bool mayBeOther = book is null
            ? text is [.., '.', _, '0']
            : book.Places.Header[column?.Name ?? ""] is { HasPlainNumbers: false };
        if (column is not null && mayBeOther)
            return null;
        if (column is not null && notation.Separator is { } separator && text.Length <= 15)
        {
            if (WrittenNumber.Parse(text, separator) is { } exact && !text.StartsWith('0'))
                return (double)exact;
        }

        string withPoint =
            notation.Separator == ',' && !text.Contains('.', StringComparison.Ordinal) ? text.Replace(',', '.') : text;
        return PlainDecimal().IsMatch(withPoint) ? double.Parse(withPoint, CultureInfo.InvariantCulture) : null;
    }

    private Moment? DateIn(string text, KnownColumn? column)
    {
        if (column is { HoldsText: true } or { IsDuration: true })
            return null;
        if (DateText.IsIso(text))
            return DateText.Parse(text, DateOrder.Ymd);
        if (column is null)
            return null;
        Moment[] readings =
        [
            .. Enum.GetValues<DateOrder>()
                .Where(notation.Allows)
                .Select(order => DateText.Parse(text, order))
                .OfType<Moment>()
                .Distinct(),
        ];
        return readings is [Moment only] ? only : null;
    }

    // Leading zeros, or more digits, suggest a code.
    [GeneratedRegex(@"\A(0|[1-9][0-9]{0,8})\z")]
    private static partial Regex WholeNumber();

    // Three decimals after a whole part might be thousands.
    [GeneratedRegex(@"\A-?(0(\.[0-9]+)?|[1-9][0-9]{0,8}(\.([0-9]{1,2}|[0-9]{4,}))?)\z")]
    private static partial Regex PlainDecimal();
}
