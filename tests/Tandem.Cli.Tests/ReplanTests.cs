using System.Text.Json;

namespace Tandem.Cli.Tests;

/// <summary><c>--previous</c> and <c>--as-planned</c>.</summary>
public sealed class ReplanTests : IDisposable
{
    private const string Book = "order,roughing (h),finishing (h),part\nA,2,1,Hub\nB,6,2,Shaft\nC,3,1,Cap\n";
    private const string Monday = "2026-03-23T06:00";

    // As release 0.1.0 wrote it. From 06:00, M1 roughs B until 12:00 and C until 15:00, and M2 finishes C at 16:00.
    private const string MondaysPlan = """
        order,machine,roughing_start,roughing_end,finishing_start,finishing_end,roughing_start_at,roughing_end_at,finishing_start_at,finishing_end_at,part
        A,M2,0,2,2,3,2026-03-23T06:00:00+00:00,2026-03-23T08:00:00+00:00,2026-03-23T08:00:00+00:00,2026-03-23T09:00:00+00:00,Hub
        B,M1,0,6,6,8,2026-03-23T06:00:00+00:00,2026-03-23T12:00:00+00:00,2026-03-23T12:00:00+00:00,2026-03-23T14:00:00+00:00,Shaft
        C,M1,6,9,9,10,2026-03-23T12:00:00+00:00,2026-03-23T15:00:00+00:00,2026-03-23T15:00:00+00:00,2026-03-23T16:00:00+00:00,Cap
        """;

    private readonly Sandbox sandbox = new();
    private readonly string book;
    private readonly string previous;

    public ReplanTests()
    {
        book = sandbox.Write("book.csv", Book);
        previous = sandbox.Write("monday.csv", MondaysPlan);
    }

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void A_plan_in_any_format_is_moved_onto_the_new_start_unit_and_zone(string format)
    {
        string saved = sandbox.PathOf($"saved.{format}");
        Sandbox.Run("solve", book, "--start", Monday, "--time-zone", "Asia/Tokyo", "-o", saved);

        // At 10:00 A is done, and B has two of its six hours left.
        JsonElement plan = Followed(saved, "2026-03-23T10:00", "--unit", "minutes", "--time-zone", "UTC+9").Json;

        Assert.Equal("B M1 120 240, C M1 300 360", Lines(plan));
    }

    [Fact]
    public void Numbers_in_JSON_count_from_its_own_start_in_its_own_unit()
    {
        string saved = sandbox.Write(
            "saved.json",
            """
            {"unit": "minutes", "start": "2026-03-23T07:00+01:00", "orders": [
              {"order": "B", "machine": "M1", "roughingStart": 0, "roughingEnd": 360, "finishingStart": 360, "finishingEnd": 480}]}
            """
        );
        sandbox.Write("book.csv", "order,roughing (h),finishing (h)\nB,6,2\n");

        Assert.Equal("B M1 2 4", Lines(Followed(saved, "2026-03-23T10:00").Json));
    }

    [Fact]
    public void The_hours_that_a_machine_was_closed_are_not_counted_as_worked()
    {
        // B is roughed from 06:00 to 10:00, and on Tuesday from 06:00. At 07:00 one hour is left.
        string shop = sandbox.Write(
            "shop.json",
            """{"shifts": [{"days": ["Mon", "Tue"], "from": "06:00", "to": "10:00"}]}"""
        );
        sandbox.Write("book.csv", "order,roughing (h),finishing (h),machine\nB,6,2,M1\n");
        string saved = sandbox.PathOf("saved.csv");
        Sandbox.Run("solve", book, "--start", Monday, "--shop", shop, "-o", saved);

        Assert.Equal("B M1 1 3", Lines(Followed(saved, "2026-03-24T07:00", "--shop", shop).Json));
    }

