using System.Text.Json;

namespace Tandem.Cli.Tests;

public sealed class VerifyTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Machines_alone_get_their_value_and_distance_from_the_optimum()
    {
        const string Plan = "order,machine\nJ1,M1\nJ2,M1\n";
        JsonElement answer = Verify(SolveTests.TwoOrders, Plan, "--format", "json").Json;

        Assert.Equal(
            new Outcome(0, "The plan is valid\nMakespan 12, 3 (33.3%) above the optimum of 9.\n", ""),
            Verify(SolveTests.TwoOrders, Plan)
        );
        Assert.Equal(
            ["True", "12", "9", "3"],
            new[] { "valid", "value", "optimum", "distance" }.Select(name => answer.GetProperty(name).ToString())
        );
    }

    [Fact]
    public void Each_violation_is_named_with_its_row()
    {
        const string Plan = "order,machine,roughing_start,finishing_start\nJ1,M1,0,3\nJ2,M1,2,9\n";
        Outcome run = Verify(SolveTests.TwoOrders, Plan, "--format", "json");

        Assert.Equal(1, run.ExitCode);
        Assert.Equal(
            ["precedence J1 2", "overlap J2 3"],
            run.Json.GetProperty("violations")
                .EnumerateArray()
                .Select(found => $"{found.GetProperty("kind")} {found.GetProperty("order")} {found.GetProperty("row")}")
        );
        Assert.Equal(JsonValueKind.Null, run.Json.GetProperty("distance").ValueKind);
        Assert.Contains(
            "Row 3: J2 starts roughing at 2, but M1 is busy with J1 until 4.",
            Verify(SolveTests.TwoOrders, Plan).Output
        );
    }

    [Fact]
    public void A_plan_that_lacks_an_order_is_a_violation()
    {
        Outcome run = Verify(SolveTests.TwoOrders, "order,machine\nJ1,M1\n");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("J2", run.Output);
    }

    [Fact]
    public void Without_a_proof_the_distance_is_only_an_upper_limit()
    {
        string plan = "machine\n" + string.Concat(Enumerable.Repeat("M1\n", 500));
        string[] options = ["--objective", "weighted-completion", "--time-limit", "0"];

        Assert.Contains("at most", Verify(SolveTests.Varied(500), plan, options).Output);
        Assert.Equal(
            JsonValueKind.Null,
            Verify(SolveTests.Varied(500), plan, [.. options, "--format", "json"]).Json.GetProperty("optimum").ValueKind
        );
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    [InlineData("plan.json")]
    public void A_solved_plan_with_thirds_verifies_as_optimal(string name)
    {
        // The first order is done on M2 in 30 minutes, and the second, roughed meanwhile, 40 minutes later.
        string book = sandbox.Write("book.csv", "order,roughing,finishing\n=1+1,20 min,10 min\n<b>,20 min,40 min\n");
        Sandbox.Run("solve", book, "--unit", "hours", "-o", sandbox.PathOf(name));

        Assert.Equal(
            "The plan is valid\nMakespan 1 h 10 min, proven optimal.\n",
            Sandbox.Run("verify", book, sandbox.PathOf(name), "--unit", "hours").Output
        );
    }

    private Outcome Verify(string book, string plan, params string[] options) =>
        Sandbox.Run(["verify", sandbox.Write("book.csv", book), sandbox.Write("plan.csv", plan), .. options]);
}
