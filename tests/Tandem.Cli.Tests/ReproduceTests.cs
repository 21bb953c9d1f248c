namespace Tandem.Cli.Tests;

/// <summary>The command's wiring. Tandem.Research.Tests runs the experiments themselves, on small grids.</summary>
public sealed class ReproduceTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Ctrl_C_leaves_a_report_that_states_its_settings()
    {
        Outcome outcome = Sandbox.Run(
            [
                "reproduce",
                "--output",
                sandbox.PathOf("new/paper"),
                "--quick",
                "--seed",
                "42",
                "--branch-and-bound-limit",
                "0.25",
            ],
            terminal => terminal with { Cancellation = new CancellationToken(canceled: true) }
        );
        Assert.Equal(130, outcome.ExitCode);
        Assert.Contains("Interrupted after 0 of", outcome.Output);

        string page = File.ReadAllText(sandbox.PathOf("new/paper/index.html"));
        Assert.All(["incomplete", "quick run", "seed 42", "within 250 ms"], text => Assert.Contains(text, page));
    }

    [Theory]
    [InlineData("file", "--quick", "expected a folder")]
    [InlineData("file/inside", "--quick", "cannot write to the folder")]
    [InlineData("paper", "--branch-and-bound-limit=0", "--branch-and-bound-limit")]
    [InlineData("paper", "--seed=one", "--seed")]
    public void Bad_usage_is_refused_before_any_work(string folder, string option, string named)
    {
        string file = sandbox.Write("file", "mine");
        Outcome outcome = Sandbox.Run("reproduce", "--output", sandbox.PathOf(folder), option);
        Assert.Equal((2, "mine"), (outcome.ExitCode, File.ReadAllText(file)));
        Assert.Contains(named, outcome.Error);
        Assert.Empty(Directory.GetDirectories(sandbox.Folder));
    }
}
