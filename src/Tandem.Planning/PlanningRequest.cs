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

    public int Threads { get; init; } = Defaults.Threads;

    public double Gap { get; init; }

    /// <summary>As typed: a number, a duration or, with a clock, a date and time.</summary>
    public string? M1Ready { get; init; }

    public string? M2Ready { get; init; }

    /// <summary>Each ready time as typed: <c>M3=90</c>.</summary>
    public IReadOnlyList<string> Ready { get; init; } = [];

    /// <summary>As in <see cref="SolveOptions.Overtake"/>; null if it was not given.</summary>
    public int? Overtake { get; init; }

    /// <summary>The plan to stay close to.</summary>
    public LoadedPrevious? Previous { get; init; }

    /// <summary>Whether the orders with a blank status have followed <see cref="Previous"/> until time 0.</summary>
    public bool AsPlanned { get; init; }

    /// <summary>Set by <see cref="Resuming.Resumed"/>. The shop, the ready times and the previous plan are then settled.</summary>
    public Resumption? Resumption { get; init; }

    /// <summary>Seeds the local search and harmony search.</summary>
    public long? Seed { get; init; }

    /// <summary>This and the next three are harmony search's. Unset, each has that algorithm's default.</summary>
    public int? HarmonyMemory { get; init; }

    public double? ConsiderationRate { get; init; }

    public double? PitchAdjustmentRate { get; init; }

    public int? Improvisations { get; init; }

    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>The library's solver. A test puts a faulty one here, to show that its plans are stopped.</summary>
    public Func<OrderBook, SolveOptions, CancellationToken, Solution> Solve { get; init; } = Solver.Solve;

    /// <exception cref="InputException">A ready time cannot be read, or the shop needs a clock.</exception>
    public SolveOptions ToSolveOptions() =>
        (Resumption?.Options ?? ShopAtStart()) with
        {
            Objective = Objective,
            Algorithm = Algorithm == PlanningAlgorithm.Greedy ? Scheduling.Algorithm.Greedy : Scheduling.Algorithm.Auto,
            TimeLimit = TimeLimit,
            MemoryLimit = MemoryLimit,
            Threads = Threads,
            Gap = Gap,
            Overtake = Overtake ?? Defaults.Overtake,
            Seed = Seed ?? Defaults.Seed,
            Progress = Progress,
        };

    private SolveOptions ShopAtStart()
    {
        var ready = new ReadyTimes(this);
        return new SolveOptions
        {
            M1Ready = ready[Machine.M1],
            M2Ready = ready[Machine.M2],
            M1Closed = ClosedPeriods(Machine.M1),
            M2Closed = ClosedPeriods(Machine.M2),
            MoreMachines = Book.Machines.IsPair ? null : MoreMachines(ready),
            Previous = Previous?.Orders,
        };
    }

    // What is left of a running task depends on the hours that its machine has worked since the task began.
    private IEnumerable<Period>? ClosedPeriods(Machine machine)
    {
        Rational since = AsPlanned && Previous is not null ? Rational.Min(Previous.Begins ?? 0, 0) : 0;
        return Book.Options.Shop?.Closed(machine, Book.Clock, since);
    }

    private ShopMachine[] MoreMachines(ReadyTimes ready) =>
        [
            .. Book
                .Machines.Where(machine => machine.Id > Machine.M2)
                .Select(machine => new ShopMachine(machine.Id, machine.Role)
                {
                    Ready = ready[machine.Id],
                    Closed = ClosedPeriods(machine.Id),
                }),
        ];
}
