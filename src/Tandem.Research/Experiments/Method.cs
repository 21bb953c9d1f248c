namespace Tandem.Research;

/// <summary>A way to plan a book that the experiments compare.</summary>
/// <param name="Name">Its name in the CSV files.</param>
/// <param name="Title">Its name in tables and figures.</param>
/// <param name="Solve">Runs it.</param>
internal sealed record Method(string Name, string Title, Func<Trial, Solution> Solve)
{
    public static readonly Method Cpm = new(ContinuousModules.Name, "DP (cpm)", trial =>
        ContinuousModules.Solve(trial.Book, trial.Options, trial.Cancellation).Solution
    );

    public static readonly Method CpmEveryCell = new("cpm-every-cell", "DP, every cell", trial =>
        ContinuousModules.Solve(trial.Book, trial.Begin(trial.Options), everyCell: true).Solution
    );

    public static readonly Method Branch = new(BranchAndBound.Name, "B&B", trial =>
        BranchAndBound.Solve(trial.Book, trial.BranchOptions, trial.Cancellation)
    );

    public static readonly Method PlainBranch = new("branch-and-bound-no-dominance", "B&B, no dominance", trial =>
        BranchAndBound.Solve(trial.Book, trial.Begin(trial.BranchOptions), useDominance: false)
    );

    public static readonly Method Harmony = new(HarmonySearch.Name, "Harmony search", trial =>
        HarmonySearch.Solve(trial.Book, trial.Options, new HarmonyOptions { Seed = trial.Seed }, trial.Cancellation)
    );

    public static readonly Method Auto = new("auto", "auto", trial =>
        Solver.Solve(trial.Book, trial.Options, trial.Cancellation)
    );

    public static readonly Method Greedy = new("greedy", "greedy", trial =>
        Solver.Solve(trial.Book, trial.Options with { Algorithm = Algorithm.Greedy }, trial.Cancellation)
    );

    public static readonly Method AllOnM1 = new("everything-on-m1", "Everything on M1", trial =>
    {
        Search search = trial.Begin(trial.Options);
        search.Offer(new Machine[trial.Book.Count]);
        return search.ToSolution(trial.Book);
    });
}

/// <summary>One book to be solved. Only branch and bound has a time limit.</summary>
internal sealed record Trial(
    OrderBook Book,
    long Seed,
    Objective Objective,
    TimeSpan BranchLimit,
    CancellationToken Cancellation
)
{
    public SolveOptions Options { get; } = new() { Objective = Objective, TimeLimit = Timeout.InfiniteTimeSpan };

    public SolveOptions BranchOptions { get; } = new() { Objective = Objective, TimeLimit = BranchLimit };

    public Search Begin(SolveOptions options) => Search.Begin(Book, options, Cancellation);
}
