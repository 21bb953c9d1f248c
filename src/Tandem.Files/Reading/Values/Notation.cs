using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>
/// How one file writes its numbers, dates and durations. Every cell is surveyed before any is read, so that 1,5 in the
/// last row settles what 1,234 means in the first.
/// </summary>
internal sealed class Notation
{
    private const int YearFirst = 1 << (int)DateOrder.Ymd;

    // For each order of day and month, the first and last of the dates when read in it.
    private readonly (DateTime First, DateTime Last)?[] spans = new (DateTime, DateTime)?[3];
    private int possibleOrders = 0b111;
    private CellMemory? seen;

    /// <summary>The plan's start, which gives a date without a year its year.</summary>
    public DateTime? Start { get; set; }

    /// <summary>The decimal separator, once an option or a cell has settled it.</summary>
    public char? Separator { get; private set; }

    /// <summary>What settled the separator, for a message about a cell that contradicts it.</summary>
    public Sentence? SeparatorReason { get; private set; }

    /// <summary>What ruled out a date order last.</summary>
    public Sentence? DateOrderReason { get; private set; }

    /// <summary>Whether a time other than 0 is a bare number in a column whose header states no unit.</summary>
    public bool HasBareTimes { get; private set; }

    /// <summary>The unit that suits the cells which state their own: the one that they all name, else minutes.</summary>
    public TimeUnit? WrittenUnit { get; private set; }

    public void SetSeparator(char? separator, Sentence reason)
    {
        if (Separator is not null || separator is null)
            return;
        if (separator is not ('.' or ','))
        {
            throw InputException.BadSetting(
                Setting.DecimalSeparator,
                $"found \"{separator}\"; expected \".\" or \",\"."
            );
        }

        (Separator, SeparatorReason) = (separator, reason);
    }

    /// <summary>Settles the date order, unless the cells seen so far rule it out.</summary>
    public void SetDateOrder(DateOrder? order, Sentence reason)
    {
        if (order is { } given)
            Narrow(1 << (int)given, reason);
    }

    /// <summary>
    /// Settles which end of 28/03/26 is the year, if one reading keeps all dates within half a year of the start and the
    /// other is most of a year off. Returns "first" or "last" if it did.
    /// </summary>
    public string? PlaceYearNear(DateTime start)
    {
        if (!Allows(DateOrder.Ymd) || possibleOrders == YearFirst)
            return null;
        double first = DaysOff(DateOrder.Ymd),
            last = Math.Min(DaysOff(DateOrder.Dmy), DaysOff(DateOrder.Mdy));
        if (Math.Min(first, last) > 183 || Math.Max(first, last) < 300)
            return null;
        Narrow(first < last ? YearFirst : ~YearFirst, $"{Setting.Start}");
        return first < last ? "first" : "last";

        double DaysOff(DateOrder order) =>
            Allows(order) && spans[(int)order] is { } span
                ? Math.Max((start - span.First).TotalDays, (span.Last - start).TotalDays)
                : double.MaxValue;
    }

    /// <summary>Takes from another file whatever this one has left open.</summary>
    public void FallBackOn(Notation other)
    {
        SetSeparator(other.Separator, "the order book");
        Narrow(other.possibleOrders, "the order book");
    }

    public bool Allows(DateOrder order) => (possibleOrders & (1 << (int)order)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Survey(CellTable cells, int[] rows, Field field)
    {
        if (field.Column.HoldsText || field.HasCompactDates || field.HasDotForColon)
            return;
        bool isBare = field.Column.IsTime && field.Unit is null,
            hasBare = false;
        int column = field.Index;
        foreach (int row in rows)
        {
            ReadOnlySpan<byte> cell = cells[row, column];
            if (PlainNumber.TryParse(cell, out long digits, out long scale, out char mark))
            {
                hasBare |= digits != 0;

                // Only a mark before exactly three digits, after one to three, could also be grouping.
                bool settles = mark != 0 && Separator is null && (scale != 1000 || cell[0] == '0' || cell.Length > 7);
                if (settles && cells.KindOf(row, column) == CellKind.Text)
                    SettleBy(mark, cells.Text(row, column), cells.NumberOf(row));
            }
            else if (!cell.IsEmpty)
            {
                ObserveOnce(cells, row, field);
            }
        }

        HasBareTimes |= isBare && hasBare;
    }

    public void Observe(string text, CellKind kind, Field field, int row)
    {
        text = WrittenNumber.Plain(text);
        bool mayBeDate = field.Kind is not (ColumnKind.Duration or ColumnKind.Amount);
        if (
            kind is not (CellKind.Text or CellKind.Number or CellKind.Measure or CellKind.Duration)
            || DateText.IsIso(text)
        )
        {
            return;
        }
        (Rational? withPoint, Rational? withComma) = (WrittenNumber.Parse(text, '.'), WrittenNumber.Parse(text, ','));
        if ((withPoint ?? withComma) is { } number)
        {
            HasBareTimes |= number != 0 && field.Column.IsTime && field.Unit is null;
        }
        else if (field.Column.IsDuration && FractionText.Parse(text) is (_, ""))
        {
            HasBareTimes |= field.Unit is null;
        }
        else if (field.Column.IsTime)
        {
            (withPoint, withComma) = (
                DurationIn(text, '.'),
                kind != CellKind.Measure && Separator != '.' ? DurationIn(text, ',') : null
            );
        }

        if (withPoint is null && withComma is null && mayBeDate)
            ObserveDate(text, row);
        if (Separator is null && kind == CellKind.Text && (withPoint is null) != (withComma is null))
            SettleBy(withPoint is null ? ',' : '.', text, row);
    }

    private static string Place(string text, int row) => $"{Findings.Quote(text)} in row {row}";

    private void ObserveOnce(CellTable cells, int row, Field field)
    {
        (string text, CellKind kind) = (cells.Text(row, field.Index), cells.KindOf(row, field.Index));
        if ((seen ??= new()).IsNew(text, kind, field))
            Observe(text, kind, field, cells.NumberOf(row));
    }

    private Rational? DurationIn(string text, char separator)
    {
        if (DurationText.Parse(text, separator) is not { } duration)
            return null;
        WrittenUnit = duration.Unit is { } unit && (WrittenUnit ?? unit) == unit ? unit : TimeUnit.Minutes;
        return duration.Seconds;
    }

    private void SettleBy(char separator, string text, int row) => SetSeparator(separator, Place(text, row));

    private void ObserveDate(string text, int row)
    {
        if (int.IsPow2(possibleOrders))
            return;

        // Nobody puts a two-digit year first in a date with dots.
        int orders = 0;
        foreach (DateOrder order in Enum.GetValues<DateOrder>())
        {
            if (
                DateText.Parse(text, order, Start) is not { Local: var date }
                || (order == DateOrder.Ymd && text is [_, _, '.', _, _, '.', ..] or [_, _, '.', _, '.', ..])
            )
            {
                continue;
            }

            orders |= 1 << (int)order;
            (DateTime first, DateTime last) = spans[(int)order] ?? (date, date);
            spans[(int)order] = (date < first ? date : first, date > last ? date : last);
        }

        Narrow(orders, Place(text, row));
    }

    private void Narrow(int orders, Sentence reason)
    {
        int left = possibleOrders & orders;
        if (left != 0 && left != possibleOrders)
            (possibleOrders, DateOrderReason) = (left, reason);
    }
}
