using System.Globalization;
using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary>A book as a CSV file in a temporary folder, and the plan that a <see cref="Tool"/> writes beside it.</summary>
internal sealed class BookOnDisk : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("tandem-");
    private readonly OrderBook book;
    private readonly SolveOptions options;
    private readonly Solution expected;

    public BookOnDisk(Order[] orders, SolveOptions options)
    {
        book = new OrderBook(orders);
        this.options = options;
        expected = Solver.Solve(book, options);

        bool isShop = orders[0].Due is not null;
        string header = "order,roughing,finishing,weight" + (isShop ? ",roughing_m2,release,due,deadline,machine" : "");
        File.WriteAllLines(BookFile, orders.Select(Line).Prepend(header));

        string Line(Order order) =>
            $"{order.Label},{order.Roughing},{order.Finishing},{order.Weight}"
            + (isShop ? $",{order.RoughingM2},{order.Release},{order.Due},{order.Deadline},{order.Machine}" : "");
    }

    /// <summary>The arguments that print the plan.</summary>
    public string[] ToScreen =>
        [
            "solve",
            BookFile,
            "--objective",
            Spelling.Of(options.Objective),
            "--memory-limit",
            $"{options.MemoryLimit >> 20}MB",
        ];

    /// <summary>The arguments that write it as CSV.</summary>
    public string[] ToCsv => [.. ToScreen, "--output", PlanFile];

    private string BookFile => Path.Combine(folder.FullName, "orders.csv");

    private string PlanFile => Path.Combine(folder.FullName, "plan.csv");

    /// <summary>Verifies the plan last written, and deletes it so that no later check can pass on it.</summary>
    public void CheckPlanFile()
    {
        string[] header = File.ReadLines(PlanFile).First().Split(',');
        int machine = Array.IndexOf(header, "machine");
        int end = Array.IndexOf(header, "finishing_end");
        IEnumerable<ProposedOrder> lines = File.ReadLines(PlanFile)
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => new ProposedOrder(Enum.Parse<Machine>(cells[machine]))
            {
                Label = cells[0],
                FinishingEnd = long.Parse(cells[end], CultureInfo.InvariantCulture),
            });
        Verification verification = Verifier.Verify(book, lines, options);
        Answers.Require(
            verification.IsValid && verification.Value == expected.Value,
            "the plan file has the library's value"
        );
        File.Delete(PlanFile);
    }

    public void CheckScreen(string output) =>
        Answers.Require(
            output.Replace(",", "", StringComparison.Ordinal).Contains($" {expected.Value} proven optimal"),
            "the summary has the library's value"
        );

    public void Dispose() => folder.Delete(recursive: true);
}
