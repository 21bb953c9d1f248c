using System.Text.Json;

namespace Tandem.Cli.Tests;

/// <summary>What is printed and written for work under way, for changes, and for the conflicts that a morning brings.</summary>
public sealed class ProgressOutputTests : IDisposable
{
    // M1 ends B's roughing at 1. M2 ends C's finishing at 3, and then finishes A by 5 and B by 7. C is complete with B.
    private const string Book = """
        order,roughing,finishing,machine,status,remaining
        A,4,2,,roughed,
        B,4,2,M1,roughing,1
        C,4,5,,finishing,3
        """;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void The_table_says_what_is_under_way_and_leaves_out_what_is_done() =>
        Assert.EndsWith(
            """
            Order  Status     Roughed on  Roughing  until  Finishing  until  Done
            A      roughed                                         3      5     5
            B      roughing   M1                 0      1          5      7     7
            C      finishing                                       0      3     7

            """,
            Solve(Book).Output
        );

    [Fact]
    public void Json_has_the_status_and_null_for_the_times_of_a_done_task() =>
        Assert.Equal(
            ["roughed  3", "roughing 1 5", "finishing  0"],
            Solve(Book, "--format", "json").Json.Rows("orders", "status", "roughingEnd", "finishingStart")
        );

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.json")]
    [InlineData("plan.xlsx")]
    public void A_plan_of_work_under_way_reads_back(string file)
    {
        string[] clock = ["--unit", "hours", "--start", "2026-03-23T06:00"];
        Solve(Book, [.. clock, "--output", sandbox.PathOf(file)]);

        Outcome verified = Sandbox.Run(["verify", sandbox.PathOf("book.csv"), sandbox.PathOf(file), .. clock]);

        Assert.Equal("The plan is valid\nMakespan 7 h, proven optimal.\n", verified.Output);
        Assert.Equal("", verified.Error);
    }

    [Fact]
    public void The_table_and_the_json_list_what_changed()
    {
        // A was made on M2 by 6, and B was done at 8. Now M1 roughs A until 4 and B until 9, so B is done at 11.
        string previous = sandbox.PathOf("previous.csv");
        Solve("order,roughing,finishing,machine\nA,4,2,M2\nB,5,2,M1\n", "--output", previous);
        const string Edited = "order,roughing,finishing,machine\nA,4,2,M1\nB,5,2,M1\n";

        JsonElement plan = Solve(Edited, "--previous", previous, "--format", "json").Json;

        Assert.Equal(["0 A M1 0", "1 B M1 3"], plan.Rows("changes", "index", "order", "machine", "delay"));
        Assert.Equal("M2", plan.GetProperty("changes")[0].GetProperty("previousMachine").GetString());
        Assert.False(plan.GetProperty("changes")[1].TryGetProperty("previousMachine", out _));
        Assert.Contains(
            "Changes from the previous plan\n  A: roughed on M1 instead of M2\n  B: done 3 later\n",
            Solve(Edited, "--previous", previous).Output
        );
    }

    [Fact]
    public void A_conflict_names_the_release_that_causes_it()
    {
        JsonElement conflict = Conflict("order,roughing,finishing,release,deadline\nA,1,1,5,\nB,1,1,,6\n");

        Assert.Equal(["0 A"], conflict.Rows("releases", "index", "order"));
        Assert.Contains("the deadline of B (6) and the release of A (5).", conflict.GetProperty("reason").GetString());
    }

    [Fact]
    public void A_conflict_names_the_ready_time_that_causes_it()
    {
        JsonElement conflict = Conflict("order,roughing,finishing,deadline\nA,1,1,6\n", "--m2-ready", "8");

        Assert.Equal("M2", Assert.Single(conflict.GetProperty("machines").EnumerateArray()).GetString());
        Assert.Contains("and the ready time of M2 (8).", conflict.GetProperty("reason").GetString());
    }

    [Fact]
    public void A_conflict_names_the_running_task_that_causes_it() =>
        Assert.Contains(
            "and B running on M2.",
            Conflict("order,roughing,finishing,deadline,status\nA,1,1,6,\nB,1,9,,finishing\n")
                .GetProperty("reason")
                .GetString()
        );

    private JsonElement Conflict(string book, params string[] options) =>
        Solve(book, [.. options, "--format", "json"]).Json.GetProperty("conflict");

    private Outcome Solve(string book, params string[] options) =>
        Sandbox.Run(["solve", sandbox.Write("book.csv", book), .. options]);
}
