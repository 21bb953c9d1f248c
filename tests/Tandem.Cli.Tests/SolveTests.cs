using System.Text;
using System.Text.Json;

namespace Tandem.Cli.Tests;

public sealed class SolveTests : IDisposable
{
    // Roughing J1 on M2 gives 4 + 2 + 3 = 9. With both on M1, J2 is roughed by 9 and done at 12.
    internal const string TwoOrders = "order,roughing,finishing\nJ1,4,2\nJ2,5,3\n";

    // B can finish by 9 only if A is roughed on M2, and A is pinned to M1.
    internal const string Impossible = "order,roughing,finishing,deadline,machine\nA,4,2,,M1\nB,5,3,9,\n";

    private readonly Sandbox sandbox = new();

    public static string Varied(int orders) =>
        "order,roughing,finishing,weight\n"
        + string.Concat(
            Enumerable.Range(1, orders).Select(j => $"J{j},{1 + (j * 37 % 99)},{1 + (j * 11 % 30)},{1 + (j % 7)}\n")
        );

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void The_summary_of_a_long_plan_shows_each_machine_in_its_own_lane()
    {
        string rows = string.Concat(Enumerable.Repeat("2,2,M1\n", 30_000));
        string book = sandbox.Write("book.csv", "roughing,finishing,machine\n" + rows);
        Outcome outcome = Sandbox.Run("solve", book, "-o", sandbox.PathOf("plan.csv"));

        Assert.Matches("\nM1  ▒{72}\nM2  █{72}\n", outcome.Output);
    }

    [Fact]
    public void Json_has_the_summary_before_the_orders()
    {
        Outcome run = Solve(TwoOrders, "--format", "json");
        JsonElement plan = run.Json;

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal(
            ["formatVersion=1", "objective=makespan", "algorithm=auto", "status=optimal", "value=9", "lowerBound=9"],
            plan.EnumerateObject().Take(6).Select(member => $"{member.Name}={member.Value}")
        );
        Assert.Equal((12, 3), (plan.GetProperty("valueWithAllOnM1").GetInt32(), plan.GetProperty("saving").GetInt32()));
        Assert.Equal("orders", plan.EnumerateObject().Last().Name);
        Assert.Equal(
            """{ "order": "J2", "index": 1, "machine": "M1", "finishingMachine": "M2", "roughingStart": 0, "roughingEnd": 5, "finishingStart": 6, "finishingEnd": 9, "completion": 9 }""",
            plan.GetProperty("orders")[1].GetRawText()
        );
    }

    [Fact]
    public void A_dash_reads_standard_input()
    {
        Outcome run = Sandbox.Run(["solve", "-", "--format", "csv"], terminal =>
            terminal with
            {
                Input = new MemoryStream(Encoding.UTF8.GetBytes(TwoOrders)),
            }
        );

        Assert.Equal(
            new Outcome(
                0,
                "order,machine,roughing_start,roughing_end,finishing_start,finishing_end\nJ1,M2,0,4,4,6\nJ2,M1,0,5,6,9\n",
                ""
            ),
            run
        );
    }

    [Theory]
    [InlineData("cpm")]
    [InlineData("branch-and-bound")]
    [InlineData("harmony-search")]
    public void The_papers_algorithms_find_the_same_optimum(string algorithm)
    {
        JsonElement plan = Solve(
            Varied(8),
            "--algorithm",
            algorithm,
            "--objective",
            "weighted-completion",
            "--format",
            "json"
        ).Json;

        Assert.Equal(
            Solve(Varied(8), "--objective", "weighted-completion", "--format", "json")
                .Json.GetProperty("value")
                .GetInt32(),
            plan.GetProperty("value").GetInt32()
        );
        Assert.Equal(algorithm, plan.GetProperty("algorithm").GetString());
        Assert.Equal(algorithm == "cpm", plan.TryGetProperty("modules", out _));
    }

    [Fact]
    public void Cpm_lists_its_modules() =>
        Assert.Contains("J1 to J2: starts on M2, load 5, lag 4", Solve(TwoOrders, "--algorithm", "cpm").Output);

    [Fact]
    public void The_seed_decides_harmony_search()
    {
        Assert.Equal(With("1"), With("1"));
        Assert.NotEqual(With("1"), With("2"));

        string With(string seed) =>
            Solve(
                Varied(200),
                "--algorithm",
                "harmony-search",
                "--improvisations",
                "2000",
                "--objective",
                "weighted-completion",
                "--seed",
                seed,
                "--format",
                "csv"
            ).Output;
    }

    [Fact]
    public void A_plan_that_is_not_proven_states_its_gap_in_every_format()
    {
        string[] greedy = ["--algorithm", "greedy", "--objective", "weighted-completion"];
        JsonElement plan = Solve(Varied(50), [.. greedy, "--format", "json"]).Json;

        Assert.Equal("feasible", plan.GetProperty("status").GetString());
        Assert.True(plan.GetProperty("lowerBound").GetDecimal() < plan.GetProperty("value").GetDecimal());
        Assert.Contains("not proven (gap ", Solve(Varied(50), greedy).Output);
        Assert.Contains("not proven (gap ", Solve(Varied(50), [.. greedy, "--format", "csv"]).Error);
    }

    [Theory]
    [InlineData("--time-limit", "0", "time-limit")]
    [InlineData("--memory-limit", "1KB", "memory-limit")]
    [InlineData("--gap", "100%", "gap")]
    public void A_limit_still_gives_a_plan(string option, string value, string stopReason)
    {
        Outcome run = Solve(Varied(3000), option, value, "--objective", "weighted-completion", "--format", "json");

        Assert.Equal(
            (0, "feasible", stopReason),
            (run.ExitCode, run.Json.GetProperty("status").GetString(), run.Json.GetProperty("stopReason").GetString())
        );
    }

