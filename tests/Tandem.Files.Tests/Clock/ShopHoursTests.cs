using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Tandem.Files.Tests;

/// <summary>The hours of the whole shop, overtime and yearly holidays.</summary>
public class ShopHoursTests
{
    private const int Day = 24 * 60;

    /// <summary>The simulation asks of each minute whether it is open, in a zone that is always 5:30 ahead of UTC.</summary>
    [Fact]
    public void Closed_periods_agree_with_a_simulation_of_every_minute()
    {
        DateTime[] starts = [new(2026, 12, 29, 9, 10, 0), new(2027, 2, 27, 0, 0, 0), new(2028, 2, 27, 23, 0, 0)];
        for (int seed = 0; seed < 90; seed++)
        {
            var random = new Random(seed);
            DateTime start = starts[seed % starts.Length];
            var ofShop = new RandomHours(random, start);
            var ofM1 = new RandomHours(random, start);
            Dictionary<string, object?> file = ofShop.Json();
            file["machines"] = new { M1 = ofM1.Json() };
            Shop shop = ShopReader.Read(JsonSerializer.SerializeToUtf8Bytes(file), "shop");
            var clock = new ShopClock(
                new DateTimeOffset(start, TimeSpan.FromHours(5.5)),
                TimeUnit.Minutes,
                "Asia/Kolkata"
            );
            int since = -random.Next(2) * random.Next(3 * Day);
            int[] minutes = [.. Enumerable.Range(since, 8 * Day)];

            // M3 is not in the file, as when the machines are only counted.
            foreach (Machine machine in new[] { Machine.M1, Machine.M3 })
            {
                RandomHours[] levels = machine == Machine.M1 ? [ofM1, ofShop] : [ofShop];
                IEnumerable<int> closed = (shop.Closed(machine, clock, since) ?? [])
                    .TakeWhile(period => period.Start <= minutes[^1])
                    .SelectMany(period =>
                        Enumerable.Range((int)period.Start.Numerator, (int)(period.End - period.Start).Numerator)
                    )
                    .TakeWhile(minute => minute <= minutes[^1]);
                Assert.Equal(minutes.Where(minute => !IsOpen(levels, start.AddMinutes(minute))), closed);
            }
        }
    }

    [Theory]
    [InlineData("""{"closed": ["25-12"]}""", "closed[0]: found \"25-12\"")]
    [InlineData("""{"closed": ["02-30"]}""", "such as 12-25 for every year")]
    [InlineData("""{"closed": [{"from": "12-24", "to": "2027-01-02"}]}""", "closed[0].to: found \"2027-01-02\"")]
    [InlineData("""{"closed": [{"from": "2026-12-24", "to": "01-02"}]}""", "closed[0].to: found \"01-02\"")]
    [InlineData("""{"closed": [{"from": "03-01", "to": "02-29"}]}""", "never opens")]
    [InlineData(
        """{"closed": [{"from": "01-01", "to": "06-30"}], "machines": {"M2": {"closed": [{"from": "07-01", "to": "12-31"}]}}}""",
        "never opens"
    )]
    [InlineData("""{"open": ["12-25"]}""", "open[0]: found \"12-25\"")]
    [InlineData("""{"shifts": []}""", "shop, shifts: there are no shifts")]
    public void Bad_hours_are_refused_with_their_path(string text, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<InputException>(() => ShopReader.Read(Encoding.UTF8.GetBytes(text), "shop")).Message
        );

    private static bool IsOpen(RandomHours[] levels, DateTime wall)
    {
        if (Array.Exists(levels, hours => hours.IsOvertime(wall)))
            return true;
        if (Array.Exists(levels, hours => hours.IsClosed(wall)))
            return false;
        return Array.Find(levels, hours => hours.HasShift)?.IsInShift(wall) ?? true;
    }

    private sealed class RandomHours
    {
        private readonly DayOfWeek[] days;
        private readonly int shiftFrom;
        private readonly int shiftHours;
        private readonly (DateTime From, DateTime To)[] closed;
        private readonly (DateTime From, DateTime To)[] open;
        private readonly DateTime[][] yearly;

        public RandomHours(Random random, DateTime start)
        {
            days = random.Next(3) == 0 ? [] : [.. Enum.GetValues<DayOfWeek>().Where(_ => random.Next(4) > 0)];
            shiftFrom = random.Next(24);
            shiftHours = random.Next(1, 25);
            closed = [.. Enumerable.Range(0, random.Next(3)).Select(_ => Span())];
            open = [.. Enumerable.Range(0, random.Next(4)).Select(_ => Span())];
            yearly = [.. Enumerable.Range(0, random.Next(3)).Select(_ => Holiday())];

            (DateTime, DateTime) Span()
            {
                DateTime from = start.Date.AddHours(random.Next(-72, 144));
                return (from, from.AddMinutes(30 * random.Next(1, 80)));
            }

            // Taken from a leap year, so that 29 February is among them.
            DateTime[] Holiday()
            {
                DateTime first = new DateTime(2000, start.Month, start.Day).AddDays(random.Next(-2, 5));
                return [.. Enumerable.Range(0, random.Next(1, 4)).Select(day => first.AddDays(day))];
            }
        }

        public bool HasShift => days.Length > 0;

        public bool IsOvertime(DateTime wall) => Array.Exists(open, span => span.From <= wall && wall < span.To);

        public bool IsClosed(DateTime wall) =>
            Array.Exists(closed, span => span.From <= wall && wall < span.To)
            || yearly.Any(holiday => holiday.Any(day => day.Month == wall.Month && day.Day == wall.Day));

        public bool IsInShift(DateTime wall)
        {
            DateTime sinceItBegan = wall.AddHours(-shiftFrom);
            return days.Contains(sinceItBegan.DayOfWeek) && sinceItBegan.Hour < shiftHours;
        }

        public Dictionary<string, object?> Json()
        {
            var shift = new
            {
                days = days.Select(day => day.ToString()),
                from = $"{shiftFrom}:00",
                to = $"{(shiftFrom + shiftHours) % 24}:00",
            };
            return new()
            {
                ["shifts"] = HasShift ? new[] { shift } : null,
                ["closed"] = closed.Select(Json).Concat(yearly.Select(Json)),
                ["open"] = open.Select(Json),
            };
        }

        private static object Json((DateTime From, DateTime To) span) => new { from = span.From, to = span.To };

        private static object Json(DateTime[] holiday)
        {
            string[] texts = Array.ConvertAll(holiday, day => day.ToString("MM-dd", CultureInfo.InvariantCulture));
            return texts is [var only] ? only : new { from = texts[0], to = texts[^1] };
        }
    }
}
