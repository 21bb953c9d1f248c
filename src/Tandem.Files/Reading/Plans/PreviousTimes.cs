namespace Tandem.Files;

/// <summary>
/// Moves a previous plan's times onto the new plan's start. Dates come first, since they mean the same whatever the
/// start and the unit. Numbers count only if it is known where their time 0 lies.
/// </summary>
internal sealed class PreviousTimes(RowReader reader, Header header, PlanFrame frame)
{
    private readonly Rational? origin = OriginOf(reader, header, frame);
    private bool hasDroppedAny;

    /// <summary>Whether any time so far was placed by the clock.</summary>
    public bool IsDated { get; private set; }

    private bool HasClock => reader.Values.Clock is not null;

    // The library itself allows for rounding in the book's unit.
    private bool IsInBookUnit => reader.Values.BareUnit == reader.Values.Unit;

    /// <summary>A plan writes 20 minutes as 0.333333 hours. A number that near to a whole second is that second.</summary>
    public static Rational Unrounded(Rational time, ValueReader values)
    {
        if (values is not { Unit: { } unit, BareUnit: { } written })
            return time;
        Rational second = time.Nearest(unit.Seconds());
        var rounding = new Rational(written.Seconds(), 2_000_000 * unit.Seconds());
        return Rational.Abs(time - second) <= rounding ? second : time;
    }

    /// <summary>What reads one of the plan's times, such as <see cref="PlanHeaders.RoughingStart"/>, at a place in the plan.</summary>
    public Func<int, Rational?> Under(string name)
    {
        Field? number = header[name];
        Field? onClock = header[name + PlanHeaders.OnClock];
        hasDroppedAny |= onClock is not null && !HasClock;
        return place => (HasClock ? Read(place, onClock) : null) ?? Read(place, number);
    }

    public void NoteIfUnused()
    {
        if (!hasDroppedAny || IsDated)
            return;
        Findings findings = reader.Findings;
        if (HasClock)
        {
            findings.Note(
                $"The times in {findings.Source} have no dates, so only its machines and its sequence were compared."
            );
        }
        else
        {
            findings.Note(
                $"The times in {findings.Source} are on the clock, so only its machines and its sequence were compared. To compare the times too, {Hint.Add(Setting.Start)}."
            );
        }
    }

    // Two plans without a clock are taken to share their time 0.
    private static Rational? OriginOf(RowReader reader, Header header, PlanFrame frame)
    {
        if (reader.Values.Clock is { } clock)
            return frame.Start?.TimeOn(clock);
        bool hasClockColumn = header.Fields.Exists(field =>
            field.Column.Name.EndsWith(PlanHeaders.OnClock, StringComparison.Ordinal)
        );
        return frame.Start is null && !hasClockColumn ? 0 : null;
    }

    private Rational? Read(int place, Field? field)
    {
        if (field is null || reader.Read(place, field) is not { Number: { } time } cell)
            return null;
        Rational? moved = cell.IsDate ? time : origin + (IsInBookUnit ? time : Unrounded(time, reader.Values));
        hasDroppedAny |= moved is null;
        IsDated |= moved is not null && HasClock;
        return moved;
    }
}
