using System.Diagnostics;
using System.Text.Json;

namespace Tandem.Cli.Tests;

/// <summary>What only the real executable can show: signals, pipes and the environment.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public async Task Long_work_shows_progress_and_Ctrl_C_still_writes_the_best_plan()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This test needs GNU env.");
        sandbox.Write("book.csv", SolveTests.Varied(500));

        // A test run in the background inherits an ignored SIGINT, which env undoes.
        using Process tandem = sandbox.StartShell(
            "exec env --default-signal=INT tandem solve book.csv --objective weighted-completion --algorithm harmony-search --improvisations 2000000000 --time-limit 120 -o plan.json"
        );
        string? progress;
        do progress = await tandem.StandardError.ReadLineAsync();
        while (progress?.Contains("best") == false);
        await sandbox.Shell($"kill -INT {tandem.Id}");
        await tandem.WaitForExitAsync();

        JsonElement plan = JsonElement.Parse(File.ReadAllText(sandbox.PathOf("plan.json")));
        Assert.Matches(@"^\[\d+ s\] Searching: best \d+, lower bound \d+$", progress);
        Assert.Equal(
            (130, "cancelled", 500),
            (tandem.ExitCode, plan.GetProperty("stopReason").GetString(), plan.GetProperty("orders").GetArrayLength())
        );
    }

    [Fact]
    public async Task SIGTERM_while_writing_leaves_the_old_file_and_no_other()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This test needs a POSIX shell.");
        sandbox.Write("book.csv", SolveTests.Varied(200_000));
        sandbox.Write("plan.xlsx", "old");

        // The shell itself watches for the hidden file, which is there for as long as the workbook is built.
        Outcome run = await sandbox.Shell(
            "tandem solve book.csv --algorithm greedy -o plan.xlsx & "
                + "until test -e .tandem-*.tmp || ! kill -0 $!; do sleep 0.01; done; kill -TERM $!; wait $!"
        );

        Assert.Equal(128 + 15, run.ExitCode);
        Assert.Equal(["book.csv", "plan.xlsx"], sandbox.Files);
        Assert.Equal("old", File.ReadAllText(sandbox.PathOf("plan.xlsx")));
    }

    [Fact]
    public async Task A_closed_pipe_is_no_error()
    {
        sandbox.Write("book.csv", SolveTests.Varied(20_000));
        Outcome run = await sandbox.Shell("(tandem solve book.csv --algorithm greedy; echo \"exit $?\" >&2) | head -1");

        Assert.StartsWith("Makespan", run.Output);
        Assert.Equal("exit 0\n", run.ErrorWithoutProgress);
    }

    [Fact]
    public async Task Every_file_is_the_same_in_another_culture_and_time_zone()
    {
        sandbox.Write("book.csv", "order,roughing,finishing,due\nA,1.5,2.25,3\nB,1000,0.5,\n");
        string[] formats = ["csv", "json", "xlsx", "svg", "html"];
        Outcome first = await Solve("LANG=C TZ=UTC", "a"),
            second = await Solve("LC_ALL=de_DE.UTF-8 TZ=Asia/Kathmandu", "b");

        Assert.Equal((0, first.Output), (second.ExitCode, second.Output));
        Assert.All(formats, format =>
            Assert.Equal(
                File.ReadAllBytes(sandbox.PathOf($"a.{format}")),
                File.ReadAllBytes(sandbox.PathOf($"b.{format}"))
            )
        );

        Task<Outcome> Solve(string environment, string name) =>
            sandbox.Shell(
                $"{environment} tandem solve book.csv --unit hours --start 2026-03-27T06:00 --time-zone Europe/Berlin --format table {string.Join(' ', formats.Select(format => $"-o {name}.{format}"))}"
            );
    }
}
