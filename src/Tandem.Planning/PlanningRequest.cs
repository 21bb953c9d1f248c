using Tandem.Files;

namespace Tandem.Planning;

/// <summary>Every algorithm that a user can ask for, the paper's among them.</summary>
internal enum PlanningAlgorithm
{
    Auto,
    Greedy,
    Cpm,
    BranchAndBound,
    HarmonySearch,
}

/// <summary>
/// Every planning option. The options that say how to read the book, its unit, clock and shop among them, are
/// <see cref="ReadOptions"/> and come with the <see cref="LoadedBook"/>.
/// </summary>
/// <remarks><see cref="Spelling"/> and <see cref="LimitText"/> parse the values as users type them.</remarks>
internal sealed record PlanningRequest(LoadedBook Book)
{
    private static readonly SolveOptions Defaults = new();

    public Objective Objective { get; init; }

    public PlanningAlgorithm Algorithm { get; init; }

    public TimeSpan TimeLimit { get; init; } = Defaults.TimeLimit;

    public long MemoryLimit { get; init; } = Defaults.MemoryLimit;

    public double Gap { get; init; }

    /// <summary>As typed: a number, a duration or, with a clock, a date and time.</summary>
    public string? M1Ready { get; init; }

    public string? M2Ready { get; init; }

    /// <summary>This and the next four are harmony search's. Unset, each has that algorithm's default.</summary>
    public long? Seed { get; init; }

    public int? HarmonyMemory { get; init; }

    public double? ConsiderationRate { get; init; }

    public double? PitchAdjustmentRate { get; init; }

    public int? Improvisations { get; init; }

    public IProgress<SolveProgress>? Progress { get; init; }

    /// <exception cref="InputException">A ready time cannot be read, or the shop needs a clock.</exception>
    public SolveOptions ToSolveOptions() =>
        new()
        {
            Objective = Objective,
            Algorithm = Algorithm == PlanningAlgorithm.Greedy ? Scheduling.Algorithm.Greedy : Scheduling.Algorithm.Auto,
            TimeLimit = TimeLimit,
            MemoryLimit = MemoryLimit,
            Gap = Gap,
            M1Ready = M1Ready is null ? 0 : Book.ParseSetting(Setting.M1Ready, M1Ready, Columns.Release.Name),
            M2Ready = M2Ready is null ? 0 : Book.ParseSetting(Setting.M2Ready, M2Ready, Columns.Release.Name),
            M1Closed = Book.Options.Shop?.Closed(Machine.M1, Book.Clock),
            M2Closed = Book.Options.Shop?.Closed(Machine.M2, Book.Clock),
            Progress = Progress,
        };
}
