using System.Net;

namespace Tandem.Research;

/// <summary>The page's tables, laid out as in the paper. Published figures are set apart by the class <c>published</c>.</summary>
internal sealed class ReportTables(StudyResults results)
{
    private const string Missing = "–";

    public string OfFindings() =>
        Table(
            "findings",
            ["Statement", "Verdict", "Evidence"],
            Conclusions
                .Of(results)
                .Select(finding =>
                {
                    string kind = finding.Verdict switch
                    {
                        Conclusions.Holds => "holds",
                        Conclusions.Fails => "fails",
                        _ => "added",
                    };
                    return Row(
                        finding.Claim,
                        [$"<b class=\"{kind}\">{finding.Verdict}</b>", WebUtility.HtmlEncode(finding.Evidence)]
                    );
                })
        );

    public string OfExponents() =>
        Table(
            "numbers",
            ["Program", "Measured", "Exponent of n", "Exponent of Σa", "R²", "Theorem", "Its exponents"],
            Exponents
                .Of(results)
                .Select(e =>
                    Row(
                        e.Subject,
                        [
                            e.Measure,
                            ReportText.Of($"{e.Fit.OfOrders:F2}"),
                            ReportText.Of($"{e.Fit.OfRoughing:F2}"),
                            ReportText.Of($"{e.Fit.RSquared:F3}"),
                            e.Theorem,
                            ReportText.Of($"{Exponents.BoundOfOrders} and {e.BoundOfRoughing}"),
                        ]
                    )
                )
        );

    /// <summary>Table 2's layout: a row for each n and a column for each Σa, with any published time under ours.</summary>
    public string Grid(Experiment experiment, Method method)
    {
        Summary[] ours = results.Of(experiment, method),
            published = Published.Of(experiment, method);
        return Table(
            "numbers",
            ["n \\ Σa", .. experiment.Sizes.Select(size => ReportText.Of($"{size.TotalRoughing}")).Distinct()],
            experiment
                .Sizes.GroupBy(size => size.Orders)
                .Select(row =>
                    Row(
                        ReportText.Of($"{row.Key}"),
                        row.Select(size =>
                            Cell(ours, size, Time)
                            + (
                                published.Length == 0
                                    ? ""
                                    : $"<br><span class=\"published\">{Cell(published, size, Time)}</span>"
                            )
                        )
                    )
                )
        );
    }

    public string Times(Experiment experiment) => Comparison(experiment, Time);

    public string Deviations(Experiment experiment) =>
        Comparison(experiment, summary =>
            summary.Deviation is { } percent ? (percent == 0 ? "0" : ReportText.Of($"{percent:F3}")) : Missing
        );

    private static string Time(Summary summary) =>
        (summary.Seconds is { } seconds ? ReportText.Duration(seconds) : Missing)
        + (summary.Unfinished > 0 ? ReportText.Of($" ({summary.Unfinished})") : "");

    private static string Cell(Summary[] summaries, BookSize size, Func<Summary, string> text) =>
        Array.Find(summaries, summary => summary.Size == size) is { } found ? text(found) : Missing;

    private static string Row(string heading, IEnumerable<string> htmlCells) =>
        $"<tr><th scope=\"row\">{WebUtility.HtmlEncode(heading)}</th>{string.Concat(htmlCells.Select(cell => $"<td>{cell}</td>"))}</tr>\n";

    private static string Table(string kind, IEnumerable<string> headings, IEnumerable<string> rows)
    {
        string head = string.Concat(
            headings.Select(heading => $"<th scope=\"col\">{WebUtility.HtmlEncode(heading)}</th>")
        );
        return $"<div class=\"scroll\" tabindex=\"0\"><table class=\"{kind}\">\n<thead><tr>{head}</tr></thead>\n<tbody>\n{string.Concat(rows)}</tbody></table></div>";
    }

    // A row for each n, and a column for each method with the published one next to it.
    private string Comparison(Experiment experiment, Func<Summary, string> text)
    {
        (string Title, Summary[] Summaries, bool IsPublished)[] columns =
        [
            .. experiment
                .Methods.SelectMany(method =>
                    new[]
                    {
                        (method.Title, results.Of(experiment, method), false),
                        ($"{method.Title}, published", Published.Of(experiment, method), true),
                    }
                )
                .Where(column => !column.Item3 || column.Item2.Length > 0),
        ];
        return Table(
            "numbers",
            ["n", .. columns.Select(column => column.Title)],
            experiment.Sizes.Select(size =>
                Row(
                    ReportText.Of($"{size.Orders}"),
                    columns.Select(column =>
                        column.IsPublished
                            ? $"<span class=\"published\">{Cell(column.Summaries, size, text)}</span>"
                            : Cell(column.Summaries, size, text)
                    )
                )
            )
        );
    }
}
