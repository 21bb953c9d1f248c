namespace Tandem.Research;

/// <summary>A size of book: n, and Σa where the experiment fixes it.</summary>
internal readonly record struct BookSize(int Orders, int? TotalRoughing = null)
{
    public OrderBook Draw(long seed) =>
        TotalRoughing is { } total ? BookGenerator.Table2(Orders, seed, total) : BookGenerator.Table3(Orders, seed);

    public override string ToString() =>
        TotalRoughing is null ? ReportText.Of($"n = {Orders}") : ReportText.Of($"n = {Orders}, Σa = {TotalRoughing}");
}

/// <summary>Some methods on some random books of each size. The first method is exact, and the others are held against it.</summary>
internal sealed record Experiment(
    string Name,
    string Title,
    Objective Objective,
    BookSize[] Sizes,
    int Books,
    Method[] Methods
);

/// <summary>The experiments of one reproduction.</summary>
/// <param name="Growth">Section 5.1: Table 2, and Figures 6 and 7.</param>
/// <param name="Comparison">Section 5.2: Tables 3 and 4, and Figures 8 to 10.</param>
/// <param name="WeightedGrowth">Section 5.1 for the objective that the paper does not measure.</param>
/// <param name="WeightedComparison">Section 5.2 likewise.</param>
/// <param name="EveryCell">CPM(WC) over all pairs (h, l), as Theorem 4.2 counts it. That is affordable on a smaller grid only.</param>
internal sealed record Study(
    Experiment Growth,
    Experiment Comparison,
    Experiment WeightedGrowth,
    Experiment WeightedComparison,
    Experiment EveryCell
)
{
    /// <summary>The paper's own experiments come first, so that an interrupted run has the most to show.</summary>
    public Experiment[] Experiments => [Growth, Comparison, WeightedComparison, WeightedGrowth, EveryCell];

    /// <summary>The paper's grids and counts of books.</summary>
    public static Study Full { get; } =
        Of(Grid(Published.GrowthOrders, Published.GrowthTotals), 30, 20, Grid([10, 20, 30, 40], [100, 200, 300, 400]));

    /// <summary>Enough of each grid to draw every figure.</summary>
    public static Study Quick { get; } =
        Of(Grid([10, 50, 110, 210], [100, 300, 500, 1000]), 2, 2, Grid([10, 15, 20], [100, 200, 300]));

    public static BookSize[] Grid(int[] orders, int[] totals) =>
        [.. orders.SelectMany(n => totals.Select(total => new BookSize(n, total)))];

    private static Study Of(BookSize[] grid, int growthBooks, int comparisonBooks, BookSize[] smallGrid)
    {
        BookSize[] sizes = [.. Published.ComparisonOrders.Select(n => new BookSize(n))];
        Method[] few = [Method.Cpm, Method.Auto, Method.Greedy, Method.AllOnM1];
        Method[] all =
        [
            Method.Cpm,
            Method.Branch,
            Method.PlainBranch,
            Method.Harmony,
            Method.Auto,
            Method.Greedy,
            Method.AllOnM1,
        ];
        return new Study(
            new("growth", "Table 2", Objective.Makespan, grid, growthBooks, few),
            new("comparison", "Tables 3 and 4", Objective.Makespan, sizes, comparisonBooks, all),
            new("weighted-growth", "Weighted growth", Objective.WeightedCompletion, grid, growthBooks, few),
            new(
                "weighted-comparison",
                "Weighted comparison",
                Objective.WeightedCompletion,
                sizes,
                comparisonBooks,
                all
            ),
            new(
                "every-cell",
                "Weighted growth, every cell",
                Objective.WeightedCompletion,
                smallGrid,
                growthBooks,
                [Method.Cpm, Method.CpmEveryCell]
            )
        );
    }
}
