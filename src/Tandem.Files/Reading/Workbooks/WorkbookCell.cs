using System.Globalization;
using ExcelDataReader;

namespace Tandem.Files;

/// <summary>Spells a workbook's cell, from its value and its format, in the one way that its <see cref="CellKind"/> promises.</summary>
internal static class WorkbookCell
{
    // A time that is formatted without a year is a length up to here, and a point in time beyond.
    private const int MostDays = 5 * 365;
    private const int LastDay = 2_958_465;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>The cell of the reader's row. <paramref name="role"/> is what its column holds, if that is known.</summary>
    public static ReadCell Of(IExcelDataReader reader, int column, WorkbookStyles styles, KnownColumn? role)
    {
        object? value = reader.GetValue(column);
        if (value is null)
            return reader.GetCellError(column) is { } error ? new(Error(error), CellKind.Error) : ReadCell.Blank;
        CellFormat format = styles.FormatOf(reader, column);
        switch (value)
        {
            case string text:
                // Strict XLSX stores a date as ISO text, with a midnight that its format does not show.
                bool isDay = format is { IsDateOrTime: true, ShowsTime: false } && DateText.IsIso(text);
                return new(isDay && text.AsSpan(4).Contains("T00:00:00", StringComparison.Ordinal) ? text[..10] : text);
            case bool truth:
                return new(truth ? "TRUE" : "FALSE", CellKind.Boolean);
            case TimeSpan length:
                return Duration(length.TotalDays, format);
            case DateTime date:
                return Converted(date, format);
            default:
                double number = Convert.ToDouble(value, Invariant);
                return format.IsDateOrTime && Math.Abs(number) <= LastDay
                    ? Days(number, format, styles.CountsFrom1904)
                    : WithWords(number, format, role);
        }
    }

    private static ReadCell WithWords(double number, CellFormat format, KnownColumn? role)
    {
        // A unit always matters. Other words do where they would change a number's meaning, as "kg" and "weeks" would.
        string after = HeaderText.KeyOf(format.After);
        bool isUnit = after != "" && HeaderText.Of($"({format.After})") is { Stem: "", Unit: not null };
        bool isLabel = role is { HoldsText: true };
        if (!isLabel && (isUnit || MeasureWords.IsMass(after) || (after != "" && role is { IsTime: true })))
            return new($"{Plain(number)} {format.After}", CellKind.Measure);

        bool hasPrefix = role is not { Kind: ColumnKind.Amount } && format.Before.Any(char.IsLetter);
        if (format.IsOnlyDigits && double.IsInteger(number) && (isLabel || hasPrefix || format.KeepsZeros))
        {
            string shown = format.Show(number).Trim();
            if (shown != Plain(number) && shown != "")
                return new(shown);
        }

        return new(Plain(number), CellKind.Number);
    }

    private static string Plain(double number)
    {
        if (!(Math.Abs(number) < 1e20))
            return number.ToString(Invariant);
        if (double.IsInteger(number))
            return ((Int128)number).ToString(Invariant);

        // A decimal keeps the 15 digits that a spreadsheet shows, and so drops the binary noise of 0.1 + 0.2.
        string shortest = number.ToString(Invariant);
        bool isClean =
            !shortest.Contains('E', StringComparison.Ordinal)
            && shortest.Length - shortest.IndexOf('.', StringComparison.Ordinal) <= WrittenNumber.Decimals + 1;
        return isClean
            ? shortest
            : decimal.Parse(number.ToString("G15", Invariant), NumberStyles.Float, Invariant).ToString(Invariant);
    }

    private static bool IsLength(double days, CellFormat format) =>
        format.IsElapsed || (format is { ShowsTime: true, ShowsYear: false } && days < MostDays);

    private static ReadCell Days(double days, CellFormat format, bool countsFrom1904)
    {
        if (IsLength(days, format))
            return Duration(days, format);
        if (days < 0)
            return new(Plain(days), CellKind.Number);

        // Excel believes in 29 February 1900.
        DateTime dayZero = countsFrom1904 && days > 0 ? new(1904, 1, 1) : new(1899, 12, days < 61 ? 31 : 30);
        return Date(dayZero.AddMilliseconds(Math.Round(days * TimeSpan.MillisecondsPerDay)), format);
    }

    // In an XLS file the library has already made a date of the number.
    private static ReadCell Converted(DateTime date, CellFormat format)
    {
        DateTime dayZero =
            date.Year == 1904 ? new(1904, 1, 1) : new(1899, 12, date < new DateTime(1900, 3, 1) ? 31 : 30);
        double days = (date - dayZero).TotalDays;
        return IsLength(days, format) ? Duration(days, format) : Date(date, format);
    }

    private static ReadCell Date(DateTime date, CellFormat format)
    {
        bool hasTime = date != date.Date || format is { ShowsTime: true, ShowsYear: true };
        return new(date.ToString(hasTime ? "yyyy-MM-dd HH:mm:ss.FFF" : "yyyy-MM-dd", Invariant), CellKind.Date);
    }

    // A spreadsheet takes a typed 5:30 for hours and minutes, whatever the planner meant. It keeps that spelling here, for the header to settle.
    private static ReadCell Duration(double days, CellFormat format)
    {
        var length = TimeSpan.FromMilliseconds((long)Math.Round(Math.Abs(days) * TimeSpan.MillisecondsPerDay));
        bool isAsTyped = format.ShowsHours && length.Ticks % TimeSpan.TicksPerMinute == 0;
        string rest = length.ToString(isAsTyped ? "mm" : @"mm\:ss\.FFF", Invariant).TrimEnd('.');
        return new(
            string.Create(Invariant, $"{(days < 0 ? "-" : "")}{(long)length.TotalHours}:{rest}"),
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
