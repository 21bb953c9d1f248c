using System.Globalization;

namespace Tandem.Files;

/// <summary>Spots a column of dates that look like numbers, which would otherwise be read as times far in the future.</summary>
internal static class NumberedDates
{
    /// <summary>Whether every filled cell is a date of this century written as 20260327.</summary>
    public static bool AreCompact(CellTable cells, int[] rows, Field field) =>
        FirstIfAll(cells, rows, field, text =>
            text is ['2', '0', _, _, _, _, _, _]
            && DateOnly.TryParseExact(text, "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _)
        ) >= 0;

    /// <summary>A date that lost its format shows as a count of days since 1900, such as 46108.</summary>
    public static void RefuseSerials(Table table, int[] rows, Field field, ShopClock clock, Findings findings)
    {
        // In seconds such numbers are half a day, and quite likely meant.
        if (clock.Unit == TimeUnit.Seconds)
            return;
        double today = clock.Local(0).ToOADate();
        CellTable cells = table.Cells;
        int first = FirstIfAll(cells, rows, field, IsSerial);
        string doubt = first < 0 ? "which among dates looks like one of" : "and the whole column looks like";
        if (first < 0)
        {
            // Pasting leaves single cells without their format too.
            first = Array.FindIndex(rows, row =>
                PlainNumber.TryParse(cells[row, field.Index], out long digits, out long scale, out _)
                    ? IsNear((double)digits / scale)
                    : IsLongSerial(row)
            );
            if (first < 0 || !Array.Exists(rows, IsDate))
                return;
        }

        string message =
            $"found {Findings.Quote(cells.Text(rows[first], field.Index))}, {doubt} a spreadsheet's day numbers; "
            + $"format the cells as dates, or add ({clock.Unit.Name()}) to the header if they are {clock.Unit.Name()}.";
        var problem = new InputProblem(ProblemCode.Ambiguous, message);
        findings.Add(table.Place(problem, findings.Source, rows[first], field) with { OrderIndex = first });

        bool IsNear(double days) => Math.Abs(days - today) < 366;

        bool IsSerial(string text) =>
            WrittenNumber.Parse(text.Replace(',', '.'), '.') is { } days && IsNear((double)days);

        // A time of day gives a day number more decimals than a plain number has.
        bool IsLongSerial(int row) =>
            cells[row, field.Index] is [_, _, _, _, _, (byte)'.' or (byte)',', ..]
            && IsSerial(cells.Text(row, field.Index));

        bool IsDate(int row) =>
            !PlainNumber.TryParse(cells[row, field.Index], out _, out _, out _)
            && Array.Exists(Enum.GetValues<DateOrder>(), order =>
                DateText.Parse(cells.Text(row, field.Index), order) is not null
            );
    }

    /// <summary>28.03 is a number, but a whole column like it, in the months around the start, is dates without their year.</summary>
    public static void RefuseYearless(Table table, int[] rows, Field field, ShopClock clock, Findings findings)
    {
        int month = clock.Local(0).Month;
        int first = FirstIfAll(table.Cells, rows, field, text =>
            YearlessMonth(text) is { } written && (written - month + 13) % 12 <= 4
        );
        if (first < 0)
            return;
        string message =
            $"found {Findings.Quote(table.Cells.Text(rows[first], field.Index))}, and the whole column looks like days and months; "
            + $"add the year to each date, or add ({clock.Unit.Name()}) to the header if they are {clock.Unit.Name()}.";
        var problem = new InputProblem(ProblemCode.Ambiguous, message);
        findings.Add(table.Place(problem, findings.Source, rows[first], field) with { OrderIndex = first });
    }

    /// <summary>Sorted as numbers, 01.04 comes before 28.03. They may well be numbers, such as an order and its line.</summary>
    public static void NoteYearless(Table table, int[] rows, Field field, Findings findings)
    {
        int first = FirstIfAll(table.Cells, rows, field, text => YearlessMonth(text) is not null);
        if (first < 0)
            return;
        findings.Note(
            $"{Findings.Quote(table.Cells.Text(rows[first], field.Index))} and the others under {Findings.Quote(field.Header)} were sorted as numbers. If they are days and months, add the year."
        );
    }

    private static int? YearlessMonth(string text) =>
        text.Length is 4 or 5
        && DateOnly.TryParseExact(
            text + ".2000",
            "d.MM.yyyy",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out DateOnly date
        )
            ? date.Month
            : null;

    // The first filled cell's position if all filled cells pass, else -1. The last row may be a sum, and is spared.
    private static int FirstIfAll(CellTable cells, int[] rows, Field field, Predicate<string> passes)
    {
        int first = -1;
        for (int i = 0; i < rows.Length; i++)
        {
            if (cells[rows[i], field.Index].IsEmpty)
                continue;
            string text = cells.Text(rows[i], field.Index);
            if (passes(text))
                first = first < 0 ? i : first;
            else if (i < rows.Length - 1 && !CellValue.IsPlaceholder(text))
                return -1;
        }

        return first;
    }
}
