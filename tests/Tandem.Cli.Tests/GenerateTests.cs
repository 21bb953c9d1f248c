namespace Tandem.Cli.Tests;

public sealed class GenerateTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_seed_gives_known_bytes()
    {
        // The numbers are from a separate implementation of SplitMix64.
        Outcome outcome = Generate("--orders 3 --seed 7 --roughing 1..99 --finishing 1..30 --weight 1..10");
        Assert.Equal(
            new Outcome(0, "order,roughing,finishing,weight\n1,72,16,7\n2,65,23,10\n3,55,28,3\n", ""),
            outcome
        );
        Assert.Equal(outcome, Generate("--orders 3 --seed 7"));
    }

    [Fact]
    public void Csv_and_json_files_hold_the_same_book()
    {
        string csv = sandbox.Write("book.csv", "old"),
            json = sandbox.PathOf("book.json");
        Assert.All([csv, json], path =>
            Assert.Equal(new Outcome(0, "", ""), Sandbox.Run("generate", "--orders", "6000", "--output", path))
        );
        Assert.Equal(["book.csv", "book.json"], sandbox.Files);
        Assert.Equal(Generate("--orders 6000 --format json").Output, File.ReadAllText(json));

        Outcome Solve(string path) =>
            Sandbox.Run(
                "solve",
                path,
                "--objective",
                "weighted-completion",
                "--algorithm",
                "greedy",
                "--format",
                "json"
            );
        Assert.Equal(6000, Solve(csv).Json.GetProperty("orders").GetArrayLength());
        Assert.Equal(Solve(csv), Solve(json));
    }

    [Fact]
    public void A_workshop_without_its_features_is_the_uniform_book() =>
        Assert.Equal(
            Generate("--seed 7 --finishing 2..60 --weight 3..4"),
            Generate(
                "--seed 7 --finishing 2..60 --weight 3..4 --family workshop --setup-families 0 --transfer 0 --spread 0 --dates none"
            )
        );

    [Fact]
    public void A_workshop_book_has_durations_for_each_machine_that_can_do_the_task() =>
        Assert.StartsWith(
            "order,roughing,finishing,weight,release,due,family,roughing_setup,finishing_setup,transfer,"
                + "roughing_m2,roughing_m3,roughing_m4,finishing_m4\n",
            Generate("--family workshop --roughers 2 --finishers 2").Output
        );

    [Fact]
    public void A_workshop_book_is_the_same_in_csv_and_json()
    {
        string[][] csv =
        [
            .. Generate("--family workshop").Output.TrimEnd().Split('\n').Select(line => line.Split(',')),
        ];
        IEnumerable<string[]> json = Generate("--family workshop --format json")
            .Json.GetProperty("orders")
            .EnumerateArray()
            .Select(order => Array.ConvertAll(csv[0], name => order.GetProperty(name).ToString()));
        Assert.Equal(csv.Skip(1), json);
    }

    [Fact]
    public void The_tables_families_keep_to_their_ranges()
    {
        int[] Column(string options, string name) =>
            [
                .. Generate(options + " --orders 400 --format json")
                    .Json.GetProperty("orders")
                    .EnumerateArray()
                    .Select(order => order.GetProperty(name).GetInt32()),
            ];
        Assert.Equal(777, Column("--family table2 --total-roughing 777", "roughing").Sum());
        Assert.Equal(Enumerable.Range(0, 11), Column("--family table3", "roughing").Distinct().Order());
        Assert.Equal([4], Column("--family table3 --weight 4", "weight").Distinct());
        Assert.Equal(400, Column("--family partition", "finishing").Length);
    }

    [Fact]
    public void Partition_gives_the_reduction_and_tells_its_threshold()
    {
        Outcome outcome = Generate("--family partition --numbers 1,2 --epsilon 0.25");
        Assert.Equal(
            "order,roughing,finishing,weight\nJ0,1.25,0.25,0\nJ1,1,0.25,0\nJ2,2,0.25,0\nJ3,2,0,1\n",
            outcome.Output
        );
        Assert.EndsWith("makespan is 3.5.\n", outcome.Error);
    }

    [Theory]
    [InlineData("--orders 0", "--orders")]
    [InlineData("--orders 10000001", "10,000,000")]
    [InlineData("--seed x", "--seed")]
    [InlineData("--roughing 9..1", "--roughing")]
    [InlineData("--roughing=-1..5", "--roughing")]
    [InlineData("--finishing 1.5..3", "--finishing")]
    [InlineData("--finishing 1..", "--finishing")]
    [InlineData("--weight 1..1000000001", "--weight")]
    [InlineData("--family table3 --roughing 1..5", "--roughing: it does not apply")]
    [InlineData("--numbers 1,2", "--numbers: it does not apply")]
    [InlineData("--family partition --numbers 1,2 --seed 3", "--seed: it does not apply")]
    [InlineData("--family partition --numbers 1,0", "--numbers")]
    [InlineData("--family partition --roughing 0..5", "--roughing")]
    [InlineData("--family partition --orders 2", "--orders")]
    [InlineData("--family partition --numbers 1,1 --epsilon 1", "--epsilon")]
    [InlineData("--format json", "--format")]
    [InlineData("--roughers 2", "--roughers: it does not apply")]
    [InlineData("--family workshop --roughers 0", "--roughers")]
    [InlineData("--family workshop --roughers 9 --finishers 8", "--finishers: found \"8\"")]
    [InlineData("--family workshop --spread 101", "--spread")]
    [InlineData("--family workshop --dates soon", "--dates")]
    [InlineData("--family workshop --setup-families 0 --finishing-setup 4", "--finishing-setup: it does not apply")]
    [InlineData("--family workshop --roughing 1000000000000", "past the limit")]
    public void A_bad_option_is_named_and_the_old_file_is_kept(string options, string named)
    {
        string path = sandbox.Write("book.csv", "old");
        Outcome outcome = Sandbox.Run(["generate", "--output", path, .. options.Split(' ')]);
        Assert.Equal((2, "", "old"), (outcome.ExitCode, outcome.Output, File.ReadAllText(path)));
        Assert.Contains(named, outcome.Error);
    }

    [Fact]
    public void Ctrl_C_keeps_the_old_file()
    {
        string path = sandbox.Write("book.csv", "old");
        Outcome outcome = Sandbox.Run(["generate", "--output", path], terminal =>
            terminal with
            {
                Cancellation = new CancellationToken(canceled: true),
            }
        );
        Assert.Equal((130, "old"), (outcome.ExitCode, File.ReadAllText(path)));
        Assert.Equal(["book.csv"], sandbox.Files);
    }

    private static Outcome Generate(string options) => Sandbox.Run(["generate", .. options.Split(' ')]);
}
