using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Tandem.Research.Tests;

public sealed partial class ReproductionTests : IDisposable
{
    private static readonly Study Tiny = new(
        Study.Quick.Growth with
        {
            Sizes = Study.Grid([10, 30], [100, 200]),
        },
        Study.Quick.Comparison with
        {
            Sizes = [new(5), new(10), new(100)],
        },
        Study.Quick.WeightedGrowth with
        {
            Sizes = Study.Grid([10, 30], [100, 200]),
        },
        Study.Quick.WeightedComparison with
        {
            Sizes = [new(5), new(10)],
        },
        Study.Quick.EveryCell with
        {
            Sizes = Study.Grid([5, 10], [20, 40]),
        }
    );

    private readonly string folder = Directory.CreateTempSubdirectory("tandem-test-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void The_full_study_has_the_papers_grids_and_counts()
    {
        (Experiment growth, Experiment comparison) = (Study.Full.Growth, Study.Full.Comparison);
        Assert.Equal(
            from row in Enumerable.Range(0, 12)
            from column in Enumerable.Range(1, 10)
            select new BookSize(10 + (20 * row), 100 * column),
            growth.Sizes
        );
        Assert.Equal(
            [.. Enumerable.Range(1, 10).Select(k => 5 * k), .. Enumerable.Range(2, 5).Select(k => 50 * k)],
            comparison.Sizes.Select(size => size.Orders)
        );
        Assert.Equal((30, 20), (growth.Books, comparison.Books));
    }

    [Fact]
    public void A_run_writes_tables_whose_numbers_can_be_rebuilt_from_the_seeds()
    {
        Assert.True(Run().IsComplete);

        Dictionary<string, string>[] runs =
        [
            .. Rows("runs.csv")
                .Where(row =>
                    row["experiment"] == "comparison" && row["orders"] == "10" && row["method"] == "everything-on-m1"
                ),
        ];
        double excess = runs.Average(row =>
        {
            OrderBook book = BookGenerator.Table3(10, long.Parse(row["seed"], CultureInfo.InvariantCulture));
            Rational optimum = Enumeration.Optimum(book, Objective.Makespan),
                value = Enumeration.Value(book, new Machine[10], Objective.Makespan);
            Assert.Equal((value.ToString(), optimum.ToString()), (row["value"], row["optimum"]));
            return 100 * ((double)(value / optimum) - 1);
        });
        Assert.Equal(2, runs.DistinctBy(row => row["seed"]).Count());
        Assert.Equal(
            excess,
            double.Parse(
                Cell("table-4.csv", "10", "everything-on-m1", "mean_deviation_percent"),
                CultureInfo.InvariantCulture
            ),
            3
        );

        Assert.Equal("0.03", Cell("table-2.csv", "10", "cpm", "published_seconds"));
        Assert.Equal("20", Cell("table-3.csv", "100", "branch-and-bound", "published_unfinished"));
        Assert.Equal("83", Cell("table-4.csv", "5", "harmony-search", "published_deviation_percent"));
        Assert.Equal("", Cell("weighted-table-4.csv", "5", "harmony-search", "published_deviation_percent"));
    }

    [Fact]
    public void The_page_holds_every_figure_and_needs_nothing_else()
    {
        Run();
        string page = Read("index.html");
        string[] figures = Directory.GetFiles(folder, "*.svg");
        Assert.Superset(
            Enumerable.Range(6, 5).Select(number => $"figure-{number}.svg").ToHashSet(),
            figures.Select(path => Path.GetFileName(path)).ToHashSet()
        );
        Assert.All(figures, path =>
        {
            Assert.Contains(File.ReadAllText(path).TrimEnd(), page);
            Assert.Contains(XDocument.Load(path).Descendants(), element => element.Name.LocalName == "polyline");
        });

        Assert.DoesNotMatch("src=|href=|<script|@import|NaN|incomplete|not measured", page);
        Assert.Distinct(Ids().Matches(page).Select(match => match.Value));
        Assert.Empty(Directory.GetFiles(folder, "*.tmp"));
    }

    [Fact]
    public void An_interrupted_run_keeps_the_sizes_it_finished()
    {
        using var interrupt = new CancellationTokenSource();
        var progress = new Listener(step =>
        {
            if (step.StartsWith("Size 6 of 17", StringComparison.Ordinal))
                interrupt.Cancel();
        });
        Assert.False(Run(progress, interrupt.Token).IsComplete);

        Assert.Equal(4, Rows("table-2.csv").Count(row => row["method"] == "cpm"));
        Assert.Equal(["5"], Rows("table-3.csv").Select(row => row["orders"]).Distinct());
        Assert.Contains("incomplete: 5 of 17", Read("index.html"));
        Assert.Contains("Theorem 3.3", Read("findings.csv"));
        Assert.DoesNotContain("Table 4", Read("findings.csv"));
    }

    [Fact]
    public void A_method_that_beats_the_optimum_stops_the_run()
    {
        var cheat = new Method("cheat", "Cheat", trial => Solver.Solve(new OrderBook(trial.Book.Take(1))));
        var laboratory = new Laboratory(1, TimeSpan.FromSeconds(1), default);
        Assert.Throws<InvalidOperationException>(() =>
            laboratory.Measure(Tiny.Comparison with { Methods = [Method.Cpm, cheat] }, new BookSize(10))
        );
    }

    [GeneratedRegex(" id=\"[^\"]*\"")]
    private static partial Regex Ids();

    private StudyResults Run(IProgress<string>? progress = null, CancellationToken cancellation = default) =>
        Reproduction.Measure(
            folder,
            Tiny,
            new ReproductionOptions { Progress = progress },
            TimeSpan.Zero,
            cancellation
        );

    private string Read(string name) => File.ReadAllText(Path.Combine(folder, name));

    private IEnumerable<Dictionary<string, string>> Rows(string name)
    {
        string[][] lines = [.. Read(name).TrimEnd('\n').Split('\n').Select(line => line.Split(','))];
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary());
    }

    private string Cell(string name, string orders, string method, string column) =>
        Rows(name).First(row => row["orders"] == orders && row["method"] == method)[column];

    private sealed class Listener(Action<string> hear) : IProgress<string>
    {
        public void Report(string value) => hear(value);
    }
}
