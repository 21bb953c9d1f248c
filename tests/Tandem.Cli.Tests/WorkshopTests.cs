using System.Text.Json;

namespace Tandem.Cli.Tests;

public sealed class WorkshopTests : IDisposable
{
    // Repeated and guarded labels, and the user's own "index" and "completion". The heavy last order gains by overtaking.
    private const string Book = """
        order,roughing,finishing,weight,family,roughing_setup,finishing_setup,transfer,finishing_m4,index,completion
        A,9,8,1,x,2,1,1,6.5,17,50%
        =B,7,6,1,y,1,2,1,,4,0%
        A,8,3,1,x,2,1,0,,2,10
        @D,1,1,50,y,1,2,1,2,9,
        """;

    private const string LongThenShort = "order,roughing,finishing,deadline\nLong,0,10,100\nShort,0,1,100\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("plan.json", "")]
    [InlineData("plan.csv", "")]
    [InlineData("plan.xlsx", "")]
    [InlineData("plan.json", "--overtake any --unit hours --start 2026-03-27T06:00")]
    [InlineData("plan.csv", "--overtake 2 --unit hours --start 2026-03-27T06:00")]
    [InlineData("plan.xlsx", "--overtake 3 --unit hours --start 2026-03-27T06:00")]
    public void Every_written_plan_verifies(string file, string more)
    {
        string options =
            $"--roughers 2 --finishers 2 --ready M3=1 --objective weighted-completion --format json {more}";
        JsonElement solved = Run("solve", Book, options, "-o", sandbox.PathOf(file)).Json;
        Outcome verified = Run("verify", Book, options, sandbox.PathOf(file));

        Assert.Equal(0, verified.ExitCode);
        Assert.Equal(solved.GetProperty("value").GetDecimal(), verified.Json.GetProperty("value").GetDecimal());
        Assert.DoesNotContain("left unused", verified.Error);
    }

    [Fact]
    public void A_plan_in_another_sequence_is_held_to_the_limit()
    {
        string plan = sandbox.Write("plan.csv", "order,machine\nShort,M1\nLong,M1\n");

        Assert.Equal(1, Run("verify", LongThenShort, "", plan).ExitCode);
        Assert.Equal(0, Run("verify", LongThenShort, "--overtake 1", plan).ExitCode);
    }

    [Fact]
    public void A_further_machine_waits_until_it_is_ready()
    {
        const string Pinned = "roughing,finishing,machine\n4,2,M3\n";
        Assert.Equal(13, Value(Run("solve", Pinned, "--roughers 2 --ready M3=7 --ready M1=99 --format json")));
    }

    [Fact]
    public void A_quote_takes_the_workshops_columns()
    {
        // M1 is set up for x and free at 5. The new order skips that setup, is roughed by 9, and reaches M3 at 11.
        // M3 was set up meanwhile, and finishes it in 6.
        const string OneOrder = "roughing,finishing,family,roughing_setup,machine\n2,1,x,3,M1\n";
        const string Options =
            "--finishers 2 --roughing 4 --finishing 1 --family x --roughing-setup 3 --finishing-setup 5 "
            + "--transfer 2 --machine 1 --finishing-machine M3 --finishing-m3 6 --format json";
        Assert.Equal(17, Run("quote", OneOrder, Options).Json.GetProperty("completion").GetInt32());
    }

    [Fact]
    public void A_rush_order_goes_ahead_and_its_plan_needs_it_in_the_book()
    {
        string plan = sandbox.PathOf("quote.json");
        const string Options = "--roughing 0 --finishing 2 --order Rush --overtake 2 --format json";

        Assert.Equal(2, Run("quote", LongThenShort, Options, "-o", plan).Json.GetProperty("completion").GetInt32());
        Assert.Equal(0, Run("verify", LongThenShort + "Rush,0,2,\n", "--overtake 2", plan).ExitCode);
        Assert.Contains(
            "add that order to the end of the book",
            Run("verify", LongThenShort, "--overtake 2", plan).Error
        );
    }

    [Fact]
    public void Fairness_compares_six_limits()
    {
        // In sequence the orders complete at 10 and 11; swapped, at 1 and 11.
        JsonElement limits = Run("fairness", LongThenShort, "--objective weighted-completion --format json")
            .Json.GetProperty("limits");
        Assert.Equal(
            ["0:21", "1:12", "2:12", "3:12", "5:12", "any:12"],
            limits.EnumerateArray().Select(limit => $"{limit.GetProperty("overtake")}:{limit.GetProperty("value")}")
        );
    }

    [Theory]
    [InlineData("solve", "--roughers 0", "--roughers: found \"0\"")]
    [InlineData("solve", "--roughers 9 --finishers 8", "make 17 machines; expected at most 16")]
    [InlineData("solve", "--ready M3=1", "--ready: found \"M3\", which the shop does not have")]
    [InlineData("solve", "--ready 5", "expected MACHINE=TIME")]
    [InlineData("solve", "--ready M1=soon", "--ready: found \"soon\"")]
    [InlineData("solve", "--ready M1=1 --m1-ready 2", "M1 has two ready times")]
    [InlineData("solve", "--overtake 1.5", "--overtake: found \"1.5\"")]
    [InlineData("solve", "--overtake=-1", "--overtake: found \"-1\"")]
    [InlineData(
        "quote",
        "--roughing 1 --finishing 1 --finishing-machine M1",
        "--finishing-machine: found \"M1\", which only"
    )]
    [InlineData("quote", "--roughing 1 --finishing 1 --roughing-m7 2", "--roughing-m7: found M7, which the shop")]
    [InlineData("fairness", "--overtake 0", "--overtake: fairness compares")]
    [InlineData("fairness", "--algorithm cpm", "--algorithm: cpm keeps the book's sequence")]
    [InlineData("fairness", "--improvisations 5", "this is for harmony-search")]
    [InlineData("fairness", "--format csv", "expected table or json")]
    public void A_bad_option_is_named(string command, string options, string reason)
    {
        Outcome run = Run(command, LongThenShort, options);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(reason, run.Error);
    }

    [Theory]
    [InlineData("note", "--roughers 2", "The machine M3")]
    [InlineData("note", "--overtake 1", "Overtaking")]
    [InlineData("transfer", "", "no transfer")]
    [InlineData("roughing_setup", "", "no roughing_setup")]
    [InlineData("finishing_setup", "", "no finishing_setup")]
    public void The_papers_algorithms_refuse_a_workshop_by_name(string column, string options, string reason)
    {
        foreach (string algorithm in (string[])["cpm", "branch-and-bound", "harmony-search"])
        {
            Outcome run = Run("solve", $"a,b,{column}\n4,2,1\n5,3,1\n", $"--algorithm {algorithm} {options}");
            Assert.Equal(2, run.ExitCode);
            Assert.Contains(reason, run.Error);
        }
    }

    private static int Value(Outcome run) => run.Json.GetProperty("value").GetInt32();

    private Outcome Run(string command, string book, string options, params string[] more) =>
        Sandbox.Run([
            command,
            sandbox.Write("book.csv", book),
            .. more,
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
}
