using System.Text.Json;

namespace Tandem.Cli.Tests;

/// <summary>Follows a plan from replan to replan, through its files, in a shop with shifts, setups and four machines.</summary>
public sealed class FollowedPlanTests : IDisposable
{
    private const string Shop = """
        {"timeZone": "Europe/Berlin", "shifts": [{"days": ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat"], "from": "06:00", "to": "14:00"}]}
        """;

    private static readonly string[] Formats = ["csv", "json", "xlsx"];
    private static readonly string[] Units = ["minutes", "hours"];

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Nothing_moves_from_one_replan_to_the_next_unless_the_plan_ends_sooner()
    {
        int steady = 0;
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            string[] rows = [.. Enumerable.Range(0, 6).Select(order => RandomRow(random, order))];

            // A Friday, so that the clocks change while the plan runs.
            var start = new DateTimeOffset(2026, 3, 27, 6, 0, 0, TimeSpan.FromHours(1));
            string file = sandbox.PathOf("first.json");
            Dictionary<string, DateTimeOffset> promised = Plan(rows, start, "-o", file);
            for (int replan = 0; replan < 3; replan++)
            {
                DateTimeOffset end = promised.Values.Max();
                start = start.AddMinutes(10 * random.Next((int)(end - start).TotalMinutes / 10));
                string[] left = [.. rows.Where(row => promised.ContainsKey(row.Split(',')[0]))];
                string next = sandbox.PathOf($"{replan}.{Formats[random.Next(3)]}");
                Dictionary<string, DateTimeOffset> planned = Plan(
                    left,
                    start,
                    "--previous",
                    file,
                    "--as-planned",
                    "--unit",
                    Units[random.Next(2)],
                    "-o",
                    next
                );

                Assert.True(planned.Values.Max() <= end, $"Seed {seed}, replan {replan} ends later.");
                if (planned.Values.Max() == end)
                {
                    Assert.All(planned, order => Assert.Equal(promised[order.Key], order.Value));
                    steady++;
                }

                promised = planned;
                file = next;
            }
        }

        Assert.InRange(steady, 45, 60);
    }

    private static string RandomRow(Random random, int order)
    {
        int[] minutes =
        [
            10 * random.Next(1, 40),
            10 * random.Next(1, 25),
            20 * random.Next(3),
            20 * random.Next(3),
            30 * random.Next(4),
        ];
        return $"J{order},F{random.Next(2)},{string.Join(',', minutes)}";
    }

    /// <summary>When each order is finished.</summary>
    private Dictionary<string, DateTimeOffset> Plan(string[] rows, DateTimeOffset start, params string[] more)
    {
        const string Header =
            "order,family,roughing (min),finishing (min),roughing_setup (min),finishing_setup (min),transfer (min)";
        string book = sandbox.Write("book.csv", string.Join('\n', [Header, .. rows]));
        string[] shop = ["--shop", sandbox.Write("shop.json", Shop), "--roughers", "2", "--finishers", "2"];
        Outcome run = Sandbox.Run([
            "solve",
            book,
            .. shop,
            "--start",
            $"{start:yyyy-MM-ddTHH:mmzzz}",
            "--format",
            "json",
            .. more,
        ]);

        Assert.True(run.ExitCode == 0, run.Error);
        JsonElement orders = run.Json.GetProperty("orders");
        return orders
            .EnumerateArray()
            .ToDictionary(
                order => order.GetProperty("order").GetString()!,
                order => order.GetProperty("finishingEndAt").GetDateTimeOffset()
            );
    }
}
