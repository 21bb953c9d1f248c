using System.Globalization;
using System.Text.Json.Nodes;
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

    public static JsonObject Of(Shop shop)
    {
        JsonObject members = [];
        if (shop.TimeZone is { } zone)
            members["timeZone"] = zone;
        AddHours(members, shop.Hours, shop.TimeZone);
        JsonObject machines = [];
        foreach (MachineEntry machine in shop.Machines)
            machines[machine.Id.ToString()] = Of(machine, shop.TimeZone);
        members["machines"] = machines;
        return members;
    }

    private static JsonObject Of(MachineEntry machine, string? zone)
    {
        JsonObject members = [];
        if (machine.Name is { } name)
            members["name"] = name;
        if (MachineList.Pair.Find(machine.Id) is null)
            members["role"] = Spelling.Of(machine.Role);
        AddHours(members, machine.Hours, zone);
        return members;
    }

    private static void AddHours(JsonObject members, WorkingHours hours, string? zone)
    {
        if (hours.Shifts is { } shifts)
        {
            IEnumerable<JsonObject> grouped = shifts
                .GroupBy(shift => (shift.From, shift.To))
                .Select(alike => new JsonObject
                {
                    ["days"] = ListOf(alike.Select(shift => (JsonNode)shift.Day.ToString()[..3])),
                    ["from"] = TimeOfDay(alike.Key.From),
                    ["to"] = TimeOfDay(alike.Key.To),
                });
            members["shifts"] = ListOf(grouped);
        }

        JsonNode[] closed = [.. hours.ClosedYearly.Select(Of), .. hours.Closed.Select(span => Of(span, zone))];
        if (closed.Length > 0)
            members["closed"] = ListOf(closed);
        if (hours.Open.Count > 0)
            members["open"] = ListOf(hours.Open.Select(span => Of(span, zone)));
    }

    private static JsonNode Of(YearlySpan span)
    {
        string first = YearlySpan.TextOf(span.First);
        if (span.First == span.Last)
            return first;
        return Stretch(first, YearlySpan.TextOf(span.Last));
    }

    private static JsonNode Of(CalendarSpan span, string? zone)
    {
        if (!span.From.HasTime && span.To == span.From.AsEnd())
            return span.From.Local.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return Stretch(WallClock(span.From, zone), WallClock(span.To, zone));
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

    private static JsonObject Stretch(string from, string to) => new() { ["from"] = from, ["to"] = to };

    private static JsonArray ListOf(IEnumerable<JsonNode> items) => new([.. items]);
}
