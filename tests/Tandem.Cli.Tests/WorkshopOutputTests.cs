using System.Text.Json;
using System.Xml.Linq;

namespace Tandem.Cli.Tests;

/// <summary>What is printed and written for several machines, setups and transfers.</summary>
public sealed class WorkshopOutputTests : IDisposable
{
    // Every task is pinned, so there is one plan. M1 and M3 rough; M2 and M4 finish.
    //   A: M1 is set up 0-2 and roughs 2-6; the part travels until 7; M2 finishes 7-17.
    //   B: M3 roughs 0-3; M4 is set up 0-1 and finishes 6-8. It is complete only with A, at 17.
    //   C: M1, still set up for x, roughs 6-7; M4 is set up 8-9; the part travels until 27, and is finished 27-29.
    private const string Book = """
        order,roughing,finishing,machine,finishing_machine,family,roughing_setup,finishing_setup,transfer,due
        A,4,10,M1,M2,x,2,0,1,5
        B,3,2,M3,M4,y,0,1,3,10
        C,1,2,M1,M4,x,2,1,20,20
        """;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Csv_gains_the_finishing_machine_the_setups_and_the_completion() =>
        Assert.Equal(
            """
            order,machine,finishing_machine,roughing_setup_start,roughing_setup_end,roughing_start,roughing_end,finishing_setup_start,finishing_setup_end,finishing_start,finishing_end,completion,due,late_by,family,roughing_setup,finishing_setup,transfer
            A,M1,M2,0,2,2,6,,,7,17,17,5,12,x,2,0,1
            B,M3,M4,,,0,3,0,1,6,8,17,10,7,y,0,1,3
            C,M1,M4,,,6,7,8,9,27,29,29,20,9,x,2,1,20

            """,
            Solve("--format", "csv").Output
        );

    [Fact]
    public void Json_has_setups_only_where_one_is_done()
    {
        JsonElement plan = Solve("--format", "json").Json;

        Assert.Equal(
            """{ "order": "B", "index": 1, "machine": "M3", "finishingMachine": "M4", "roughingStart": 0, "roughingEnd": 3, "finishingSetupStart": 0, "finishingSetupEnd": 1, "finishingStart": 6, "finishingEnd": 8, "completion": 17 }""",
            plan.GetProperty("orders")[1].GetRawText()
        );
        Assert.Equal(
            ["M1 roughing 2 0 1 2 7", "M2 finishing 0 1 0 0 10", "M3 roughing 1 0 0 0 3", "M4 finishing 0 2 2 2 6"],
            plan.Rows(
                "machines",
                "machine",
                "role",
                "roughedOrders",
                "finishedOrders",
                "setups",
                "setupTime",
                "busyTime"
            )
        );
        Assert.Equal(29, plan.GetProperty("valueWithPlainRule").GetInt32());
        Assert.False(plan.TryGetProperty("valueWithAllOnM1", out _));
    }

    [Fact]
    public void A_late_order_names_its_setup_its_transfer_or_the_order_before_it() =>
        Assert.Equal(
            [
                "setup Waited for M1, being set up until 2.",
                "earlier-order Was finished at 8, but waited for the earlier order A, on M2 until 17.",
                "transfer Waited for its transfer to M4 until 27.",
            ],
            Solve("--format", "json").Json.Rows("late", "cause", "reason")
        );

    [Fact]
    public void The_terminal_has_a_line_and_a_timeline_for_each_machine()
    {
        string printed = Solve().Output;

        Assert.Contains("20.7% busy (6 of 29), finishes 2 orders, 2 setups (2)", printed);
        Assert.Matches(@"\nM1  s+▒+·+\nM3  ▒+·+\nM2  ·+█+·+\nM4  s+·+█+s+·+█+\n", printed);
        Assert.Matches(@"\nB +M3 +0 +3 +M4 +1 +6 +8 +17 +7\n", printed);
    }

