namespace Tandem.Research.Tests;

/// <summary>The three algorithms by name, for what they must all do alike.</summary>
internal static class PaperAlgorithms
{
    public static readonly TheoryData<string> Names = [ContinuousModules.Name, BranchAndBound.Name, HarmonySearch.Name];

    public static Solution Solve(
        string name,
        OrderBook book,
        SolveOptions options,
        CancellationToken cancellation = default
    ) =>
        name switch
        {
            ContinuousModules.Name => ContinuousModules.Solve(book, options, cancellation).Solution,
            BranchAndBound.Name => BranchAndBound.Solve(book, options, cancellation),
            _ => HarmonySearch.Solve(book, options, null, cancellation),
        };

    /// <summary>Solves with a clock that runs out after it has been read so many times.</summary>
    public static Solution SolveUntilCheck(string name, OrderBook book, Objective objective, int checks)
    {
        Search search = Search.Begin(book, SmallBooks.For(objective), default);
        search.Budget.ChecksLeft = checks;
        return name switch
        {
            ContinuousModules.Name => ContinuousModules.Solve(book, search, everyCell: false).Solution,
            BranchAndBound.Name => BranchAndBound.Solve(book, search, useDominance: true),
            _ => HarmonySearch.Solve(book, search, new HarmonyOptions()),
        };
    }
}
