using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.TimeZones;

namespace Tandem.Files;

/// <summary>Time zones, from the database inside Noda Time, so that results never depend on the computer's own.</summary>
internal static partial class TimeZones
{
    /// <summary>The zone with an IANA or Windows name in any case, or with an offset such as GMT+8; UTC for null.</summary>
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
        string plain = WrittenNumber.Plain(name);
        string? id = Named(DateTimeZoneProviders.Tzdb.Ids, plain) ?? IdOfWindowsName(plain);
        DateTimeZone? zone = DateTimeZoneProviders.Tzdb.GetZoneOrNull(id ?? plain) ?? WithOffset(plain);
        return zone is not null && Math.Abs(zone.MaxOffset.Seconds) <= 16 * 3600 ? zone : null;
    }

    /// <summary>What to write instead of an unknown name, with the zone of a city in it if there is one.</summary>
    public static string Expected(string name)
    {
        // The zones under Etc are no cities, and their signs are reversed: Etc/GMT+8 is eight hours behind UTC.
        string[] cities =
        [
            .. DateTimeZoneProviders.Tzdb.Ids.Where(id => !id.StartsWith("Etc/", StringComparison.Ordinal)),
        ];
        string example = name.Split(['/', ',', '(', ')'], StringSplitOptions.TrimEntries)
            .Reverse()
            .Select(part => "/" + part.Replace(' ', '_'))
            .Select(city => Array.Find(cities, id => id.EndsWith(city, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(id => id is not null)
            ?? "Europe/Berlin";
        return $"an IANA time zone such as {example}, a Windows name, or an offset such as UTC+05:30";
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

    private static string? Named(IEnumerable<string> names, string typed) =>
        names.FirstOrDefault(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase));

    private static string? IdOfWindowsName(string typed)
    {
        // Windows has names such as UTC+12, which are better left the plain offsets that they look like.
        if (OffsetPattern().IsMatch(typed))
            return null;
        IReadOnlyDictionary<string, string> ids = TzdbDateTimeZoneSource.Default.WindowsToTzdbIds;
        return Named(ids.Keys, typed) is { } name ? ids[name] : null;
    }

    private static DateTimeZone? WithOffset(string typed)
    {
        if (OffsetPattern().Match(typed) is not { Success: true } match)
            return null;
        int hours = int.Parse(match.Groups["hours"].ValueSpan, CultureInfo.InvariantCulture);
        int minutes = int.Parse("0" + match.Groups["minutes"].Value, CultureInfo.InvariantCulture);
        int seconds = (hours * 3600) + (minutes * 60);
        if (seconds > 14 * 3600)
            return null;
        return DateTimeZone.ForOffset(Offset.FromSeconds(match.Groups["sign"].Value == "+" ? seconds : -seconds));
    }

    [GeneratedRegex(
        @"\A\(?(?:UTC|GMT)? ?(?<sign>[-+−–]) ?(?<hours>[0-9]{1,2})(?::?(?<minutes>[0-5][0-9]))?\)?\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OffsetPattern();
}
