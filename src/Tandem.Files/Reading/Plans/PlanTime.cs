namespace Tandem.Files;

/// <summary>One of a plan's times, from its number column, or else from its clock column.</summary>
internal sealed class PlanTime(RowReader reader, Header header, string name)
{
    private readonly Field? number = header[name];
    private readonly Field? onClock = header[name + PlanHeaders.OnClock];

    public Rational? Read(int order)
    {
        if (number is null || Number(order, number) is not { } time)
            return onClock is null ? null : reader.Read(order, onClock).Number;
        if (onClock is not null && reader.Values.Clock is { } clock)
            Compare(order, time, onClock, clock);
        return time;
    }

    private Rational? Number(int order, Field field)
    {
        bool isPlain =
            PlainNumber.TryParse(
                reader.Cells[reader.Rows[order], field.Index],
                out long digits,
                out long scale,
                out char mark
            )
            && field.Unit is null
            && (mark == 0 || mark == reader.Values.Notation.Separator);
        return isPlain ? new Rational(digits, scale) : reader.Read(order, field).Number;
    }

    // Someone who moves an order in a spreadsheet may edit only the clock time. Seconds are spared, as spreadsheets drop them.
    private void Compare(int order, Rational time, Field field, ShopClock clock)
    {
        string text = reader.Cells.Text(reader.Rows[order], field.Index);
        if (!DateText.IsYearFirst(text) || DateText.Parse(text, DateOrder.Ymd) is not { } written || !clock.Shows(time))
            return;
        DateTimeOffset meant = clock.At(time);
        TimeSpan apart = written.Offset is { } offset
            ? new DateTimeOffset(written.Local, offset) - meant
            : written.Local - meant.DateTime;
        if (apart.Duration() < TimeSpan.FromMinutes(1) || !reader.Findings.IsFirst("clock and number differ"))
            return;
        reader.Findings.Note(
            $"In row {reader.Cells.NumberOf(reader.Rows[order])} of {reader.Findings.Source}, {field.Header} is {Findings.Quote(text)} but {number!.Header} means {clock.Iso(time)}. "
                + "The numbers were checked; delete their columns to check the clock times."
        );
    }
}