    [Fact]
    public void An_impossible_book_exits_1_with_its_conflict()
    {
        Outcome run = Solve(Impossible, "--format", "json");
        JsonElement conflict = run.Json.GetProperty("conflict");

        Assert.Equal((1, "infeasible"), (run.ExitCode, run.Json.GetProperty("status").GetString()));
        Assert.Equal(
            ("B", 12),
            (conflict.GetProperty("order").GetString(), conflict.GetProperty("earliestCompletion").GetInt32())
        );
        Assert.Equal(
            "A",
            Assert.Single(conflict.GetProperty("pins").EnumerateArray()).GetProperty("order").GetString()
        );
        Assert.Contains("In conflict: the deadline of B (9) and the pin of A to M1.", Solve(Impossible).Output);
    }

    [Fact]
    public void No_plan_and_no_proof_exits_3()
    {
        Outcome run = Solve(
            "order,roughing,finishing,deadline\n"
                + string.Concat(
                    Enumerable.Range(1, 40).Select(j => $"J{j},{1 + (j * 37 % 99)},9,{(j == 40 ? 1250 : 9999)}\n")
                ),
            "--algorithm",
            "greedy"
        );

        Assert.Equal(3, run.ExitCode);
        Assert.StartsWith("No plan was found\n", run.Output);
    }

    [Fact]
    public void Ready_times_and_dates_reach_the_plan_and_explain_a_late_order()
    {
        JsonElement plan = Solve(
            "order,roughing,finishing,due\nA,1,2,2026-03-27T09:00\n",
            "--unit",
            "hours",
            "--start",
            "2026-03-27T06:00",
            "--time-zone",
            "Asia/Tokyo",
            "--m2-ready",
            "2026-03-27T10:30",
            "--format",
            "json"
        ).Json;
        JsonElement late = plan.GetProperty("late")[0];

        Assert.Equal(
            "2026-03-27T12:30:00+09:00",
            plan.GetProperty("orders")[0].GetProperty("finishingEndAt").GetString()
        );
        Assert.Equal(
            (3.5m, "machine-not-ready"),
            (late.GetProperty("lateness").GetDecimal(), late.GetProperty("cause").GetString())
        );
        Assert.Equal("Waited for M2, not ready until Fri 27 Mar 10:30.", late.GetProperty("reason").GetString());
    }

    [Fact]
    public void The_readers_options_are_passed_on_and_its_notices_go_to_standard_error()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        File.WriteAllBytes(
            sandbox.PathOf("book.csv"),
            Encoding.GetEncoding("gb18030").GetBytes("order;Drehen;finishing;due;colour\n轴;1,250;1;03/04/2026;red\n")
        );

        Outcome run = Sandbox.Run(
            "solve",
            sandbox.PathOf("book.csv"),
            "--encoding",
            "gb18030",
            "--column",
            "roughing=Drehen",
            "--decimal-separator",
            ",",
            "--date-order",
            "mdy",
            "--unit",
            "days",
            "--start",
            "2026-03-03T00:00",
            "--last-row",
            "order",
            "--objective",
            "max-lateness",
            "--format",
            "json"
        );

        // Done after 2.25 days, and due at the end of March 4, which is day 2.
        Assert.Equal(
            (0.25m, "轴"),
            (
                run.Json.GetProperty("value").GetDecimal(),
                run.Json.GetProperty("orders")[0].GetProperty("order").GetString()
            )
        );
        Assert.Contains("colour", run.Error);
        Assert.DoesNotContain("colour", run.Output);
    }

    [Fact]
    public void A_long_plan_is_abridged_on_a_screen_only()
    {
        string book = sandbox.Write("book.csv", Varied(300));
        string screen = Sandbox.Run(["solve", book], terminal => terminal with { ScreenWidth = 80 }).Output;

        Assert.Contains("\nJ150 ", Sandbox.Run("solve", book).Output);
        Assert.DoesNotContain("\nJ150 ", screen);
        Assert.Contains("280 more orders", screen);
        Assert.Contains("\nJ300 ", screen);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("csv")]
    [InlineData("json")]
    public void No_label_or_header_can_steer_a_screen(string format)
    {
        string book = sandbox.Write("book.csv", "order,roughing,finishing,due,\e[2J\n\e[31m[red]\u009B,1,1,0,x\n");
        Outcome run = Sandbox.Run(["solve", book, "--format", format], terminal => terminal with { ScreenWidth = 80 });

        Assert.Contains(@"\u001B[31m[red]\u009B", run.Output);
        Assert.DoesNotContain(run.Output + run.Error, letter => letter is '\e' or '\u009B');
    }

    [Fact]
    public void Wide_characters_keep_the_columns_aligned()
    {
        string table = Solve("order,roughing,finishing,machine\n订单一,1,1,M1\nab,1,1,M1\n").Output;

        Assert.Contains("\n订单一  M1 ", table);
        Assert.Contains("\nab      M1 ", table);
    }

    [Fact]
    public void Stats_go_to_standard_error_and_leave_the_result_alone()
    {
        Outcome run = Solve(Varied(100), "--stats", "--format", "json");

        Assert.Equal(Solve(Varied(100), "--format", "json").Output, run.Output);
        Assert.Matches(@"methods +\w", run.Error);
        Assert.Matches(@"vector width +\w", run.Error);
    }

    private Outcome Solve(string book, params string[] options) =>
        Sandbox.Run(["solve", sandbox.Write("book.csv", book), .. options]);
}
