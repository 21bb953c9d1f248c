using System.Globalization;
using ExcelDataReader;

namespace Tandem.Files;

/// <summary>Spells a workbook's cell in the one way that its <see cref="CellKind"/> promises.</summary>
internal static class WorkbookCell
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static (string Text, CellKind Kind) Of(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => reader.GetCellError(column) is { } error ? (Error(error), CellKind.Error) : ("", CellKind.Text),
            string text => (text, CellKind.Text),
            bool truth => (truth ? "TRUE" : "FALSE", CellKind.Boolean),
            TimeSpan length => Duration(length),
            DateTime date => Date(date, reader.GetNumberFormatString(column) ?? ""),
            object number => Number(Convert.ToDouble(number, Invariant), reader.GetNumberFormatString(column) ?? ""),
        };

    private static (string, CellKind) Number(double number, string format)
    {
        // The format 000 is how a spreadsheet keeps the zeros of an order number such as 007.
        if (format.Length > 1 && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number))
            return (number.ToString(format, Invariant), CellKind.Text);
        if (!(Math.Abs(number) < 1e20))
            return (number.ToString(Invariant), CellKind.Number);
        if (double.IsInteger(number))
            return (((Int128)number).ToString(Invariant), CellKind.Number);

        // A decimal keeps the 15 digits that a spreadsheet shows, and so drops the binary noise of 0.1 + 0.2.
        string shortest = number.ToString(Invariant);
        bool isClean =
            !shortest.Contains('E', StringComparison.Ordinal)
            && shortest.Length - shortest.IndexOf('.', StringComparison.Ordinal) <= WrittenNumber.Decimals + 1;
        return (
            isClean
                ? shortest
                : decimal.Parse(number.ToString("G15", Invariant), NumberStyles.Float, Invariant).ToString(Invariant),
            CellKind.Number
        );
    }

    private static (string, CellKind) Date(DateTime date, string format)
    {
        bool showsTime = format.Contains(':', StringComparison.Ordinal);
        if (date.Year <= 1904 && showsTime && !format.Contains('y', StringComparison.OrdinalIgnoreCase))
        {
            // A time without a date counts from the workbook's day 0, and Excel believes in 29 February 1900.
            return Duration(
                date
                    - (
                        date.Year == 1904
                            ? new DateTime(1904, 1, 1)
                            : new DateTime(1899, 12, date < new DateTime(1900, 3, 1) ? 31 : 30)
                    )
            );
        }

        return (
            date.ToString(showsTime || date != date.Date ? "yyyy-MM-dd HH:mm:ss.FFF" : "yyyy-MM-dd", Invariant),
            CellKind.Date
        );
    }

    private static (string, CellKind) Duration(TimeSpan length)
    {
        var rounded = TimeSpan.FromMilliseconds((long)Math.Round(Math.Abs(length.TotalMilliseconds)));
        string rest = rounded.ToString(@"mm\:ss\.FFF", Invariant).TrimEnd('.');
        return (
            string.Create(Invariant, $"{(length < TimeSpan.Zero ? "-" : "")}{(long)rounded.TotalHours}:{rest}"),
            CellKind.Duration
        );
    }

    private static string Error(CellError error) =>
        error switch
        {
            CellError.DIV0 => "#DIV/0!",
            CellError.NA => "#N/A",
            CellError.NAME => "#NAME?",
            _ => $"#{error}!",
        };
}
