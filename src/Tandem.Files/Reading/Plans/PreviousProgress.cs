namespace Tandem.Files;

/// <summary>Reads what was under way when a previous plan began. The book's own columns of those names are marked in it.</summary>
internal sealed class PreviousProgress(RowReader reader, Header header)
{
    private readonly int status = Array.IndexOf(header.Texts, Columns.Status.Name);
    private readonly int remaining = Array.IndexOf(header.Texts, Columns.Remaining.Name);

    public ProposedOrder AddTo(ProposedOrder line, int place)
    {
        OrderStatus? found = status < 0 ? null : StatusWords.Find(reader.Cells.Text(reader.Rows[place], status));
        if (found is not (OrderStatus.Roughing or OrderStatus.Roughed or OrderStatus.Finishing))
            return line;
        Rational? left = found switch
        {
            OrderStatus.Roughing => Remaining(
                place,
                PlanHeaders.RoughingStart,
                PlanHeaders.RoughingEnd,
                line.RoughingEnd - line.RoughingStart
            ),
            OrderStatus.Finishing => Remaining(
                place,
                PlanHeaders.FinishingStart,
                PlanHeaders.FinishingEnd,
                line.FinishingEnd - line.FinishingStart
            ),
            _ => null,
        };
        return line with { Status = found.Value, Remaining = left };
    }

    /// <summary>A sheet does not state its unit, but shows it: the running task has its times as numbers and as dates.</summary>
    private Rational? Remaining(int place, string start, string end, Rational? spanByDates)
    {
        Rational? spanByNumbers = Number(place, end) - Number(place, start);
        if (remaining < 0 || reader.Values.BareUnit is not { } assumed || !(spanByDates > 0 && spanByNumbers > 0))
            return null;
        double seconds = assumed.Seconds() * (double)spanByDates.Value / (double)spanByNumbers.Value;
        TimeUnit unit = Enum.GetValues<TimeUnit>().MinBy(each => Math.Abs(Math.Log(each.Seconds() / seconds)));

        int row = reader.Rows[place];
        var field = new Field(new KnownColumn(Columns.Remaining), remaining, Columns.Remaining.Name);
        ValueReader values = reader.Values with { BareUnit = unit };
        CellValue cell = values.Read(reader.Cells.Text(row, remaining), reader.Cells.KindOf(row, remaining), field);
        return cell.Number is { } left ? PreviousTimes.Unrounded(left, values) : null;
    }

    private Rational? Number(int place, string name) =>
        header[name] is { } field ? reader.Read(place, field).Number : null;
}
