using System.CommandLine;
using System.Globalization;
using System.Numerics;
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
    private readonly TextOption m1Ready = new("--m1-ready", "TIME", "When M1 comes free: a time or, with --start, a date. Default: 0.");
    private readonly TextOption m2Ready = new("--m2-ready", "TIME", "When M2 comes free. Default: 0.");
    private readonly TextOption seed = new("--seed", "N", "Harmony search: the seed of its random choices. Default: 1.");
    private readonly TextOption harmonyMemory = new("--harmony-memory", "N", "Harmony search: how many plans it remembers.");
    private readonly TextOption considerationRate = new("--consideration-rate", "P", "Harmony search: the chance of taking a machine from memory.");
    private readonly TextOption pitchAdjustmentRate = new("--pitch-adjustment-rate", "P", "Harmony search: the chance of then adjusting it.");
    private readonly TextOption improvisations = new("--improvisations", "N", "Harmony search: how many new plans it tries.");

    public Option[] Common => [objective, algorithm, timeLimit, gap, memoryLimit, m1Ready, m2Ready];

    public Option[] Harmony => [seed, harmonyMemory, considerationRate, pitchAdjustmentRate, improvisations];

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
            Seed = Number<long>(parsed, seed, "a whole number"),
            HarmonyMemory = Number<int>(parsed, harmonyMemory, "a whole number"),
            ConsiderationRate = Number<double>(parsed, considerationRate, "a number from 0 to 1"),
            PitchAdjustmentRate = Number<double>(parsed, pitchAdjustmentRate, "a number from 0 to 1"),
            Improvisations = Number<int>(parsed, improvisations, "a whole number"),
            M1Ready = parsed.GetValue(m1Ready),
            M2Ready = parsed.GetValue(m2Ready),
            Progress = progress,
        };
    }

    private static T? Number<T>(ParseResult parsed, TextOption option, string expected)
        where T : struct, INumber<T> => parsed.GetValue(option) is not { } text ? null
        : T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T number) ? number
        : throw new InputException(option.Name, $"found \"{text}\"; expected {expected}.");
}