    [Theory]
    [InlineData("csv", "10:00", "11:00", "B M1 1 3, C M1 4 5")]
    [InlineData("json", "10:00", "11:00", "B M1 1 3, C M1 4 5")]
    [InlineData("xlsx", "13:00", "14:00", "C M1 1 2")]
    [InlineData("json", "13:00", "14:00", "C M1 1 2")]
    [InlineData("csv", "13:00", "13:00", "B M2  1, C M1 2 3")]
    [InlineData("xlsx", "12:00", "13:00", "B M2  1, C M1 2 3")]
    public void A_replanned_plan_can_be_followed_in_its_turn(string format, string second, string third, string lines)
    {
        string saved = sandbox.PathOf($"saved.{format}");
        Followed(previous, $"2026-03-23T{second}", "-o", saved);
        sandbox.Write("book.csv", "order,roughing (h),finishing (h),status\nA,2,1,done\nB,6,2,\nC,3,1,\n");

        Assert.Equal(lines, Lines(Followed(saved, $"2026-03-23T{third}").Json));
    }

    [Theory]
    [InlineData("csv", "minutes")]
    [InlineData("json", "minutes")]
    [InlineData("xlsx", "seconds")]
    [InlineData("csv", "days")]
    public void Downtime_delays_a_task_that_was_already_running(string format, string unit)
    {
        // At 10:00 B has two hours left. M1 then stands still for half of the next hour.
        string saved = sandbox.PathOf($"saved.{format}");
        sandbox.Write("book.csv", "order,roughing (h),finishing (h)\nB,6,2\n");
        Followed(previous, "2026-03-23T10:00", "--unit", unit, "-o", saved);
        string shop = sandbox.Write(
            "shop.json",
            """{"closed": [{"from": "2026-03-23T10:15", "to": "2026-03-23T10:45"}]}"""
        );

        Assert.Equal("B M1 1.5 3.5", Lines(Followed(saved, "2026-03-23T11:00", "--shop", shop).Json));
    }

    [Fact]
    public void The_orders_that_are_left_keep_their_own_columns_and_the_others_are_named()
    {
        sandbox.Write("book.csv", Book + "D,1,1,Pin\n");
        Outcome run = Sandbox.Run(
            "solve",
            book,
            "--previous",
            previous,
            "--as-planned",
            "--start",
            "2026-03-23T10:00",
            "--format",
            "csv"
        );

        string[][] rows = [.. run.Output.Trim().Split('\n').Skip(1).Select(line => line.Trim().Split(','))];
        Assert.Equal(["B Shaft", "C Cap", "D Pin"], rows.Select(row => $"{row[0]} {row[^1]}"));
        Assert.Contains("Done as planned, and left out: \"A\".", run.Error);
        Assert.Contains("taken as not yet begun: \"D\".", run.Error);
    }

    [Fact]
    public void A_fault_is_placed_in_its_row_although_an_earlier_order_is_done()
    {
        sandbox.Write("book.csv", "order,roughing (h),finishing (h),status\nA,2,1,\nB,6,2,\nC,3,1,roughing\n");
        Outcome run = Followed(previous, "2026-03-23T10:00");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("row 4", run.Error);
    }

    [Theory]
    [InlineData("M1")]
    [InlineData("M2")]
    public void Of_two_optimal_plans_the_previous_one_is_kept_whatever_orders_came_and_went(string machine)
    {
        // Alone, B takes 8 on either machine, and the order of no length after it changes nothing.
        sandbox.Write("book.csv", "order,roughing,finishing\nB,6,2\nNew,0,0\n");
        string saved = sandbox.Write("saved.csv", $"order,machine\nGone,M1\nB,{machine}\nAlso gone,M2\n");

        Assert.StartsWith(
            $"B {machine} 6 8",
            Lines(Sandbox.Run("solve", book, "--previous", saved, "--format", "json").Json)
        );
    }

