namespace Tandem.Files;

/// <summary>Decides how a book's times are read: their notation, their unit and their place on the clock.</summary>
internal static class BookTimes
{
    public static ValueReader Decide(Table table, int[] rows, Notation notation, ReadOptions options, Findings findings)
    {
        List<Field> fields = table.Header.Fields;
        notation.SetSeparator(options.DecimalSeparator, $"{Setting.DecimalSeparator}");
        notation.SetDateOrder(options.DateOrder, $"{Setting.DateOrder}");
        string? zone = options.TimeZone ?? options.Shop?.TimeZone;
        DateTimeOffset? start = options.Start is null ? null : StartText.Parse(options.Start, zone, options.DateOrder);
        notation.Start = start?.DateTime;

        // Points in time come last, since a date such as 23.3 must not settle the decimal separator.
        foreach (Field field in fields.OrderBy(field => field.IsPointInTime).ToList())
        {
            Field surveyed = WithCellForms(field, table, rows, hasStart: start is not null);
            table.Header.Replace(field, surveyed);
            notation.Survey(table.Cells, rows, surveyed);
        }

        // A header's pattern counts where the cells leave the question open. One with a full year first says nothing about other spellings.
        foreach (Field field in fields)
        {
            if (table.Header.Parsed[field.Index].DateOrder is { } order and not DateOrder.Ymd)
                notation.SetDateOrder(order, $"the header {Findings.Quote(field.Header)}");
        }

        (TimeUnit? unit, TimeUnit? bareUnit) = Units(
            fields.FindAll(field => field.Unit is not null),
            notation,
            options.Unit,
            findings
        );
        ShopClock? clock =
            options.Start is null && options.TimeZone is null ? null : Clock(start, unit, zone, findings);
        if (clock is not null && notation.PlaceYearNear(clock.Local(0)) is { } place)
        {
            findings.Note(
                $"Two-digit years were taken to come {place} in a date, which puts the dates near {Setting.Start}. If they do not, {Hint.Add(Setting.DateOrder)}."
            );
        }

        return new ValueReader(notation, unit, bareUnit, clock)
        {
            FavoursPoint = table.FavoursPoint,
            RestoresSeconds = true,
            TimeZone = zone,
        };
    }

    private static Field WithCellForms(Field field, Table table, int[] rows, bool hasStart)
    {
        // With a start, each number is looked at for itself.
        if (!hasStart && NumberedDates.MayHideDates(table, field) && NumberedDates.AreCompact(table.Cells, rows, field))
            return field with { HasCompactDates = true };
        if (table.Format != TableFormat.Workbook || !field.Column.IsDuration)
            return field;
        bool hasTimeCells = Array.Exists(rows, row => table.Cells.KindOf(row, field.Index) == CellKind.Duration);
        return hasTimeCells ? field with { HasColonTimes = true } : field;
    }

    private static (TimeUnit? Results, TimeUnit? Bare) Units(
        List<Field> stating,
        Notation notation,
        TimeUnit? given,
        Findings findings
    )
    {
        if (stating.Count == 0)
        {
            if (given is not null || notation.WrittenUnit is not { } written)
                return (given, given);
            findings.Note($"Times are in {written.Name()}; {Setting.Unit} chooses another unit.");
            return (written, null);
        }

        TimeUnit unit = given ?? stating[0].Unit!.Value;
        List<Field> others = stating.FindAll(field => field.Unit != unit);
        if (others.Count > 0)
        {
            findings.Note(
                $"Times are in {unit.Name()}; converted {Findings.List(others.ConvertAll(field => field.Header))}."
            );
        }

        if (given is not null)
            return (unit, unit);

        // Due dates are often counted in days where the work is not.
        if (others.Count > 0 || (unit == TimeUnit.Days && !stating.Exists(field => field.Kind == ColumnKind.Duration)))
            return (unit, null);
        if (notation.HasBareTimes)
        {
            findings.Note(
                $"Times are in {unit.Name()}, as {Findings.Quote(stating[0].Header)} says, also in the columns that state no unit."
            );
        }

        return (unit, unit);
    }

    private static ShopClock? Clock(DateTimeOffset? start, TimeUnit? unit, string? zone, Findings findings)
    {
        if (start is null)
        {
            findings.Note(
                $"The time zone {TimeZones.Find(zone).Id} puts no clock times in the plan without {Setting.Start}."
            );
            return null;
        }

        if (unit is null)
        {
            throw new InputException(
                ProblemCode.NeedsSetting,
                Setting.Start,
                $"the book's numbers have no unit, so they cannot go on the clock; {ValueReader.AddUnit}.",
                Setting.Unit
            );
        }

        return new ShopClock(start.Value, unit.Value, zone);
    }
}
