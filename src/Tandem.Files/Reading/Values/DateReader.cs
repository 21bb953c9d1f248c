using System.Globalization;

namespace Tandem.Files;

/// <summary>Reads a date in its file's order of day and month, and puts it on the shop's clock.</summary>
internal static class DateReader
{
    private static readonly Sentence YearFromStart =
        $"has no year. All such dates were put in the four months before {Setting.Start} or the eight after it";

    /// <summary>Null if the text is no date in any order.</summary>
    public static CellValue? Read(string text, Field field, ValueReader reader)
    {
        if (DateText.IsYearFirst(text))
            return DateText.Parse(text, DateOrder.Ymd) is { } iso ? Place(text, iso, field, reader) : null;

        // Without a start, a date that lacks its year is still a date, and one for which the start is asked.
        DateTime? start = reader.Notation.Start;
        (DateOrder Order, Moment Moment)[] all =
        [
            .. from order in Enum.GetValues<DateOrder>()
            let moment = DateText.Parse(text, order, start ?? DateTime.UnixEpoch)
            where moment is not null
            select (order, moment.Value),
        ];
        if (all.Length == 0)
            return null;
        bool lacksYear = DateText.Parse(text, all[0].Order) is null;
        if (lacksYear && start is null)
        {
            return CellValue.Bad(
                ProblemCode.NeedsSetting,
                text,
                $", a date without its year; add the year, or {Hint.Add(Setting.Start)}.",
                Setting.Start
            );
        }
        (DateOrder Order, Moment Moment)[] allowed =
        [
            .. all.Where(reading => reader.Notation.Allows(reading.Order)).DistinctBy(reading => reading.Moment),
        ];
        if (allowed.Length == 1)
        {
            CellValue value = Place(text, allowed[0].Moment, field, reader);
            return lacksYear ? value with { Remark = YearFromStart } : value;
        }

        if (allowed.Length == 0)
        {
            return CellValue.Bad(
                ProblemCode.BadValue,
                text,
                $", which is no date in the order of day and month that {reader.Notation.DateOrderReason} sets; write all dates one way."
            );
        }

        Sentence choices = Choice(allowed[0].Order, allowed[0].Moment);
        foreach ((DateOrder order, Moment moment) in allowed.Skip(1))
            choices = $"{choices} or {Choice(order, moment)}";
        return CellValue.Bad(
            ProblemCode.Ambiguous,
            text,
            $", which could be {choices}; {Hint.Choose(Setting.DateOrder)} to say which.",
            Setting.DateOrder
        );
    }

    public static CellValue Place(string text, Moment moment, Field field, ValueReader reader)
    {
        if (field.Kind == ColumnKind.Sequence)
            return new CellValue(UtcTicks(moment, reader.TimeZone), IsDate: true);
        if (moment.Local.Year <= 1904)
        {
            return CellValue.Bad(
                ProblemCode.BadValue,
                text,
                ", which is how a small number looks in a date's format; correct the cell or its format."
            );
        }
        if (reader.Clock is not { } clock)
        {
            return CellValue.Bad(
                ProblemCode.NeedsSetting,
                text,
                $", which is a date; {Hint.Add(Setting.Start)} to say when the plan begins{StartText.Example}.",
                Setting.Start
            );
        }

        string? remark = moment is { HasTime: true, Offset: null }
            ? clock.Occurrences(moment.Local) switch
            {
                0 => "is skipped when the clocks go forward, and was read as if they had not yet changed",
                2 =>
                    "comes twice when the clocks go back, and was read as the first. Add its offset, such as +01:00, to choose",
                _ when field.Kind == ColumnKind.Latest && moment.Local == moment.Local.Date =>
                    "was read as the midnight that begins its day. A date alone would mean the day's end",
                _ => null,
            }
            : null;
        return new CellValue(
            (field.Kind == ColumnKind.Latest ? moment.AsEnd() : moment).TimeOn(clock),
            Remark: remark is null ? null : (Sentence)remark,
            IsDate: true
        );
    }

    private static Sentence Choice(DateOrder order, Moment moment)
    {
        string date = moment.Local.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);
        return $"{date}{Hint.Aside(Setting.DateOrder, Spelling.Of(order))}";
    }

    private static long UtcTicks(Moment moment, string? zone) =>
        moment.Offset is not null || zone is null
            ? moment.Local.Ticks - (moment.Offset?.Ticks ?? 0)
            : TimeZones.UtcTicks(TimeZones.Find(zone), moment.Local);
}
