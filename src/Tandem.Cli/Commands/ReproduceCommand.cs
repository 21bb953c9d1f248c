using System.CommandLine;
using Tandem.Files;
using Tandem.Research;

namespace Tandem.Cli;

internal sealed class ReproduceCommand : Command
{
    private readonly TextOption output = new(
        "--output",
        "DIR",
        "The folder for the tables, the figures and index.html. An earlier run's are replaced."
    )
    {
        Required = true,
    };
    private readonly Option<bool> quick = new("--quick")
    {
        Description = "Thinner grids and two books of each size: seconds, not minutes.",
    };
    private readonly NumberOption seed = new("--seed", "S", "Decides every book. Default: 1.");
    private readonly NumberOption branchLimit = new(
        "--branch-and-bound-limit",
        "SECONDS",
        "Its time for each book. Default: 1, or 0.1 with --quick. The paper's is 1200."
    );

    private ReproduceCommand(Terminal terminal)
        : base("reproduce", "Rerun the experiments of Wei and Wu (2022), and show them beside the published results.")
    {
        foreach (Option option in new Option[] { output, quick, seed, branchLimit })
            Add(option);
        SetAction(parsed => Run(parsed, terminal));
    }

    public static Command Create(Terminal terminal) =>
        new ReproduceCommand(terminal).WithExamples(
            "tandem reproduce --output paper --quick",
            "tandem reproduce --output paper --branch-and-bound-limit 10"
        );

    private static void Print(StudyResults results, string directory, Terminal terminal)
    {
        using StreamWriter text = terminal.OpenText();
        foreach (Conclusion finding in Conclusions.Of(results))
            text.WriteLine($"{finding.Verdict}: {finding.Claim}\n  {finding.Evidence}\n");
        if (!results.IsComplete)
            text.WriteLine($"Interrupted after {results.SizesDone} of {results.Sizes} sizes; their results are kept.");
        text.WriteLine($"The report is {VisibleText.Of(Path.Join(directory, ReportFiles.Index))}");
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string directory = parsed.GetValue(output)!;
        if (directory.Length == 0 || File.Exists(directory))
        {
            throw new InputException(
                ProblemCode.BadValue,
                output.Name,
                $"found {(directory.Length == 0 ? "nothing" : $"the file {directory}")}; expected a folder."
            );
        }

        decimal? seconds = branchLimit.Decimal(
            parsed,
            value => value is > 0 and <= 1_000_000,
            "seconds above 0 and up to 1,000,000"
        );
        var options = new ReproductionOptions
        {
            Quick = parsed.GetValue(quick),
            Seed = seed.Whole(parsed) ?? 1,
            BranchAndBoundLimit = seconds is { } limit
                ? TimeSpan.FromTicks((long)(limit * TimeSpan.TicksPerSecond))
                : null,
        };
        Print(Measure(directory, options, terminal), directory, terminal);
        return ExitCode.Success;
    }

    private StudyResults Measure(string directory, ReproductionOptions options, Terminal terminal)
    {
        using var line = new ProgressLine(terminal, "Starting");
        try
        {
            return Reproduction.Measure(directory, options with { Progress = new Steps(line) }, terminal.Cancellation);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                ProblemCode.BadFile,
                output.Name,
                $"cannot write to the folder {directory}: {error.Message}"
            );
        }
    }

    // Progress<T> would post each step to another thread, possibly out of sequence.
    private sealed class Steps(ProgressLine line) : IProgress<string>
    {
        public void Report(string value) => line.Show(value);
    }
}
