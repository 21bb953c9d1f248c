using System.Globalization;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>Spells a shop the one way that the page's editor knows. The result is itself a shop file.</summary>
internal static class ShopView
{
    /// <exception cref="Refusal">The file is no valid shop. The editor shows each line of the reason.</exception>
    public static Shop Read(ReadOnlyMemory<byte> file)
    {
        try
        {
            return ShopReader.Read(file, "Shop");
        }
        catch (InputException bad)
        {
            IEnumerable<string> lines = bad.Problems.Select(problem => PageWording.Of(problem.WithPlace()));
            throw new Refusal(400, string.Join('\n', lines));
        }
    }

    public static Dictionary<string, object> Of(Shop shop)
    {
        Dictionary<string, object> members = [];
        if (shop.TimeZone is { } zone)
            members["timeZone"] = zone;
        AddHours(members, shop.Hours, shop.TimeZone);
        members["machines"] = shop.Machines.ToDictionary(
            machine => machine.Id.ToString(),
            machine => Of(machine, shop.TimeZone)
        );
        return members;
    }

    private static Dictionary<string, object> Of(MachineEntry machine, string? zone)
    {
        Dictionary<string, object> members = [];
        if (machine.Name is { } name)
            members["name"] = name;
        if (MachineList.Pair.Find(machine.Id) is null)
            members["role"] = Spelling.Of(machine.Role);
        AddHours(members, machine.Hours, zone);
        return members;
    }

    private static void AddHours(Dictionary<string, object> members, WorkingHours hours, string? zone)
    {
        if (hours.Shifts is { } shifts)
        {
            members["shifts"] = shifts
                .GroupBy(shift => (shift.From, shift.To))
                .Select(alike => new
                {
                    Days = alike.Select(shift => shift.Day.ToString()[..3]),
                    From = TimeOfDay(alike.Key.From),
                    To = TimeOfDay(alike.Key.To),
                });
        }

        object[] closed = [.. hours.ClosedYearly.Select(Of), .. hours.Closed.Select(span => Of(span, zone))];
        if (closed.Length > 0)
            members["closed"] = closed;
        if (hours.Open.Count > 0)
            members["open"] = hours.Open.Select(span => Of(span, zone)).ToArray();
    }

    private static object Of(YearlySpan span)
    {
        string first = YearlySpan.TextOf(span.First);
        if (span.First == span.Last)
            return first;
        return new Stretch(first, YearlySpan.TextOf(span.Last));
    }

    private static object Of(CalendarSpan span, string? zone)
    {
        if (!span.From.HasTime && span.To == span.From.AsEnd())
            return span.From.Local.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return new Stretch(WallClock(span.From, zone), WallClock(span.To, zone));
    }

    private static string TimeOfDay(TimeSpan time) =>
        time.ToString(time.Seconds == 0 ? @"hh\:mm" : @"hh\:mm\:ss", CultureInfo.InvariantCulture);

    private static string WallClock(Moment moment, string? zone)
    {
        DateTime local = moment.Offset is { } offset
            ? new ShopClock(new DateTimeOffset(moment.Local, offset), TimeUnit.Seconds, zone).Local(0)
            : moment.Local;
        return local.ToString(local.Second == 0 ? "yyyy-MM-dd'T'HH:mm" : "s", CultureInfo.InvariantCulture);
    }

    private sealed record Stretch(string From, string To);
}
