using System.CommandLine;
using System.Globalization;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

/// <summary>The options that say what to minimise, how, and when to stop.</summary>
internal sealed class SearchOptions
{
    private readonly ChoiceOption<Objective> objective = new("--objective", "What to minimise", "makespan");
    private readonly ChoiceOption<PlanningAlgorithm> algorithm = new("--algorithm", "How to search", "auto");
    private readonly TextOption timeLimit = new("--time-limit", "SECONDS", "Stop searching after this long, or never with none. Default: 10.");
    private readonly TextOption gap = new("--gap", "PERCENT", "Stop once the plan is proven this close to the optimum, as in 0.1%.");
    private readonly TextOption memoryLimit = new("--memory-limit", "SIZE", "The most memory for the search, as in 512MB. Default: 1GB.");
    private readonly TextOption seed = new("--seed", "N", "The seed of harmony-search. Default: 1.");
    private readonly TextOption m1Ready = new("--m1-ready", "TIME", "When M1 comes free: a time or, with --start, a date. Default: 0.");
    private readonly TextOption m2Ready = new("--m2-ready", "TIME", "When M2 comes free. Default: 0.");

    public void AddTo(Command command)
    {
        foreach (Option option in new Option[] { objective, algorithm, timeLimit, gap, memoryLimit, seed, m1Ready, m2Ready }) command.Add(option);
    }

    public PlanningRequest Request(ParseResult parsed, LoadedBook book, IProgress<SolveProgress> progress)
    {
        var defaults = new PlanningRequest(book);
        return defaults with
        {
            Objective = objective.Choice(parsed) ?? defaults.Objective,
            Algorithm = algorithm.Choice(parsed) ?? defaults.Algorithm,
            TimeLimit = parsed.GetValue(timeLimit) is { } seconds ? LimitText.TimeLimit(seconds) : defaults.TimeLimit,
            Gap = parsed.GetValue(gap) is { } percent ? LimitText.Gap(percent) : defaults.Gap,
            MemoryLimit = parsed.GetValue(memoryLimit) is { } size ? LimitText.MemoryLimit(size) : defaults.MemoryLimit,
            Seed = parsed.GetValue(seed) is not { } digits ? null
                : long.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out long number) ? number
                : throw new InputException(seed.Name, $"found \"{digits}\"; expected a whole number."),
            M1Ready = parsed.GetValue(m1Ready),
            M2Ready = parsed.GetValue(m2Ready),
            Progress = progress,
        };
    }
}
