namespace Tandem.Research;

/// <summary>A line of a chart. Lines with the same <c>Style</c> look alike in every panel.</summary>
internal sealed record Curve(string Title, int Style, (double X, double Y)[] Points);

/// <summary>One chart of a figure, with its own scales.</summary>
internal sealed record Panel(string Title, string XTitle, string YTitle, bool IsLogarithmic, Curve[] Curves);

/// <summary>Two charts side by side: the paper's and ours, where the paper has one.</summary>
internal sealed record Figure(string Name, string Caption, Panel Left, Panel Right);

/// <summary>What each figure plots.</summary>
internal sealed class Figures(StudyResults results)
{
    private const string Theirs = "Published (MATLAB, laptop)",
        Ours = "This run (C#)";
    private const string OrdersAxis = "Orders, n",
        RoughingAxis = "Total roughing, Σa";
    private const string SecondsAxis = "Mean time (s)",
        MillisecondsAxis = "Mean time (ms)",
        DeviationAxis = "Mean excess over the optimum (%)";

    private readonly Study study = results.Study;

    public Figure Figure6 =>
        Growth("figure-6", "Figure 6. DP(C)'s time against total roughing", (title, summaries, scale) =>
            ByRoughing(title, summaries, scale, [10, 110, 210])
        );

    public Figure Figure7 => Growth("figure-7", "Figure 7. DP(C)'s time against the number of orders", ByOrders);

    public Figure Figure8 =>
        Comparison("figure-8", "Figure 8. Times on small books", summary =>
            summary.Size.Orders <= Published.SmallScale
        );

    public Figure Figure9 =>
        Comparison("figure-9", "Figure 9. Times on large books", summary => summary.Size.Orders > Published.SmallScale);

    public Figure Figure10 =>
        new(
            "figure-10",
            "Figure 10. How far the heuristics are from the least makespan",
            new Panel(
                "Published, with our baseline",
                OrdersAxis,
                DeviationAxis,
                false,
                [
                    Line(Method.Harmony, Published.Of(study.Comparison, Method.Harmony), summary =>
                        summary.Deviation
                    ) with
                    {
                        Title = "Harmony search (published)",
                    },
                    Line(Method.AllOnM1, results.Of(study.Comparison, Method.AllOnM1), summary =>
                        summary.Deviation
                    ) with
                    {
                        Title = "Everything on M1 (this run)",
                    },
                ]
            ),
            Deviations(Ours, study.Comparison)
        );

    public Figure WeightedComparison =>
        new(
            "weighted-comparison",
            "Weighted completion time: the methods compared",
            Times("Time", study.WeightedComparison.Methods, method => Finished(study.WeightedComparison, method)),
            Deviations("Excess", study.WeightedComparison)
        );

    public Figure WeightedGrowth =>
        new(
            "weighted-growth",
            "Weighted completion time: DP(WC)'s time against total roughing",
            ByRoughing("Every cell (h, l)", results.Of(study.EveryCell, Method.CpmEveryCell), 1000, [10, 20, 40]),
            ByRoughing(
                "One lag for each load (cpm)",
                results.Of(study.WeightedGrowth, Method.Cpm),
                1000,
                [10, 110, 210]
            )
        );

    public Figure[] All => [Figure6, Figure7, Figure8, Figure9, Figure10, WeightedComparison, WeightedGrowth];

    private static Panel ByRoughing(string title, Summary[] summaries, double scale, int[] orders) =>
        new(
            title,
            RoughingAxis,
            scale == 1 ? SecondsAxis : MillisecondsAxis,
            false,
            [
                .. orders.Select(
                    (n, k) =>
                        new Curve(
                            ReportText.Of($"n = {n}"),
                            k,
                            Points(
                                summaries.Where(s => s.Size.Orders == n),
                                s => s.Size.TotalRoughing,
                                s => s.Seconds * scale
                            )
                        )
                ),
            ]
        );

    private static Panel ByOrders(string title, Summary[] summaries, double scale)
    {
        int[] totals = [100, 500, 1000];
        return new Panel(
            title,
            OrdersAxis,
            scale == 1 ? SecondsAxis : MillisecondsAxis,
            false,
            [
                .. totals.Select(
                    (total, k) =>
                        new Curve(
                            ReportText.Of($"Σa = {total}"),
                            k,
                            Points(
                                summaries.Where(s => s.Size.TotalRoughing == total),
                                s => s.Size.Orders,
                                s => s.Seconds * scale
                            )
                        )
                ),
            ]
        );
    }

    private static (double X, double Y)[] Points(
        IEnumerable<Summary> summaries,
        Func<Summary, double?> x,
        Func<Summary, double?> y
    ) =>
        [
            .. summaries
                .Where(summary => y(summary) is not null)
                .Select(summary => (x(summary)!.Value, y(summary)!.Value)),
        ];

    private Figure Growth(string name, string caption, Func<string, Summary[], double, Panel> panel) =>
        new(
            name,
            caption,
            panel(Theirs, Published.Of(Study.Full.Growth, Method.Cpm), 1),
            panel(Ours, results.Of(study.Growth, Method.Cpm), 1000)
        );

    private Figure Comparison(string name, string caption, Func<Summary, bool> isShown) =>
        new(
            name,
            caption,
            Times(Theirs, Published.Methods, method => Published.Of(study.Comparison, method).Where(isShown)),
            Times(Ours, study.Comparison.Methods, method => Finished(study.Comparison, method).Where(isShown))
        );

    // A mean over only the books that were finished would flatter the method.
    private IEnumerable<Summary> Finished(Experiment experiment, Method method) =>
        results.Of(experiment, method).Where(summary => summary.Unfinished == 0);

    private Panel Times(string title, Method[] methods, Func<Method, IEnumerable<Summary>> summaries) =>
        new(
            title,
            OrdersAxis,
            SecondsAxis,
            true,
            [.. methods.Select(method => Line(method, summaries(method), summary => summary.Seconds))]
        );

    private Panel Deviations(string title, Experiment experiment)
    {
        Method[] heuristics = [Method.Harmony, Method.Greedy, Method.AllOnM1];
        return new Panel(
            title,
            OrdersAxis,
            DeviationAxis,
            false,
            [.. heuristics.Select(method => Line(method, results.Of(experiment, method), summary => summary.Deviation))]
        );
    }

    private Curve Line(Method method, IEnumerable<Summary> summaries, Func<Summary, double?> y) =>
        new(
            method.Title,
            Array.IndexOf(study.Comparison.Methods, method),
            Points(summaries, summary => summary.Size.Orders, y)
        );
}
