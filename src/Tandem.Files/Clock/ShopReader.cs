using System.Globalization;
using System.Text.Json.Nodes;

namespace Tandem.Files;

/// <summary>Reads a shop file.</summary>
internal static class ShopReader
{
    /// <exception cref="InputException">The file is not a valid shop file.</exception>
    public static Shop Read(ReadOnlyMemory<byte> bytes, string source)
    {
        JsonNode root = JsonNode.Parse(bytes.Span)!;
        return new Shop(source, (string?)root["timeZone"], Machine(root["machines"]?["M1"]), Machine(root["machines"]?["M2"]));

        static ShopMachine Machine(JsonNode? node) => new(
            (string?)node?["name"],
            node?["shifts"]?.AsArray().SelectMany(shift => shift!["days"]!.AsArray().Select(day => Shift(shift, (string)day!))).ToList(),
            [.. node?["closed"]?.AsArray().Select(span => new ClosedSpan(new(Date(span!["from"])), new(Date(span["to"])))) ?? []]);

        static Shift Shift(JsonNode shift, string day)
        {
            TimeSpan from = Date(shift["from"]).TimeOfDay, to = Date(shift["to"]).TimeOfDay;
            return new(Enum.GetValues<DayOfWeek>().First(name => name.ToString()[..3] == day), from, to > from ? to : to + TimeSpan.FromDays(1));
        }

        static DateTime Date(JsonNode? node) => DateTime.Parse((string)node!, CultureInfo.InvariantCulture);
    }
}
