using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>Reads a number, duration or point in time from a cell or an option, exactly and in the book's unit.</summary>
/// <param name="Notation">How the file writes them.</param>
/// <param name="Unit">The unit of the results.</param>
/// <param name="BareUnit">What a bare number means where the header does not say. Null with a unit means that it is in doubt.</param>
/// <param name="Clock">Where time 0 is.</param>
internal sealed partial record ValueReader(Notation Notation, TimeUnit? Unit, TimeUnit? BareUnit, ShopClock? Clock)
{
    private static readonly Sentence Rounded = "has more than 6 decimals. All such numbers were rounded to 6";

    private static readonly Sentence ReadAsBlank = "was read as blank, like all such cells";

    private static readonly Sentence ReadAsHoursAndMinutes = "was read as hours and minutes, like all such cells";

    /// <summary>Asks for a unit.</summary>
    public static Hint AddUnit { get; } = Hint.Add(Setting.Unit, "seconds, minutes, hours or days");

    /// <summary>Whether 1.234 is a little over 1 when nothing else in the file settles it.</summary>
    public bool FavoursPoint { get; init; }

    /// <summary>Numbers that are a whole count of such steps per unit keep all their decimals.</summary>
    public Int128 ExactSteps { get; init; } = 1;

    /// <summary>Whether a time that is within rounding of a whole second is that second. A plan has its own rule for that.</summary>
    public bool RestoresSeconds { get; init; }

    /// <summary>The shop's zone, for sorting dates when there is no clock.</summary>
    public string? TimeZone { get; init; }

    /// <summary>What a bare number in the column is multiplied by; null if its unit is in doubt.</summary>
    public Rational? ScaleOf(Field field)
    {
        if (!field.Column.IsTime || Unit is not { } unit)
            return 1;
        return (field.Unit ?? BareUnit) is { } written ? new Rational(written.Seconds(), unit.Seconds()) : null;
    }

    public CellValue Read(string written, CellKind kind, Field field)
    {
        if (CellValue.Unreadable(written, kind) is { } fault)
            return new CellValue(null, fault);
        string text = WrittenNumber.Plain(written);
        if (text == "" || CellValue.IsPlaceholder(text))
        {
            if (field.Column.IsRequired)
            {
                return text == ""
                    ? new CellValue(
                        null,
                        new InputProblem(ProblemCode.Missing, $"it is blank; expected {Expected(field)}.")
                    )
                    : CellValue.Bad(ProblemCode.Missing, written, $"; expected {Expected(field)}.");
            }

            return new CellValue(null, Remark: text == "" ? null : ReadAsBlank);
        }

        CellValue? read = Parse(text, kind, field);
        if (read is not { } value)
        {
            if (field.Kind is not (ColumnKind.Amount or ColumnKind.Duration) && MeasureWords.NamesWeek(text))
            {
                return CellValue.Bad(
                    ProblemCode.Ambiguous,
                    written,
                    $", which names a week and no day; {MeasureWords.WeekRemedy}."
                );
            }
            Hint? wayOut = field.Column is { IsTentative: true, IsDuration: true, IsRequired: false }
                ? field.HowToLeaveOut
                : null;
            return CellValue.Bad(ProblemCode.BadValue, written, $"; expected {Expected(field)}{wayOut}.");
        }

        if (value.Number is not { } number)
            return value;
        if (number < 0 && field.Kind is ColumnKind.Amount or ColumnKind.Duration)
            return CellValue.Bad(ProblemCode.BadValue, written, ", which is negative; expected 0 or more.");
        if (field.Kind == ColumnKind.Sequence || Rational.Abs(number) <= 4 * Limits.TotalSteps)
            return value;
        return CellValue.Bad(
            ProblemCode.PastLimit,
            written,
            $", which is past the limit of 10^{Math.Round(Math.Log10(field.Column.Definition.Limit))} steps."
        );
    }

    [GeneratedRegex(@"^([0-9]+)[.,]([0-9]+)\z")]
    private static partial Regex DotForColon();

    private string Expected(Field field) =>
        field.Kind switch
        {
            ColumnKind.Amount => "a number of 0 or more",
            // Without a unit for the book, a duration that states its own would be refused in turn.
            ColumnKind.Duration when Unit is null => "a duration such as 90 or 1.5",
            ColumnKind.Duration => "a duration such as 90, 1.5, 1:30 or 1h 30m",
            _ => "a number, or a date such as 2026-03-27 or 2026-03-27 14:00",
        };

    private CellValue? Parse(string text, CellKind kind, Field field)
    {
        if (field.NumberedDates?.TryGetValue(text, out DateTime day) == true)
            return DateReader.Place(text, new Moment(day, HasTime: false), field, this);
        if (field.HasDotForColon && DotForColon().Match(text) is { Success: true } dotted)
        {
            // A spreadsheet drops the last zero of 2.30.
            string withColon = $"{dotted.Groups[1]}:{dotted.Groups[2].Value.PadRight(2, '0')}";
            return Quantity(withColon, '.', field)
                ?? CellValue.Bad(
                    ProblemCode.BadValue,
                    text,
                    "; expected 00 to 59 after the point, which the header says is no decimal point."
                );
        }

        if (
            kind == CellKind.Measure
            && DurationText.Parse(text, '.')?.Unit is { } shown
            && shown != (field.Unit ?? shown)
        )
        {
            return CellValue.Bad(
                ProblemCode.Ambiguous,
                text,
                $" as the cell's format shows it, under a header in {field.Unit!.Value.Name()}; correct the format or the header."
            );
        }

        CellValue? read = null;
        if (kind is CellKind.Number or CellKind.Measure)
            read = Quantity(text, '.', field);
        else if (!field.HasCompactDates && !DateText.IsIso(text))
            read = InNotation(text, field);
        if (kind == CellKind.Duration && read is { } time && time.Remark == ReadAsHoursAndMinutes)
            return time with { Remark = null };
        if (field.Kind is not (ColumnKind.Amount or ColumnKind.Duration))
            return read ?? DateReader.Read(text, field, this);
        return read ?? (FractionText.Parse(text) is (var fraction, "") ? Scaled(text, fraction, field) : null);
    }

