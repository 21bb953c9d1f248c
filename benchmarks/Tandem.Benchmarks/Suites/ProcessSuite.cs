using System.Globalization;
using System.Text.RegularExpressions;
using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary><c>tandem solve</c> as a whole process, with the builds taking turns. Every time is a median.</summary>
internal sealed partial class ProcessSuite(Settings settings)
{
    private const int EverydayOrders = 210;
    private const int EverydayRuns = 11;
    private const int LongRuns = 5;

    // The newest build comes last, and the ratios are to it.
    private readonly Tool[] tools =
    [
        .. new[] { settings.BaselineTool, Tool.Portable, settings.NativeTool }.OfType<Tool>(),
    ];

    private readonly List<double[]> longBookTimes = [];

    public void Run()
    {
        Table.Header([
            "Orders",
            "Objective",
            "Measured",
            .. tools.Select(tool => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(tool.Name)),
            .. tools[..^1].Select(tool => $"Ratio, {tool.Name} to {tools[^1].Name}"),
        ]);
        TwoMachineCase plain = new(BookKind.ShortFinishing, EverydayOrders, Objective.Makespan);
        TwoMachineCase dated = new(BookKind.Released, EverydayOrders, Objective.WeightedTardiness);
        settings.ForEachKind([plain], usualSeeds: 1, books => Array.ForEach(books, TimeToScreen));
        settings.ForEachKind([plain, dated], usualSeeds: 1, books => Array.ForEach(books, TimeToCsv));
        settings.ForEachKind(TwoMachineCase.InPaperModel(ScaleSuite.Longer), usualSeeds: 1, books =>
            Array.ForEach(books, TimeToCsv)
        );
        if (settings.Selects("kernel"))
            Answers.CheckRow("kernel", TimeKernel);

        if (longBookTimes.Count == 0)
            return;
        IEnumerable<string> means = tools.Select(
            (tool, index) => $"{Table.MeanTime(longBookTimes.Select(times => times[index]))} {tool.Name}"
        );
        Console.WriteLine($"\n{ScaleSuite.Longer:N0} orders take {string.Join(", ", means)} (geometric means).");
    }

    private void TimeToScreen(TwoMachineCase book)
    {
        using var file = new BookOnDisk(book.MakeOrders(), book.Options(settings.TimeLimit));
        foreach (Tool tool in tools)
            file.CheckScreen(tool.Run(file.ToScreen).Output);
        Print(
            book.Book,
            book.Objective,
            "CSV to screen",
            Medians(EverydayRuns, tool => tool.Run(file.ToScreen).Seconds)
        );
    }

    private void TimeToCsv(TwoMachineCase book)
    {
        using var file = new BookOnDisk(book.MakeOrders(), book.Options(settings.TimeLimit));
        string[] memory = Array.ConvertAll(tools, tool => PeakMemory().Match(CheckedStatistics(tool, file)).Value);
        bool isLong = book.Orders > EverydayOrders;
        double[] times = Medians(isLong ? LongRuns : EverydayRuns, tool => tool.Run(file.ToCsv).Seconds);
        Print(book.Book, book.Objective, "CSV to CSV", times, memory);
        if (isLong)
            longBookTimes.Add(times);
    }

    /// <summary>The planning time that each build reports, on a book whose wide band makes that nearly all kernel.</summary>
    private void TimeKernel()
    {
        // With little memory the tables are used again and again, so that fresh pages from the system take no share.
        // The book is too long for its plan to be verified, which would take a share as well.
        var options = new SolveOptions { Objective = Objective.WeightedCompletion, MemoryLimit = 64 << 20 };
        using var file = new BookOnDisk(Books.Plain(120_000, 4000, 1200), options);
        Print("120,000, roughing 1..4,000", options.Objective, "Planning alone", Medians(LongRuns, PlanningSeconds));

        double PlanningSeconds(Tool tool)
        {
            string statistics = CheckedStatistics(tool, file);
            Answers.Require(BandedAlone().IsMatch(statistics), "the banded program alone solves the book");
            return double.Parse(PlanningTime().Match(statistics).Value, CultureInfo.InvariantCulture);
        }
    }

    private static string CheckedStatistics(Tool tool, BookOnDisk file)
    {
        string statistics = tool.Run([.. file.ToCsv, "--stats"]).Messages;
        file.CheckPlanFile();
        return statistics;
    }

    private double[] Medians(int runs, Func<Tool, double> seconds)
    {
        double[][] rounds = [.. Enumerable.Range(0, runs).Select(_ => tools.Select(seconds).ToArray())];
        return [.. tools.Select((_, tool) => Table.Median([.. rounds.Select(round => round[tool])]))];
    }

    private static void Print(
        string book,
        Objective objective,
        string measured,
        double[] times,
        string[]? memory = null
    ) =>
        Table.Row([
            book,
            Spelling.Of(objective),
            measured,
            .. times.Select((seconds, tool) => Table.Time(seconds) + (memory is null ? "" : $", {memory[tool]}")),
            .. times[..^1].Select(seconds => Table.Figure(seconds / times[^1])),
        ]);

    [GeneratedRegex(@"[\d,]+ MB(?= in all)")]
    private static partial Regex PeakMemory();

    [GeneratedRegex(@"(?<=planning +)[\d.]+")]
    private static partial Regex PlanningTime();

    [GeneratedRegex(@"methods +greedy, banded program\r?\n")]
    private static partial Regex BandedAlone();
}
