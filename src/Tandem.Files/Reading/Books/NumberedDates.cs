using System.Globalization;

namespace Tandem.Files;

/// <summary>
/// Spots dates that look like numbers, which would otherwise be read as times after the start. One number proves nothing,
/// so a cell counts as a date only among dates, or in a column whose other numbers look like dates too.
/// </summary>
internal sealed class NumberedDates(
    Table table,
    int[] rows,
    OrderProgress progress,
    ValueReader values,
    DateOrder? toldOrder,
    Findings findings
)
{
    // So many cells show what a column holds.
    private const int Sample = 200;

    private readonly CellTable cells = table.Cells;

    /// <summary>Whether every filled cell is a date of this century written as 20260327, which needs no start to be seen.</summary>
    public static bool AreCompact(CellTable cells, int[] rows, Field field) =>
        FirstIfAll(cells, rows, field, text => text is ['2', '0', _, _, _, _, _, _] && IsDate(text, "yyyyMMdd")) >= 0;

    public static bool MayHideDates(Table table, Field field) =>
        table.Format != TableFormat.Json && field is { IsPointInTime: true, Unit: null };

    /// <summary>Tells each field which of its numbers are dates, and asks where that is not clear.</summary>
    public void Settle()
    {
        foreach (Field field in table.Header.Fields.ToList())
        {
            if (field.Kind == ColumnKind.Sequence)
                NoteYearless(field);
            else if (values.Clock is { } clock && MayHideDates(table, field))
                Settle(field, clock);
        }
    }

    private static bool IsDate(string text, string format) =>
        DateOnly.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    private static bool IsNumber(string text) =>
        text is [>= '0' and <= '9', ..]
        && text.All(letter => char.IsAsciiDigit(letter) || letter is '.' or ',')
        && text.Count(letter => letter is '.' or ',') <= 1
        && text[^1] != '.';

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

    private void Settle(Field field, ShopClock clock)
    {
        DateTime start = clock.Local(0);
        List<int> sample = [.. Enumerable.Range(0, rows.Length).Where(IsFilled).Take(Sample)];
        bool isAmongDates = sample.Exists(order => !IsNumber(TextOf(order)) && ColumnFit.IsDate(TextOf(order)));
        List<int> numbers = sample.FindAll(order => IsNumber(TextOf(order)) && TextOf(order) != "0");
        List<DateLikeness> alike = [.. numbers.Select(LikenessOf).OfType<DateLikeness>()];
        bool areMostlyDigits = 2 * alike.Count(likeness => likeness.Form == DateForm.Digits) > numbers.Count;
        bool areAllAlike =
            alike.Count == numbers.Count
            && alike.Exists(likeness => !likeness.IsUsualNumber || HasForeignPoint(TextOf(numbers[0])));
        bool holdsDates = isAmongDates || areMostlyDigits || areAllAlike;

        Dictionary<string, DateTime> dates = [];
        for (int order = 0; order < rows.Length; order++)
        {
            // 20260323 is a date in any company.
            ReadOnlySpan<byte> cell = cells[rows[order], field.Index];
            bool isCandidate = holdsDates
                ? !cell.ContainsAny((byte)'-', (byte)'/')
                : cell is [(byte)'2', (byte)'0', _, _, _, _, _, _] && clock.Unit != TimeUnit.Seconds;
            if (!isCandidate || !IsFilled(order))
                continue;
            string text = TextOf(order);
            if (dates.ContainsKey(text) || !IsNumber(text) || text == "0")
                continue;
            DateLikeness? likeness = LikenessOf(order);
            if (likeness is not null && DayOf(text, likeness) is { } day)
            {
                dates[text] = day;
                if (dates.Count == 1)
                {
                    findings.Note(
                        $"{Place(order, field)} was read as the date {day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)}, like all such numbers."
                    );
                }
            }
            else if (holdsDates && (likeness is not null || areMostlyDigits))
            {
                InputProblem problem = Doubt(text, likeness, isAmongDates || areMostlyDigits, clock.Unit);
                findings.Add(table.Place(problem, findings.Source, rows[order], field) with { OrderIndex = order });
                findings.ThrowIfAny();
            }
        }

        if (dates.Count > 0)
            table.Header.Replace(field, field with { NumberedDates = dates });
        int plain = numbers.FindIndex(order => !dates.ContainsKey(TextOf(order)));
        if (plain >= 0)
            NotePlain(numbers[plain], field, clock);

        string TextOf(int order) => WrittenNumber.Plain(cells.Text(rows[order], field.Index));

        bool IsFilled(int order) => !cells[rows[order], field.Index].IsEmpty && !progress.IsLeftOut(order);

        DateLikeness? LikenessOf(int order) =>
            DateLikeness.Of(
                TextOf(order),
                cells.KindOf(rows[order], field.Index) == CellKind.Number,
                start,
                clock.Unit
            );
    }

    // Where the decimal separator is a comma, 23.3 is no number.
    private bool HasForeignPoint(string text) =>
        values.Notation.Separator == ','
        && table.Format != TableFormat.Workbook
        && text.Contains('.', StringComparison.Ordinal);

    private DateTime? DayOf(string text, DateLikeness likeness)
    {
        if (likeness.Form == DateForm.DayAndMonth && toldOrder is null && !HasForeignPoint(text))
            return null;
        DateTime[] days = [.. likeness.Days.Select(reading => reading.Day).Distinct()];
        if (days.Length > 1 || (toldOrder is not null && text.Length < 8))
        {
            days =
            [
                .. likeness.Days.Where(reading => IsAllowed(reading.Order)).Select(reading => reading.Day).Distinct(),
            ];
        }
        return days is [var only] ? only : null;

        // Without a year, a date that begins with the year begins with the month.
        bool IsAllowed(DateOrder order) =>
            values.Notation.Allows(order)
            || (order == DateOrder.Mdy && text.Length < 6 && values.Notation.Allows(DateOrder.Ymd));
    }

    private InputProblem Doubt(string text, DateLikeness? likeness, bool isAmongDates, TimeUnit unit)
    {
        string found =
            $"found {Findings.Quote(text)}, {(isAmongDates ? "which among dates looks like one of" : "and the whole column looks like")}";
        string orElse = $"or add ({unit.Name()}) to the header if they are {unit.Name()}.";
        Sentence sentence = likeness?.Form switch
        {
            DateForm.DayNumber => (Sentence)$"{found} a spreadsheet's day numbers; format the cells as dates, {orElse}",
            DateForm.Week => (Sentence)$"{found} the weeks of a year; {MeasureWords.WeekRemedy}, {orElse}",
            null => (Sentence)
                $"found {Findings.Quote(text)} among dates, and it is none near the start; write it with its year, as in 2026-03-27.",
            _ when toldOrder is null => (Sentence)
                $"{found} the days and months; add the year to each date or {Hint.Give(Setting.DateOrder)}, {orElse}",
            _ => (Sentence)
                $"{found} the days and months, but it is not clear which; write it with its year, as in 2026-03-27, {orElse}",
        };
        bool isSettledByOrder = toldOrder is null && likeness is { Days.Count: > 0 };
        return new InputProblem(ProblemCode.Ambiguous, sentence, isSettledByOrder ? Setting.DateOrder : null);
    }

    // A week's number or a day of the month cannot be told from a time, so the planner is shown what it came to.
    private void NotePlain(int order, Field field, ShopClock clock)
    {
        ReadCell cell = cells.CellAt(rows[order], field.Index);
        if (values.Read(cell.Text, cell.Kind, field).Number is { } time && clock.Shows(time))
        {
            findings.Note(
                $"{Place(order, field)} was read as {clock.Unit.Name()} after the start, which is {clock.Local(time).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)}."
            );
        }
    }

    private string Place(int order, Field field) =>
        $"{Findings.Quote(cells.Text(rows[order], field.Index))} in row {cells.NumberOf(rows[order])}, column {field.Header},";

    /// <summary>Sorted as numbers, 01.04 comes before 28.03. They may well be numbers, such as an order and its line.</summary>
    private void NoteYearless(Field field)
    {
        int first = FirstIfAll(cells, rows, field, text =>
            IsDate(text + ".2000", "d.MM.yyyy") || IsDate(text + ".2000", "M.dd.yyyy")
        );
        if (first < 0)
            return;
        findings.Note(
            $"{Findings.Quote(cells.Text(rows[first], field.Index))} and the others under {Findings.Quote(field.Header)} were sorted as numbers. If they are days and months, add the year."
        );
    }
}
