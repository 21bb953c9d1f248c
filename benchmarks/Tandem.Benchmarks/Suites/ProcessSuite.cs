using System.Diagnostics;
using System.Globalization;
using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary>1,000,000 orders from CSV to CSV as a whole process, beside the same command with the greedy plan.</summary>
internal static class ProcessSuite
{
    private const int Runs = 5;

    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("tandem-");
        string bookFile = Path.Combine(folder.FullName, "orders.csv"),
            planFile = Path.Combine(folder.FullName, "plan.csv");
        try
        {
            Table.Header("Finishing", "Objective", "Greedy", "Optimal", "Ratio", "Peak memory");
            foreach (int finishing in new[] { 30, 99 })
            {
                OrderBook book = Books.Plain(1_000_000, 99, finishing);
                File.WriteAllLines(
                    bookFile,
                    book.Select(order => $"{order.Label},{order.Roughing},{order.Finishing},{order.Weight}")
                        .Prepend("order,roughing,finishing,weight")
                );
                foreach (Objective objective in Books.PaperObjectives)
                {
                    double greedy = Median(Algorithm.Greedy),
                        optimal = Median(Algorithm.Auto);
                    Table.Row(
                        $"1..{finishing}",
                        $"{objective}",
                        Table.Time(greedy),
                        Table.Time(optimal),
                        Table.Figure(optimal / greedy),
                        $"{PeakBytes(Command(Algorithm.Auto)) >> 20} MB"
                    );

                    string[] Command(Algorithm algorithm) =>
                        [
                            "solve",
                            bookFile,
                            "--output",
                            planFile,
                            "--algorithm",
                            Spelling.Of(algorithm),
                            "--objective",
                            Spelling.Of(objective),
                        ];

                    double Median(Algorithm algorithm)
                    {
                        double seconds = Table.Median([
                            .. Enumerable.Range(0, Runs).Select(_ => Seconds(Command(algorithm))),
                        ]);
                        var options = new SolveOptions { Objective = objective, Algorithm = algorithm };
                        Answers.Require(
                            ValueOf(planFile, book, options) == Solver.Solve(book, options).Value,
                            "the plan file has the library's value"
                        );
                        return seconds;
                    }
                }
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Rational? ValueOf(string planFile, OrderBook book, SolveOptions options)
    {
        IEnumerable<ProposedOrder> lines = File.ReadLines(planFile)
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => new ProposedOrder(Enum.Parse<Machine>(cells[1]))
            {
                Label = cells[0],
                FinishingEnd = long.Parse(cells[5], CultureInfo.InvariantCulture),
            });
        return Verifier.Verify(book, lines, options) is { IsValid: true } verification ? verification.Value : null;
    }

    private static Process Start(string[] arguments)
    {
        Process process = Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "tandem.dll"), .. arguments])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        return process;
    }

    private static double Seconds(string[] arguments)
    {
        long began = Stopwatch.GetTimestamp();
        using Process process = Start(arguments);
        process.WaitForExit();
        Answers.Require(process.ExitCode == 0, "the command succeeds");
        return Stopwatch.GetElapsedTime(began).TotalSeconds;
    }

    // A run of its own, since the system forgets the figure at exit and polling for it would disturb the timing.
    private static long PeakBytes(string[] arguments)
    {
        using Process process = Start(arguments);
        long peak = 0;
        try
        {
            for (; !process.WaitForExit(2); process.Refresh())
                peak = Math.Max(peak, process.PeakWorkingSet64);
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            // It exited between the two calls; the last reading stands.
        }

        return peak;
    }
}
