using System.Globalization;
using NodaTime;

namespace Tandem.Files;

/// <summary>
/// Puts a plan's times on the shop's clock. A time is the real time elapsed since the start, so an hour that the
/// clocks skip or repeat changes only how a time is shown.
/// </summary>
internal sealed class ShopClock
{
    // Two days inside DateTime's range, which leaves room for any offset and for a night shift.
    private const long EarliestTicks = 2 * TimeSpan.TicksPerDay,
        LatestTicks = 3_155_378_976_000_000_000 - EarliestTicks;

    private readonly DateTimeZone zone;
    private readonly long startTicks,
        ticksPerUnit;

    /// <summary>Time 0 is <paramref name="start"/>. Without a zone the clock shows UTC.</summary>
    public ShopClock(DateTimeOffset start, TimeUnit unit, string? timeZone = null)
    {
        zone = TimeZones.Find(timeZone);
        (startTicks, ticksPerUnit, Unit) = (start.UtcTicks, unit.Seconds() * TimeSpan.TicksPerSecond, unit);
    }

    public TimeUnit Unit { get; }

    /// <summary>The zone's IANA name.</summary>
    public string TimeZone => zone.Id;

    public DateTimeOffset Start => At(0);

    /// <summary>Whether the time falls within the years 1 to 9999, and so can be shown.</summary>
    public bool Shows(Rational time) => startTicks + ((double)time * ticksPerUnit) is > EarliestTicks and < LatestTicks;

    /// <summary>The moment of a time to the nearest microsecond, with the shop's offset then.</summary>
    /// <exception cref="InputException">It is past the year 9999.</exception>
    public DateTimeOffset At(Rational time)
    {
        if (!Shows(time))
        {
            throw new InputException(
                ProblemCode.PastLimit,
                Setting.Start,
                $"{time} {Unit.Name()} from the start is outside the years 1 to 9999; check {Setting.Unit}, or plan without {Setting.Start}.",
                Setting.Unit
            );
        }

        Int128 twice = time.Numerator * (2 * ticksPerUnit / TimeSpan.TicksPerMicrosecond) / time.Denominator;
        long microseconds = (long)((twice + Int128.Sign(twice)) / 2);
        var moment = new DateTimeOffset(startTicks + (microseconds * TimeSpan.TicksPerMicrosecond), TimeSpan.Zero);
        return moment.ToOffset(TimeZones.OffsetAt(zone, moment));
    }

    /// <summary>What the clock on the shop's wall shows at a time.</summary>
    public DateTime Local(Rational time) => At(time).DateTime;

    /// <summary>ISO 8601 with the offset, as in <c>2026-03-27T06:00:00+01:00</c>.</summary>
    public string Iso(Rational time) =>
        At(time).ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFzzz", CultureInfo.InvariantCulture);

    public Rational TimeOf(DateTimeOffset moment) => new(moment.UtcTicks - startTicks, ticksPerUnit);

    /// <summary>
    /// The time at which the wall clock shows <paramref name="local"/>. A repeated time means its first occurrence,
    /// and a skipped time is read as if the clocks had not yet changed (02:30 is 03:30).
    /// </summary>
    public Rational TimeOf(DateTime local) => new(TimeZones.UtcTicks(zone, local) - startTicks, ticksPerUnit);

    /// <summary>How often the wall clock shows <paramref name="local"/>: 1, or 0 or 2 when the clocks change.</summary>
    public int Occurrences(DateTime local) => TimeZones.Occurrences(zone, local);
}
