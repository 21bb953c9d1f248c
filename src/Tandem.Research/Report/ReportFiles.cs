namespace Tandem.Research;

/// <summary>The files of a reproduction. The CSV files have a row for each size and method, with the published figure beside ours.</summary>
internal static class ReportFiles
{
    public const string Index = "index.html";

    public static void Write(string directory, StudyResults results, ReproductionOptions options)
    {
        Directory.CreateDirectory(directory);
        foreach ((string name, string content) in Of(results, options))
            Replace(Path.Combine(directory, name), content);
    }

    private static IEnumerable<(string Name, string Content)> Of(StudyResults results, ReproductionOptions options)
    {
        Study study = results.Study;
        yield return ("runs.csv", Runs(results));
        yield return ("table-2.csv", Times(results, study.Growth));
        yield return ("table-3.csv", Times(results, study.Comparison));
        yield return ("table-4.csv", Deviations(results, study.Comparison));
        yield return ("weighted-table-2.csv", Times(results, study.WeightedGrowth));
        yield return ("weighted-table-3.csv", Times(results, study.WeightedComparison));
        yield return ("weighted-table-4.csv", Deviations(results, study.WeightedComparison));
        yield return ("weighted-every-cell.csv", Times(results, study.EveryCell));
        yield return (
            "findings.csv",
            ReportText.Csv(
                "claim,verdict,evidence",
                Conclusions.Of(results).Select(finding => Row(finding.Claim, finding.Verdict, finding.Evidence))
            )
        );
        yield return (
            "exponents.csv",
            ReportText.Csv(
                "subject,measure,exponent_of_n,exponent_of_total_roughing,r_squared,theorem,theorem_exponent_of_n,theorem_exponent_of_total_roughing",
                Exponents
                    .Of(results)
                    .Select(e =>
                        Row(
                            e.Subject,
                            e.Measure,
                            e.Fit.OfOrders,
                            e.Fit.OfRoughing,
                            e.Fit.RSquared,
                            e.Theorem,
                            Exponents.BoundOfOrders,
                            e.BoundOfRoughing
                        )
                    )
            )
        );

        Dictionary<string, string> drawings = [];
        foreach (Figure figure in new Figures(results).All)
        {
            drawings[figure.Name] = FigureSvg.Of(figure);
            yield return ($"{figure.Name}.svg", drawings[figure.Name] + "\n");
            yield return ($"{figure.Name}.csv", Points(figure));
        }

        yield return (Index, ReportPage.Of(results, options, drawings));
    }

    private static string Runs(StudyResults results) =>
        ReportText.Csv(
            "experiment,orders,total_roughing,seed,method,seconds,finished,states,value,optimum",
            from experiment in results.Study.Experiments
            from run in results.Runs(experiment)
            select Row(
                experiment.Name,
                run.Size.Orders,
                run.Size.TotalRoughing,
                run.Seed,
                run.Method.Name,
                run.Seconds,
                run.Finished,
                run.States,
                run.Value,
                run.Optimum
            )
        );

    private static string Times(StudyResults results, Experiment experiment) =>
        ReportText.Csv(
            "orders,total_roughing,method,books,unfinished,mean_seconds,mean_states,published_unfinished,published_seconds",
            from pair in BesidePublished(results, experiment)
            let ours = pair.Ours
            select Row(
                ours.Size.Orders,
                ours.Size.TotalRoughing,
                ours.Method.Name,
                experiment.Books,
                ours.Unfinished,
                ours.Seconds,
                ours.States,
                pair.Theirs?.Unfinished,
                pair.Theirs?.Seconds
            )
        );

    private static string Deviations(StudyResults results, Experiment experiment) =>
        ReportText.Csv(
            "orders,method,books,unfinished,mean_deviation_percent,published_deviation_percent",
            from pair in BesidePublished(results, experiment)
            select Row(
                pair.Ours.Size.Orders,
                pair.Ours.Method.Name,
                experiment.Books,
                pair.Ours.Unfinished,
                pair.Ours.Deviation,
                pair.Theirs?.Deviation
            )
        );

    private static string Points(Figure figure) =>
        ReportText.Csv(
            "panel,series,x_axis,x,y_axis,y",
            from panel in new[] { figure.Left, figure.Right }
            from curve in panel.Curves
            from point in curve.Points
            select Row(panel.Title, curve.Title, panel.XTitle, point.X, panel.YTitle, point.Y)
        );

    private static IEnumerable<(Summary Ours, Summary? Theirs)> BesidePublished(
        StudyResults results,
        Experiment experiment
    ) =>
        from method in experiment.Methods
        let published = Published.Of(experiment, method)
        from ours in results.Of(experiment, method)
        select (ours, Array.Find(published, theirs => theirs.Size == ours.Size));

    private static object?[] Row(params object?[] cells) => cells;

    // A reader, or a crash, meets the old file or the new one, never half of one.
    private static void Replace(string path, string content)
    {
        string temporary = $"{path}.{Path.GetRandomFileName()}.tmp";
        try
        {
            File.WriteAllText(temporary, content);
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }
}
