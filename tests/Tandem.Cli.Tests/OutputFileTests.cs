using Tandem.Files;

namespace Tandem.Cli.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly Sandbox sandbox = new();
    private readonly string book;

    public OutputFileTests() => book = sandbox.Write("book.csv", SolveTests.TwoOrders);

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Each_extension_picks_its_format_and_the_screen_gets_the_summary()
    {
        (string Name, string Opening)[] files =
        [
            ("a.csv", "order,"),
            ("b.JSON", "{"),
            ("c.xlsx", "PK"),
            ("d.svg", "<svg"),
            ("e.html", "<!doctype"),
        ];
        Outcome run = Sandbox.Run([
            "solve",
            book,
            .. files.SelectMany(file => new[] { "--output", sandbox.PathOf(file.Name) }),
        ]);

        Assert.All(files, file => Assert.StartsWith(file.Opening, File.ReadAllText(sandbox.PathOf(file.Name))));
        Assert.Equal(["a.csv", "b.JSON", "book.csv", "c.xlsx", "d.svg", "e.html"], sandbox.Files);
        Assert.StartsWith("Makespan 9, proven optimal", run.Output);
        Assert.DoesNotContain("J1", run.Output);
    }

    [Theory]
    [InlineData("solve book.csv -o ./book.csv")]
    [InlineData("solve book.csv -o sub/../book.csv")]
    [InlineData("solve book.csv -o link.csv")]
    [InlineData("solve link.csv -o book.csv")]
    [InlineData("solve book.csv -o sub/up/book.csv")]
    [InlineData("solve book.csv --shop input.json -o input.json")]
    [InlineData("verify book.csv input.json -o input.json")]
    [InlineData("solve - -o book.csv < book.csv")]
    public async Task No_input_is_ever_replaced(string line)
    {
        Assert.SkipWhen(
            line.Contains('<') && !OperatingSystem.IsLinux(),
            "Only Linux tells which file standard input is."
        );
        sandbox.Write("input.json", "{}");
        Outcome run = await sandbox.Shell($"mkdir sub; ln -s .. sub/up; ln -s book.csv link.csv; tandem {line}");

        Assert.Contains("would replace the input", run.Error);
        Assert.Equal(
            (2, SolveTests.TwoOrders, "{}"),
            (run.ExitCode, File.ReadAllText(book), File.ReadAllText(sandbox.PathOf("input.json")))
        );
    }

    [Fact]
    public async Task A_replaced_file_keeps_its_owner_and_group()
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess,
            "Only root can give a file away."
        );
        sandbox.Write("plan.csv", "old");
        Outcome run = await sandbox.Shell(
            "chown 1234:5678 plan.csv; chmod 640 plan.csv; tandem solve book.csv -o plan.csv >&2; stat -c '%u %g %a' plan.csv"
        );

        Assert.Equal("1234 5678 640\n", run.Output);
        Assert.StartsWith("order,machine", File.ReadAllText(sandbox.PathOf("plan.csv")));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task A_pipe_is_written_to_and_stays_a_pipe(string format)
    {
        Outcome run = await sandbox.Shell(
            $"mkfifo pipe.{format}; tandem solve book.csv -o pipe.{format} -o file.{format} >&2 & "
                + $"cat pipe.{format} > received; wait; test -p pipe.{format} && cmp received file.{format}"
        );

        Assert.True(run.ExitCode == 0, run.Output + run.Error);
    }

    [Fact]
    public async Task A_hard_link_to_the_input_is_replaced_without_touching_the_input()
    {
        await sandbox.Shell("ln book.csv twin.csv; tandem solve book.csv -o twin.csv");

        Assert.Equal(SolveTests.TwoOrders, File.ReadAllText(book));
        Assert.StartsWith("order,machine", File.ReadAllText(sandbox.PathOf("twin.csv")));
    }

    [Fact]
    public async Task A_replaced_file_keeps_its_permissions_and_a_link_stays_a_link()
    {
        Outcome run = await sandbox.Shell(
            "echo old > real.csv; chmod 600 real.csv; ln -s real.csv plan.csv; tandem solve book.csv -o plan.csv > /dev/null; ls -l real.csv"
        );

        Assert.StartsWith("-rw-------", run.Output);
        Assert.Equal("real.csv", new FileInfo(sandbox.PathOf("plan.csv")).LinkTarget);
        Assert.StartsWith("order,machine", File.ReadAllText(sandbox.PathOf("real.csv")));
    }

    [Fact]
    public void Outputs_are_checked_before_anything_is_read_or_written()
    {
        Outcome run = Sandbox.Run(
            "solve",
            sandbox.PathOf("missing.csv"),
            "-o",
            sandbox.PathOf("fine.csv"),
            "-o",
            sandbox.PathOf("no/plan.csv")
        );

        Assert.Contains("its folder does not exist", run.Error);
        Assert.Equal(["book.csv"], sandbox.Files);
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        string plan = sandbox.Write("plan.csv", "old");

        InputException failure = Assert.Throws<InputException>(() => AtomicFile.Write(plan, stream =>
            {
                stream.Write(new byte[1 << 20]);
                throw new IOException("No space left on device");
            }));
        Assert.Contains("No space left", failure.Message);
        Assert.Equal("old", File.ReadAllText(plan));
        Assert.Equal(["book.csv", "plan.csv"], sandbox.Files);
    }

    [Fact]
    public void Without_a_plan_json_says_why_and_an_old_csv_is_left_with_a_notice()
    {
        string plan = sandbox.Write("plan.csv", "old");
        Outcome run = Sandbox.Run(
            "solve",
            sandbox.Write("late.csv", SolveTests.Impossible),
            "-o",
            plan,
            "-o",
            sandbox.PathOf("plan.json")
        );

        Assert.Equal((1, "old"), (run.ExitCode, File.ReadAllText(plan)));
        Assert.Contains("plan.csv was left as it was", run.Error);
        Assert.Contains("\"infeasible\"", File.ReadAllText(sandbox.PathOf("plan.json")));
    }
}
