using System.Globalization;
using System.Text.Json;

namespace Tandem.Files.Tests;

/// <summary>
/// Plans under random calendars against a shop that is stepped a minute at a time. The simulation knows Berlin's two
/// clock changes of 2026 by heart, so it shares neither code nor time zone data with the product.
/// </summary>
public class CalendarSimulationTests
{
    private static readonly DateTime Spring = new(2026, 3, 29, 1, 0, 0),
        Autumn = new(2026, 10, 25, 1, 0, 0);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Plans_agree_with_a_simulation_across_a_clock_change(bool inSpring)
    {
        DateTime change = inSpring ? Spring : Autumn;
        int crossings = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            DateTime start = change.AddMinutes(-random.Next(120, 2000));
            SimulatedMachine m1 = new(random, start),
                m2 = new(random, start);
            Shop shop = ShopReader.Read(
                JsonSerializer.SerializeToUtf8Bytes(
                    new { timeZone = "Europe/Berlin", machines = new { M1 = m1.Json(), M2 = m2.Json() } }
                ),
                "shop"
            );
            (int A, int B, int Release)[] orders =
            [
                .. Enumerable
                    .Range(0, 5)
                    .Select(_ =>
                        (
                            random.Next(5) * random.Next(120),
                            random.Next(5) * random.Next(80),
                            random.Next(2) * random.Next(900)
                        )
                    ),
            ];
            LoadedBook loaded = Typed.Read(
                "a,b,release\n" + string.Concat(orders.Select(order => $"{order.A},{order.B},{order.Release}\n")),
                new()
                {
                    Unit = TimeUnit.Minutes,
                    Start = Text(Wall(start)),
                    Shop = shop,
                    LastRow = LastRow.Order,
                }
            );

            Solution solution = Solver.Solve(
                loaded.Book,
                new SolveOptions
                {
                    M1Closed = shop.Closed(Machine.M1, loaded.Clock),
                    M2Closed = shop.Closed(Machine.M2, loaded.Clock),
                },
                default
            );
            int[] ends = Completions(j => solution.Plan![j].Machine == Machine.M1);
            Assert.Equal(ends.Select(end => (Rational)end), solution.Plan!.Select(line => line.FinishingEnd));
            Assert.Equal(
                Enumerable.Range(0, 32).Min(choice => Completions(j => ((choice >> j) & 1) == 1)[^1]),
                solution.Value
            );
            Assert.Equal(ends.Select(end => Wall(start.AddMinutes(end))), ends.Select(end => loaded.Clock!.Local(end)));
            if (start.AddMinutes(ends[^1]) > change)
                crossings++;

            int[] Completions(Predicate<int> isOnM1)
            {
                int h = 0,
                    c = 0;
                return
                [
                    .. orders.Select(
                        (order, j) =>
                            c = isOnM1(j)
                                ? m2.Work(Math.Max(c, h = m1.Work(Math.Max(h, order.Release), order.A)), order.B)
                                : m2.Work(Math.Max(c, order.Release), order.A + order.B)
                    ),
                ];
            }
        }

        Assert.InRange(crossings, 40, 60);
    }

    private static DateTime Wall(DateTime utc) => utc.AddHours(utc >= Spring && utc < Autumn ? 2 : 1);

    private static string Text(DateTime wall) => wall.ToString("yyyy-MM-ddTHH:mm", CultureInfo.InvariantCulture);

    private sealed class SimulatedMachine
    {
        private readonly (DayOfWeek[] Days, TimeOnly From, TimeOnly To)[] shifts;
        private readonly (DateTime From, DateTime To) downtime;
        private readonly DateTime start;
        private readonly List<bool> isOpen = [];

        public SimulatedMachine(Random random, DateTime start)
        {
            this.start = start;
            shifts =
            [
                .. Enumerable
                    .Range(0, random.Next(4))
                    .Select(_ =>
                        (
                            Enum.GetValues<DayOfWeek>()
                                .Where(day => day == DayOfWeek.Saturday || random.Next(4) > 0)
                                .ToArray(),
                            Time(),
                            Time()
                        )
                    ),
            ];
            DateTime from = start.Date.AddDays(random.Next(3)) + Time().ToTimeSpan();
            downtime = (from, from.Date.AddDays(1) + Time().ToTimeSpan());

            // The hour from 02:00 is left out: a wall clock alone cannot say when a shift that begins in it does.
            TimeOnly Time() => new((3 + random.Next(23)) % 24, 15 * random.Next(4));
        }

        public object Json() =>
            new
            {
                shifts = shifts.Length == 0
                    ? null
                    : shifts.Select(shift => new
                    {
                        days = shift.Days.Select(day => day.ToString()[..3]),
                        from = $"{shift.From:HH:mm}",
                        to = $"{shift.To:HH:mm}",
                    }),
                closed = new[] { new { from = Text(downtime.From), to = Text(downtime.To) } },
            };

        public int Work(int now, int minutes)
        {
            for (; minutes > 0; now++)
            {
                while (isOpen.Count <= now)
                    isOpen.Add(IsOpen(Wall(start.AddMinutes(isOpen.Count))));
                if (isOpen[now])
                    minutes--;
            }

            return now;
        }

        private bool IsOpen(DateTime wall)
        {
            var time = TimeOnly.FromDateTime(wall);
            return (wall < downtime.From || wall >= downtime.To)
                && (
                    shifts.Length == 0
                    || shifts.Any(shift =>
                        shift.To > shift.From
                            ? shift.Days.Contains(wall.DayOfWeek) && time >= shift.From && time < shift.To
                            : (shift.Days.Contains(wall.DayOfWeek) && time >= shift.From)
                                || (shift.Days.Contains(wall.AddDays(-1).DayOfWeek) && time < shift.To)
                    )
                );
        }
    }
}