    [Theory]
    [InlineData("M5", "uses M5, which the shop no longer has")]
    [InlineData("Old lathe (M5)", "uses M5, which the shop no longer has")]
    [InlineData("Old lathe", "uses \"Old lathe\", which the shop no longer has")]
    public void A_machine_that_is_gone_only_means_that_its_order_changes(string machine, string notice)
    {
        string saved = sandbox.Write(
            "saved.csv",
            $"order,machine,finishing_machine\nA,M2,M2\nB,{machine},{machine}\nC,M1,M2\n"
        );
        Outcome run = Sandbox.Run("solve", book, "--previous", saved, "--format", "json");

        Assert.Equal("A M2 2 3, B M1 6 8, C M1 9 10", Lines(run.Json));
        Assert.Contains(notice, run.Error);
    }

    [Fact]
    public void A_plan_of_other_orders_is_pointed_out()
    {
        string other = sandbox.Write("other.csv", "order,machine\nX,M1\nY,M2\n");

        Assert.Contains("None of the orders in", Sandbox.Run("solve", book, "--previous", other).Error);
        Assert.DoesNotContain("None of the orders in", Sandbox.Run("solve", book, "--previous", previous).Error);
    }

    [Fact]
    public void Quote_fairness_and_verify_plan_only_what_is_left()
    {
        string[] replan = ["--previous", previous, "--as-planned", "--start", "2026-03-23T10:00", "--format", "json"];
        string saved = sandbox.PathOf("saved.csv");
        Sandbox.Run(["solve", book, .. replan, "-o", saved]);

        // M1 is free at 5, and M2 at 6.
        JsonElement quote = Sandbox.Run(["quote", book, .. replan, "--roughing", "1", "--finishing", "1"]).Json;
        JsonElement fairness = Sandbox.Run(["fairness", book, .. replan]).Json;
        Outcome verdict = Sandbox.Run(["verify", book, saved, .. replan]);

        Assert.Equal(7, quote.GetProperty("completion").GetInt32());
        Assert.Equal(6, fairness.GetProperty("limits")[0].GetProperty("value").GetInt32());
        Assert.Equal(0, verdict.ExitCode);
        Assert.Equal(6, verdict.Json.GetProperty("value").GetInt32());
    }

    [Theory]
    [InlineData(null, Monday, "--as-planned: there is no plan to follow; add --previous")]
    [InlineData(MondaysPlan, null, "add --start, as in --start now")]
    [InlineData("order,machine\nA,M2\nB,M1\nC,M1\n", Monday, "has no times with dates")]
    [InlineData("order,machine,roughing_start\nA,M2,0\nB,M1,0\nC,M1,6\n", Monday, "has no times with dates")]
    [InlineData("order,machine,roughing_start_at\nA,M2,2026-03-23T06:00\n", Monday, "row 2")]
    [InlineData("machine,roughing_start_at\nM2,2026-03-23T06:00\n", Monday, "does not name its orders")]
    [InlineData(MondaysPlan, "2026-03-24T06:00", "nothing left to plan")]
    public void As_planned_says_what_it_lacks(string? plan, string? start, string reason)
    {
        string[] withPlan = plan is null ? [] : ["--previous", sandbox.Write("saved.csv", plan)];
        string[] withStart = start is null ? [] : ["--start", start];
        Outcome run = Sandbox.Run(["solve", book, "--as-planned", .. withPlan, .. withStart]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(reason, run.Error);
    }

    [Fact]
    public void The_previous_plan_is_an_input_and_so_is_never_replaced()
    {
        Outcome run = Sandbox.Run("solve", book, "--previous", previous, "-o", previous);

        Assert.Contains("would replace the input", run.Error);
        Assert.Equal(MondaysPlan, File.ReadAllText(previous));
    }

    /// <summary>Each order with its roughing machine, the end of its roughing and its completion.</summary>
    private static string Lines(JsonElement plan)
    {
        string[] members = ["order", "machine", "roughingEnd", "completion"];
        IEnumerable<string> lines = plan.GetProperty("orders")
            .EnumerateArray()
            .Select(order => string.Join(' ', members.Select(member => order.GetProperty(member))));
        return string.Join(", ", lines);
    }

    private Outcome Followed(string plan, string start, params string[] more) =>
        Sandbox.Run(["solve", book, "--previous", plan, "--as-planned", "--start", start, "--format", "json", .. more]);
}
