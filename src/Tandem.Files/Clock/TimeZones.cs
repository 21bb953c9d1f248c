using NodaTime;

namespace Tandem.Files;

/// <summary>Time zones, from the database inside Noda Time, so that results never depend on the computer's own.</summary>
internal static class TimeZones
{
    /// <summary>The zone with an IANA name in any case; UTC for null.</summary>
    public static DateTimeZone Find(string? name)
    {
        if (name is null or "UTC")
            return DateTimeZone.Utc;
        return TryFind(name)
            ?? throw InputException.BadSetting(
                Setting.TimeZone,
                $"found {Findings.Quote(name)}; expected {Expected(name)}."
            );
    }

    public static DateTimeZone? TryFind(string name)
    {
        IDateTimeZoneProvider zones = DateTimeZoneProviders.Tzdb;
        string id = zones.Ids.FirstOrDefault(id => id.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)) ?? name;
        return zones.GetZoneOrNull(id) is { } zone && Math.Abs(zone.MaxOffset.Seconds) <= 16 * 3600 ? zone : null;
    }

    /// <summary>What to write instead of an unknown name, with the zone of that city if there is one.</summary>
    public static string Expected(string name)
    {
        string city = "/" + name.Trim().Split('/')[^1].Replace(' ', '_');
        string example = DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(id =>
            id.EndsWith(city, StringComparison.OrdinalIgnoreCase)
        ) ?? "Europe/Berlin";
        return "an IANA time zone such as " + example;
    }

    /// <summary>The offset as far as <see cref="DateTimeOffset"/> can hold it, which is exactly since 1972.</summary>
    public static TimeSpan OffsetAt(DateTimeZone zone, DateTimeOffset moment) =>
        TimeSpan.FromMinutes(
            Math.Clamp(zone.GetUtcOffset(Instant.FromDateTimeOffset(moment)).Seconds / 60, -14 * 60, 14 * 60)
        );

    public static long UtcTicks(DateTimeZone zone, DateTime local) =>
        zone.AtLeniently(LocalDateTime.FromDateTime(local)).ToInstant().ToUnixTimeTicks() + DateTime.UnixEpoch.Ticks;

    public static int Occurrences(DateTimeZone zone, DateTime local) =>
        zone.MapLocal(LocalDateTime.FromDateTime(local)).Count;
}