    [Fact]
    public void The_chart_draws_each_task_and_setup_in_its_machines_lane()
    {
        Solve("--output", sandbox.PathOf("plan.svg"));
        XElement[] marks = [.. XElement.Load(sandbox.PathOf("plan.svg")).Descendants()];

        Assert.Equal(
            [
                "M1 0 roughing-setup",
                "M1 0 roughing",
                "M1 2 roughing",
                "M3 1 roughing",
                "M2 0 finishing",
                "M4 1 finishing-setup",
                "M4 1 finishing",
                "M4 2 finishing-setup",
                "M4 2 finishing",
            ],
            marks
                .Where(mark => mark.Attribute("data-task") is not null)
                .Select(bar =>
                    $"{LaneOf(bar)} {bar.Attribute("data-order")!.Value} {bar.Attribute("data-task")!.Value}"
                )
        );
        Assert.Contains(marks, mark => mark is { Name.LocalName: "text", Value: "Setup" });

        string LaneOf(XElement bar) =>
            marks
                .Where(mark => mark.Attribute("data-machine") is not null)
                .Last(lane => (double)lane.Attribute("y")! < (double)bar.Attribute("y")!)
                .Attribute("data-machine")!
                .Value;
    }

    [Theory]
    [InlineData("M1|M3", "", "the pin of A to M1 or M3.")]
    [InlineData("", "M4", "the pin of A to M4 for finishing.")]
    [InlineData("M1|M3", "M2|M4", "the pins of A (roughing on M1 or M3, finishing on M2 or M4).")]
    public void A_conflict_names_the_pins_of_either_task(string roughers, string finishers, string expected)
    {
        // Only roughing and finishing on M2 meets the deadline: a transfer takes 9, and so does finishing on M4.
        string book = sandbox.Write(
            "pinned.csv",
            $"order,roughing,finishing,finishing_m4,transfer,deadline,machine,finishing_machine\nA,1,1,9,9,2,{roughers},{finishers}\n"
        );
        Outcome run = Sandbox.Run("solve", book, "--roughers", "2", "--finishers", "2", "--format", "json");

        Assert.Contains(expected, run.Json.GetProperty("conflict").GetProperty("reason").GetString());
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void Every_written_plan_is_read_back_as_valid(string format)
    {
        var random = new Random(11);
        for (int trial = 0; trial < 60; trial++)
        {
            string book = sandbox.Write("random.csv", RandomBook(random));
            string plan = sandbox.PathOf($"plan.{format}");
            string[] options =
            [
                $"--roughers={random.Next(1, 3)}",
                $"--finishers={random.Next(1, 3)}",
                $"--overtake={random.GetItems(["0", "1", "any"], 1)[0]}",
                "--objective=weighted-completion",
                "--unit=hours",
                .. random.Next(2) == 0 ? ["--start=2026-03-28T06:00"] : Array.Empty<string>(),
            ];
            Outcome solved = Sandbox.Run(["solve", book, "--output", plan, .. options]);
            Outcome verified = Sandbox.Run(["verify", book, plan, .. options]);

            Assert.True(
                verified.Output.StartsWith("The plan is valid", StringComparison.Ordinal)
                    && verified.Output.Contains(", proven optimal"),
                $"Trial {trial}, {string.Join(' ', options)}: {solved.Error}{verified.Output}{verified.Error}{File.ReadAllText(book)}"
            );
        }
    }

    // Labels repeat, minutes in hours give thirds, and two of the user's own columns have names that a plan uses.
    private static string RandomBook(Random random)
    {
        string[] optional = ["roughing_setup", "finishing_setup", "transfer", "due", "index", "completion"];
        string[] numbers = ["roughing", "finishing", .. optional.Where(_ => random.Next(2) == 0)];
        List<string> lines = [$"order,family,{string.Join(',', numbers)}"];
        for (int left = random.Next(2, 6); left > 0; left--)
        {
            IEnumerable<string> cells = numbers.Select(name =>
                name == "index" ? $"{left}" : $"{20 * random.Next(6)} min"
            );
            lines.Add($"J{random.Next(3)},f{random.Next(2)},{string.Join(',', cells)}");
        }

        return string.Join('\n', lines);
    }

    private Outcome Solve(params string[] options) =>
        Sandbox.Run(["solve", sandbox.Write("book.csv", Book), "--roughers", "2", "--finishers", "2", .. options]);
}
