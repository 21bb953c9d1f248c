using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Tandem.Files;

/// <summary>Reads order books. The format is told from the content, so the source's name is only for messages.</summary>
internal static class BookReader
{
    /// <exception cref="InputException">The file is not a usable order book.</exception>
    public static LoadedBook Read(ReadOnlyMemory<byte> bytes, string source, ReadOptions options)
    {
        List<Dictionary<string, string>> rows = Rows(bytes);
        return new LoadedBook
        {
            Book = new OrderBook(rows.Select((row, index) => new Order(row.GetValueOrDefault("order", $"{index + 1}"), Number(row, "roughing") ?? 0, Number(row, "finishing") ?? 0)
            {
                Weight = Number(row, "weight") ?? 1,
                RoughingM2 = Number(row, "roughingm2"),
                Release = Number(row, "release") ?? 0,
                Due = Number(row, "due"),
                Deadline = Number(row, "deadline"),
                Machine = Enum.TryParse(row.GetValueOrDefault("machine"), out Machine pin) ? pin : null,
            })),
            Source = source,
            Options = options,
            Unit = options.Unit,
            Clock = options.Start is null ? null : Clock(DateTime.Parse(options.Start, CultureInfo.InvariantCulture), options.TimeZone ?? options.Shop?.TimeZone),
        };

        ShopClock Clock(DateTime start, string? zone) =>
            new(new DateTimeOffset(TimeZones.UtcTicks(TimeZones.Find(zone), start), TimeSpan.Zero), options.Unit ?? TimeUnit.Minutes, zone);
    }

    /// <summary>The file's cells, and either its book or its problems. It throws no <see cref="InputException"/>.</summary>
    public static BookGrid ReadGrid(ReadOnlyMemory<byte> bytes, string source, ReadOptions options)
    {
        List<Dictionary<string, string>> rows = Rows(bytes);
        return new BookGrid
        {
            HeaderRow = 1,
            Headers = [.. rows[0].Keys],
            Columns = [.. rows[0].Keys],
            Rows = [.. rows.Select((row, index) => new GridRow(index + 2, [.. row.Values]))],
            Loaded = Read(bytes, source, options),
        };
    }

    internal static Rational? Number(Dictionary<string, string> row, string key) =>
        row.GetValueOrDefault(key, "") is "" ? null : (Rational)decimal.Parse(row[key], CultureInfo.InvariantCulture);

    internal static List<Dictionary<string, string>> Rows(ReadOnlyMemory<byte> bytes)
    {
        string text = Encoding.UTF8.GetString(bytes.Span).Trim();
        if (text[0] is '{' or '[')
        {
            JsonNode root = JsonNode.Parse(text)!;
            return [.. (root as JsonArray ?? (root["plan"] ?? root)["orders"]!.AsArray()).Select(order => order!.AsObject().ToDictionary(pair => Key(pair.Key), pair => pair.Value?.ToString() ?? ""))];
        }

        string[][] lines = [.. text.Split('\n').Select(line => line.Trim().Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary(pair => Key(pair.First), pair => pair.Second))];

        static string Key(string header) => header.Replace("_", "", StringComparison.Ordinal).ToLowerInvariant();
    }
}