    private CellValue? InNotation(string text, Field field)
    {
        if (Notation.Separator is { } separator)
        {
            if (Quantity(text, separator, field) is { } value)
                return value;
            if (Quantity(text, separator == '.' ? ',' : '.', field) is null)
                return null;
            return CellValue.Bad(
                ProblemCode.BadValue,
                text,
                $", but {Notation.SeparatorReason} makes \"{separator}\" the decimal separator; write all numbers one way."
            );
        }

        CellValue? withPoint = Quantity(text, '.', field),
            withComma = text.AsSpan().ContainsAny('.', ',') ? Quantity(text, ',', field) : null;
        if (withPoint is not { Number: not null } point || withComma is not { } comma || point.Number == comma.Number)
            return withPoint ?? withComma;
        if (FavoursPoint && !text.Contains(',', StringComparison.Ordinal))
        {
            return point with
            {
                Remark =
                    $"was read with a decimal point. If the point groups thousands, {Hint.Add(Setting.DecimalSeparator, ",")}",
            };
        }

        Hint addPoint = Hint.Add(Setting.DecimalSeparator, "\".\"");
        Hint orComma = Hint.Mention(Setting.DecimalSeparator, "\",\"");
        return CellValue.Bad(
            ProblemCode.Ambiguous,
            text,
            $", which could be {point.Number} or {comma.Number}; {addPoint} or {orComma} to say which.",
            Setting.DecimalSeparator
        );
    }

    private CellValue? Quantity(string text, char separator, Field field)
    {
        if (WrittenNumber.Parse(text, separator) is { } exact)
            return Bare(text, exact, field);
        return field.Kind != ColumnKind.Amount && DurationText.Parse(text, separator) is { } duration
            ? WithUnit(text, duration, field)
            : null;
    }

    private CellValue Bare(string text, Rational exact, Field field)
    {
        if (field.Kind == ColumnKind.Sequence || exact == 0)
            return new CellValue(exact);

        // A spreadsheet stores 4:00 as 0.1667 of a day, and shows that once the cell has lost its format.
        if (field.HasColonTimes && exact > 0 && (exact < 1 || WrittenNumber.Round(exact) != exact))
        {
            return CellValue.Bad(
                ProblemCode.Ambiguous,
                text,
                " among times such as 1:30, so it may be a time that lost its format and now counts days; format it as a time, or write its unit."
            );
        }

        if (ExactSteps % exact.Denominator == 0)
            return Scaled(text, exact, field);
        TimeUnit? unit = RestoresSeconds && field.Column.IsTime ? field.Unit ?? BareUnit : null;
        CellValue value = Scaled(text, WrittenNumber.Round(exact, unit), field);
        return value.Fault is null && WrittenNumber.IsRoundedOff(exact, unit) ? value with { Remark = Rounded } : value;
    }

    private CellValue Scaled(string text, Rational number, Field field) =>
        ScaleOf(field) is { } scale
            ? new CellValue(number * scale)
            : CellValue.Bad(
                ProblemCode.Ambiguous,
                text,
                $" without a unit, in a book whose other times state theirs; {AddUnit} to say what it means.",
                Setting.Unit
            );

    private CellValue WithUnit(string text, WrittenDuration duration, Field field)
    {
        if (field.Kind == ColumnKind.Sequence)
            return new CellValue(duration.Seconds);
        if (Unit is not { } unit)
        {
            return CellValue.Bad(
                ProblemCode.NeedsSetting,
                text,
                $", but the book's numbers have no unit; {AddUnit}.",
                Setting.Unit
            );
        }
        if (
            duration.Colons > 0
            && field.Kind != ColumnKind.Duration
            && Clock is not null
            && !text.EndsWith('h')
            && DateText.ParseTimeOfDay(text) is not null
        )
        {
            return CellValue.Bad(
                ProblemCode.Ambiguous,
                text,
                ", which could be a time of day or a time after the start; add the date, or write a length such as 1h 30m."
            );
        }

        if (duration.Colons == 1 && field.IsMinutesAndSeconds)
            return new CellValue(duration.Seconds / 60 / unit.Seconds());
        if (duration.Colons == 1 && field.Unit < TimeUnit.Hours)
        {
            return CellValue.Bad(
                ProblemCode.Ambiguous,
                text,
                $" under a header in {field.Unit.Value.Name()}, so it could be hours and minutes or minutes and seconds; put (h:mm) or (mm:ss) in the header."
            );
        }

        Sentence? remark =
            duration.IsRounded ? Rounded
            : duration.Colons == 1 && field.Unit is null ? ReadAsHoursAndMinutes
            : null;
        return new CellValue(duration.Seconds / unit.Seconds(), Remark: remark);
    }
}
