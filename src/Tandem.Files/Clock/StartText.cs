using System.Globalization;
using NodaTime;

namespace Tandem.Files;

/// <summary>Reads the start. Every other time hangs on it, so a time that the clocks skip or repeat is refused.</summary>
internal static class StartText
{
    /// <summary>Shows how a start is typed.</summary>
    public static Hint Example { get; } = Hint.Example(Setting.Start, "2026-03-27T06:00");

    public static DateTimeOffset Parse(string text, string? timeZone, DateOrder? order)
    {
        DateTimeZone zone = TimeZones.Find(timeZone);
        string plain = WrittenNumber.Plain(text);
        if (plain.Equals("now", StringComparison.OrdinalIgnoreCase))
            return PresentMinute();
        Moment moment = (order is { } given ? DateText.Parse(plain, given) : DateText.ParseUnambiguous(plain))
            ?? throw Bad("; expected a date and time such as 2026-03-27T06:00, or now.");
        if (moment.Offset is { } offset)
            return new DateTimeOffset(moment.Local, offset);
        var first = new DateTimeOffset(TimeZones.UtcTicks(zone, moment.Local), TimeSpan.Zero);
        string withOffset = first
            .ToOffset(TimeZones.OffsetAt(zone, first))
            .ToString("yyyy-MM-dd'T'HH:mmzzz", CultureInfo.InvariantCulture);
        return (moment.HasTime ? TimeZones.Occurrences(zone, moment.Local) : 1) switch
        {
            0 => throw Bad($", which the clocks skip in {zone.Id}; expected a time that exists, such as {withOffset}."),
            2 => throw Bad($", which comes twice in {zone.Id}; add the offset, as in {withOffset} for the first."),
            _ => first,
        };

        InputException Bad(string rest) =>
            InputException.BadSetting(Setting.Start, $"found {Findings.Quote(text)}{rest}");
    }

    private static DateTimeOffset PresentMinute()
    {
        DateTimeOffset now = DateTimeOffset.UtcNow;
        return now.AddTicks(-(now.Ticks % TimeSpan.TicksPerMinute));
    }
}
