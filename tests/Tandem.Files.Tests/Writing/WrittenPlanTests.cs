using System.Text.Json;

namespace Tandem.Files.Tests;

public class WrittenPlanTests
{
    [Theory]
    [InlineData(4096)]
    [InlineData(4097)]
    [InlineData(8192)]
    [InlineData(25_000)]
    [InlineData(30_000)]
    public void A_plan_that_is_spelled_in_batches_has_every_order_once_and_in_sequence(int orders)
    {
        PlanDocument document = Documents.Long(orders);
        JsonElement written = JsonElement.Parse(document.Bytes(OutputFormat.Json)).GetProperty("orders");

        Assert.Equal(
            document.Plan.Select(order => $"{order.Index} {order.FinishingEnd}"),
            written
                .EnumerateArray()
                .Select(order => $"{order.GetProperty("index")} {order.GetProperty("finishingEnd")}")
        );
        Assert.Equal(
            document.Plan.Select(order =>
                $"{order.Label},{order.Machine},{order.RoughingStart},{order.RoughingEnd},{order.FinishingStart},{order.FinishingEnd}"
            ),
            document.Text(OutputFormat.Csv).Split('\n')[1..^1]
        );
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void Every_written_plan_passes_the_verifier(string format)
    {
        var random = new Random(4);
        for (int trial = 0; trial < 150; trial++)
        {
            // Minutes in hours give thirds; seconds in days give decimals that end late; the long durations give over 15 digits.
            (TimeUnit unit, Func<string> duration) = (trial % 5) switch
            {
                0 => (TimeUnit.Minutes, () => $"{random.Next(200)}"),
                1 => (TimeUnit.Hours, () => $"{10 * random.Next(30)} min"),
                2 => (TimeUnit.Days, () => $"{9 * random.Next(2000)} s"),
                3 => (TimeUnit.Hours, () => $"{random.Next(3) * 20} min"),
                _ => (TimeUnit.Seconds, (Func<string>)(() => $"{random.Next(900_000)}.{random.Next(1_000_000):D6}")),
            };
            bool hasClock = random.Next(2) == 0,
                hasDue = random.Next(2) == 0;
            string book = JsonSerializer.Serialize(
                Enumerable
                    .Range(0, random.Next(1, 12))
                    .Select(j => new Dictionary<string, string>
                    {
                        ["order"] = random.GetItems(Documents.HostileLabels, 1)[0],
                        ["roughing"] = duration(),
                        ["finishing"] = duration(),
                        ["release"] =
                            random.Next(3) == 0 ? duration()
                            : trial % 5 == 4 && !hasClock ? "123456789012.000001"
                            : "",
                        ["due"] = hasDue ? duration() : "",
                        ["finishing_end"] = "last week's",
                        ["Remark"] = random.GetItems(Documents.HostileLabels, 1)[0],
                    })
            );
            PlanDocument document = Documents.Of(
                book,
                new ReadOptions
                {
                    Unit = unit,
                    Start = hasClock ? "2026-03-28T06:00" : null,
                    Shop = hasClock && random.Next(2) == 0 ? Documents.DayShift : null,
                    LastRow = LastRow.Order,
                }
            );

            LoadedPlan read = PlanReader.Read(
                document.Bytes(Spelling.Parse<OutputFormat>(Setting.Format, format)),
                "plan",
                document.Source
            );
            Verification verification = Verifier.Verify(
                document.Source.Book,
                read.Orders,
                Documents.OptionsOf(document.Source)
            );
            Assert.True(verification.IsValid, $"Trial {trial}: {string.Join(' ', verification.Violations)}\n{book}");
            Assert.Equal(document.Solution.Value, verification.Value);
            Assert.All(read.Orders, line =>
                Assert.True(line is { Label: not null, RoughingStart: not null, FinishingEnd: not null })
            );
        }
    }

    [Fact]
    public void Csv_has_the_times_on_the_clock_the_lateness_and_the_other_columns()
    {
        // The clocks go forward at 02:00, so 90 minutes after 01:00 is 03:30.
        PlanDocument document = Documents.Of(
            "order,roughing,finishing,due,machine,customer,balance\n=A1,30,60,80,M1,\"Meyer, Sons\",-12.5\nB,10,5,,M1,@x,3\n",
            new ReadOptions
            {
                Unit = TimeUnit.Minutes,
                Start = "2026-03-29T01:00",
                TimeZone = "Europe/Berlin",
            }
        );

        Assert.Equal(
            """
            order,machine,roughing_start,roughing_end,finishing_start,finishing_end,roughing_start_at,roughing_end_at,finishing_start_at,finishing_end_at,due,due_at,late_by,customer,balance
            '=A1,M1,0,30,30,90,2026-03-29T01:00:00+01:00,2026-03-29T01:30:00+01:00,2026-03-29T01:30:00+01:00,2026-03-29T03:30:00+02:00,80,2026-03-29T03:20:00+02:00,10,"Meyer, Sons",-12.5
            B,M1,30,40,90,95,2026-03-29T01:30:00+01:00,2026-03-29T01:40:00+01:00,2026-03-29T03:30:00+02:00,2026-03-29T03:35:00+02:00,,,,'@x,3

            """,
            document.Text(OutputFormat.Csv)
        );
    }

    [Fact]
    public void Json_keeps_every_label_and_holds_no_raw_control_character()
    {
        string json = Documents.Hostile().Text(OutputFormat.Json);

        Assert.Equal(
            Documents.HostileLabels,
            JsonElement
                .Parse(json)
                .GetProperty("orders")
                .EnumerateArray()
                .Select(order => order.GetProperty("order").GetString())
        );
        Assert.DoesNotContain(json, letter => char.IsControl(letter) && letter != '\n');
    }

    [Fact]
    public void Json_writes_every_digit_of_a_value_past_decimal()
    {
        // 100,000 orders on M2 complete at 10^12 × (1, 2, …), so the sum is 10^21 × 5,000,050,000.
        var orders = new OrderBook(
            Enumerable.Repeat(new Order("J", 0, 1_000_000_000_000) { Weight = 1_000_000_000 }, 100_000)
        );
        Solution solution = Solver.Solve(
            orders,
            new SolveOptions { Objective = Objective.WeightedCompletion, Algorithm = Algorithm.Greedy }
        );
        PlanDocument document = Documents.Long(100_000) with { Solution = solution };

        Assert.Equal(
            "5000050000" + new string('0', 21),
            JsonElement.Parse(document.Bytes(OutputFormat.Json)).GetProperty("value").GetRawText()
        );
    }

    [Fact]
    public void Busy_time_is_measured_against_open_time()
    {
        // M1 roughs 8 + 2 hours and M2 then finishes in 3, so the plan ends 8 + 5 open hours after the start.
        PlanDocument document = Documents.Of(
            "roughing,finishing,machine\n10,3,M1\n",
            new ReadOptions
            {
                Unit = TimeUnit.Hours,
                Start = "2026-03-23T06:00",
                Shop = Documents.DayShift,
            }
        );

        Assert.Equal(new MachineLoad(1, 0, 10, 13), document.LoadOf(Machine.M1));
        Assert.Equal(new MachineLoad(0, 1, 3, 13), document.LoadOf(Machine.M2));
    }
}
