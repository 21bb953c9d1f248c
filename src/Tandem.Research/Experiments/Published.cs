namespace Tandem.Research;

/// <summary>The measurements in Tables 2 to 4 of Wei and Wu (2022), DOI 10.32604/cmes.2022.019754.</summary>
internal static class Published
{
    public const string Platform = "MATLAB R2017 on a Windows 10 laptop with an Intel Core i5-8250U and 8 GB of memory";

    public const int BranchLimitSeconds = 1200;

    public const int ComparisonBooks = 20;

    /// <summary>The greatest n of the paper's small-scale experiments.</summary>
    public const int SmallScale = 50;

    public static readonly int[] GrowthOrders = [10, 30, 50, 70, 90, 110, 130, 150, 170, 190, 210, 230];

    public static readonly int[] GrowthTotals = [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000];

    public static readonly int[] ComparisonOrders = [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 100, 150, 200, 250, 300];

    public static readonly Method[] Methods = [Method.Cpm, Method.Branch, Method.Harmony];

    // Table 2, in seconds: a row for each n, and a column for each Σa.
    private static readonly double[][] GrowthSeconds =
    [
        [0.03, 0.06, 0.09, 0.13, 0.15, 0.18, 0.30, 0.34, 0.47, 0.70],
        [0.16, 0.37, 0.58, 0.81, 1.03, 1.26, 1.56, 1.77, 2.11, 2.52],
        [0.36, 0.86, 1.37, 1.90, 2.43, 2.97, 3.57, 4.05, 4.72, 5.43],
        [0.64, 1.53, 2.44, 3.39, 4.35, 5.33, 6.34, 7.19, 8.32, 9.44],
        [0.99, 2.37, 3.81, 5.28, 6.79, 8.34, 9.87, 11.18, 12.89, 14.53],
        [1.41, 3.40, 5.46, 7.58, 9.75, 11.99, 14.16, 16.02, 18.44, 20.72],
        [1.91, 4.61, 7.40, 10.28, 13.24, 16.28, 19.20, 21.71, 24.98, 28.00],
        [2.48, 6.00, 9.64, 13.39, 17.25, 21.22, 24.99, 28.25, 32.49, 36.38],
        [3.13, 7.57, 12.16, 16.90, 21.78, 26.80, 31.54, 35.64, 40.99, 45.84],
        [3.85, 9.32, 14.98, 20.82, 26.83, 33.02, 38.85, 43.89, 50.46, 56.40],
        [4.64, 11.25, 18.08, 25.14, 32.40, 39.89, 46.92, 52.99, 60.91, 68.05],
        [5.51, 13.36, 21.47, 29.86, 38.50, 47.41, 55.74, 62.94, 72.35, 80.79],
    ];

    // Table 3, in seconds. Branch and bound's mean is over the books that it finished.
    private static readonly double?[] CpmSeconds =
    [
        0.09,
        0.24,
        0.43,
        0.66,
        0.92,
        1.22,
        1.55,
        1.92,
        2.32,
        2.77,
        9.18,
        19.21,
        32.86,
        54.14,
        88.03,
    ];
    private static readonly double?[] BranchSeconds =
    [
        0.04,
        1.19,
        2.73,
        5.16,
        9.31,
        18,
        43,
        129,
        466,
        980,
        null,
        null,
        null,
        null,
        null,
    ];
    private static readonly double?[] HarmonySeconds =
    [
        0.01,
        0.14,
        0.25,
        0.36,
        0.47,
        0.67,
        0.79,
        0.93,
        1.26,
        1.49,
        4.86,
        7.69,
        10.64,
        13.68,
        17.55,
    ];
    private static readonly int[] BranchUnfinished = [0, 0, 0, 0, 0, 0, 0, 0, 6, 14, 20, 20, 20, 20, 20];

    // Table 4, which gives fractions.
    private static readonly double[] HarmonyDeviation =
    [
        0.83,
        0.61,
        0.53,
        0.39,
        0.36,
        0.33,
        0.30,
        0.28,
        0.26,
        0.25,
        0.16,
        0.14,
        0.13,
        0.13,
        0.12,
    ];

    /// <summary>What the paper reports for a method on makespan books of a size, if anything.</summary>
    public static Summary? Of(BookSize size, Method method)
    {
        if (size.TotalRoughing is { } total)
        {
            (int row, int column) = (Array.IndexOf(GrowthOrders, size.Orders), Array.IndexOf(GrowthTotals, total));
            return method != Method.Cpm || row < 0 || column < 0
                ? null
                : new Summary(size, method, GrowthSeconds[row][column], 0, null);
        }

        int k = Array.IndexOf(ComparisonOrders, size.Orders);
        return k < 0 ? null
            : method == Method.Cpm ? new Summary(size, method, CpmSeconds[k], 0, 0)
            : method == Method.Branch
                ? new Summary(size, method, BranchSeconds[k], BranchUnfinished[k], BranchSeconds[k] is null ? null : 0)
            : method == Method.Harmony ? new Summary(size, method, HarmonySeconds[k], 0, 100 * HarmonyDeviation[k])
            : null;
    }

    /// <summary>All that the paper reports for a method on an experiment's sizes.</summary>
    public static Summary[] Of(Experiment experiment, Method method) =>
        experiment.Objective == Objective.Makespan
            ? [.. experiment.Sizes.Select(size => Of(size, method)).OfType<Summary>()]
            : [];
}
