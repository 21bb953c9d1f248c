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

    public static object Of(Shop shop) =>
        new
        {
            shop.TimeZone,
            Machines = shop.Machines.ToDictionary(
                machine => machine.Id.ToString(),
                machine => Of(machine, shop.TimeZone)
            ),
        };

    private static object Of(MachineEntry machine, string? zone) =>
        new
        {
            machine.Name,
            Role = MachineList.Pair.Find(machine.Id) is null ? Spelling.Of(machine.Role) : null,
            Shifts = machine
                .Hours.Shifts?.GroupBy(shift => (shift.From, shift.To))
                .Select(alike => new
                {
                    Days = alike.Select(shift => shift.Day.ToString()[..3]),
                    From = TimeOfDay(alike.Key.From),
                    To = TimeOfDay(alike.Key.To),
                }),
            Closed = machine.Hours.Closed.Count == 0
                ? null
                : machine.Hours.Closed.Select(span => new
                {
                    From = WallClock(span.From, zone),
                    To = WallClock(span.To, zone),
                }),
        };

    private static string TimeOfDay(TimeSpan time) =>
        time.ToString(time.Seconds == 0 ? @"hh\:mm" : @"hh\:mm\:ss", CultureInfo.InvariantCulture);

    private static string WallClock(Moment moment, string? zone)
    {
        DateTime local = moment.Offset is { } offset
            ? new ShopClock(new DateTimeOffset(moment.Local, offset), TimeUnit.Seconds, zone).Local(0)
            : moment.Local;
        return local.ToString(local.Second == 0 ? "yyyy-MM-dd'T'HH:mm" : "s", CultureInfo.InvariantCulture);
    }
}
