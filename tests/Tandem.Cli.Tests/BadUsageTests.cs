using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli.Tests;

public sealed class BadUsageTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("solve", "BOOK is missing")]
    [InlineData("solv BOOK", "no command solv. Did you mean solve?")]
    [InlineData("solve nowhere.csv", "nowhere.csv: there is no such file")]
    [InlineData("solve .", "this is a folder")]
    [InlineData("solve BOOK --objectiv makespan", "no option --objectiv. Did you mean --objective?")]
    [InlineData("solve --sats BOOK", "no option --sats. Did you mean --stats?")]
    [InlineData("solve BOOK --objective fast", "--objective: found \"fast\"; expected makespan, weighted-completion")]
    [InlineData("solve BOOK --objective max-lateness", "needs due dates")]
    [InlineData("solve BOOK --algorithm 1", "--algorithm: found \"1\"")]
    [InlineData("solve BOOK --algorithm cpm --m1-ready 3", "outside the paper's model")]
    [InlineData("solve BOOK --time-limit -1", "--time-limit: found \"-1\"")]
    [InlineData("solve BOOK --time-limit NaN", "--time-limit: found \"NaN\"")]
    [InlineData("solve BOOK --time-limit", "--time-limit")]
    [InlineData("solve BOOK --gap 5", "--gap: found \"5\"; expected a percentage")]
    [InlineData("solve BOOK --memory-limit 512", "with its unit")]
    [InlineData("solve BOOK --memory-limit 0MB", "a size above 0")]
    [InlineData("solve BOOK --threads 0", "a whole number, 1 or more")]
    [InlineData("serve --threads two", "a whole number, 1 or more")]
    [InlineData("solve BOOK --m1-ready soon", "--m1-ready")]
    [InlineData("solve BOOK --format xlsx", "Files are written with --output")]
    [InlineData("solve BOOK --output plan.pdf", "ending in .csv, .json, .xlsx, .svg or .html")]
    [InlineData("solve BOOK --improvisations 5", "this is for harmony-search")]
    [InlineData("solve BOOK --algorithm harmony-search --consideration-rate 1.5", "--consideration-rate: found 1.5")]
    [InlineData("solve BOOK --unit days --start 9999-12-25T00:00", "outside the years 1 to 9999")]
    [InlineData("quote BOOK --roughing 3", "--finishing")]
    [InlineData("quote BOOK --roughing 3 --finishing -2", "--finishing: found")]
    [InlineData("quote BOOK --roughing 9999999999999 --finishing 2", "--roughing: ")]
    [InlineData("verify BOOK", "PLAN is missing")]
    [InlineData("verify - -", "only one file can come from standard input")]
    [InlineData("verify BOOK BOOK", "machine")]
    public void Bad_usage_exits_2_and_names_the_cause(string line, string expected)
    {
        string book = sandbox.Write("book.csv", SolveTests.TwoOrders);
        Outcome run = Sandbox.Run([.. line.Split(' ').Select(word => word == "BOOK" ? book : word)]);

        Assert.Contains(expected, run.Error);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
    }

    [Fact]
    public void Every_bad_cell_gets_a_line_with_its_place()
    {
        Outcome run = Sandbox.Run("solve", sandbox.Write("book.csv", "order,roughing,finishing\nA,x,1\nB,1,-2\n"));

        Assert.Equal(2, run.ExitCode);
        Assert.Collection(
            run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            line => Assert.Matches("^error: .*book.csv, row 2, column roughing: .*x", line),
            line => Assert.Matches("^error: .*book.csv, row 3, column finishing: .*-2", line)
        );
    }

    [Theory]
    [InlineData("--help", "tandem quote orders.csv")]
    [InlineData("solve --help", "tandem solve orders.csv")]
    [InlineData("quote -h", "tandem quote orders.csv")]
    [InlineData("verify --help", "tandem verify orders.csv")]
    public void Help_has_examples(string line, string example)
    {
        Outcome run = Sandbox.Run(line.Split(' '));

        Assert.Equal(0, run.ExitCode);
        Assert.Contains(example, run.Output[run.Output.IndexOf("Examples:", StringComparison.Ordinal)..]);
    }

    [Fact]
    public void The_command_line_has_every_option_that_the_API_has()
    {
        string help = Sandbox.Run("quote", "--help").Output;
        Setting[] listed = [.. TypedOptions.OfNewOrder.Where(setting => !char.IsAsciiDigit(setting.Name[^1]))];

        Assert.All(TypedOptions.Common.Concat(listed), setting => Assert.Contains($" --{setting.Name} <", help));
        Assert.Contains("--finishing-m1 to --finishing-m16", help);
        Assert.DoesNotContain("--finishing-m7", help);
    }

    [Fact]
    public void A_fault_gives_one_line_and_no_stack_trace()
    {
        var closed = new MemoryStream();
        closed.Dispose();
        Outcome run = Sandbox.Run(["solve", "-"], terminal => terminal with { Input = closed });

        Assert.Equal(70, run.ExitCode);
        Assert.Matches(@"\Aerror: Tandem has a fault;.*\n\z", run.Error);
    }
}
