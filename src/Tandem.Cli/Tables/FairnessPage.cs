using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

/// <summary>The price of fairness for people: a row for each limit on overtaking.</summary>
internal static class FairnessPage
{
    public static void Print(FairnessAnswer answer, Page page)
    {
        FairnessDocument fairness = answer.Fairness;
        page.Heading(fairness.Headline());
        foreach (string sentence in fairness.Explanation())
            page.Paragraph(sentence);
        if (answer.Document.Solution.Plan is null)
            return;

        List<TableColumn> columns = ColumnsOf(fairness);
        List<string[]> rows =
        [
            [.. columns.Select(column => column.Header)],
        ];
        foreach (FairnessLevel level in fairness.Levels)
            rows.Add([.. columns.Select(column => column.CellOf(level))]);
        page.Line();
        page.Table(rows, column => columns[column].IsNumber);
        page.Line();
        page.Paragraph(
            "A delayed order completes later than in the book's sequence. To plan with a limit, give solve --overtake."
        );
    }

    private static List<TableColumn> ColumnsOf(FairnessDocument fairness)
    {
        List<TableColumn> columns =
        [
            new("Overtake", IsNumber: false, level => Spelling.OfOvertake(level.Overtake)),
            new("Value", IsNumber: true, fairness.ValueOf),
        ];
        if (fairness.Levels.Any(level => level.Solution.Status == SolveStatus.Feasible))
            columns.Add(new("Bound", IsNumber: true, level => BoundOf(level.Solution)));
        columns.Add(new("Proof", IsNumber: false, FairnessDocument.ProofOf));
        columns.Add(new("Saving", IsNumber: true, fairness.SavingOf));
        if (fairness.HasDue)
            columns.Add(new("Late", IsNumber: true, level => NumberText.Whole(level.LateOrders)));
        columns.Add(new("Delayed", IsNumber: true, level => NumberText.Whole(level.DelayedOrders)));
        columns.Add(new("Loses most", IsNumber: false, fairness.LoserOf));
        return columns;
    }

    private static string BoundOf(Solution solution) =>
        solution.LowerBound is { } bound ? NumberText.Bound(bound, solution.Value) : "";

    private sealed record TableColumn(string Header, bool IsNumber, Func<FairnessLevel, string> CellOf);
}
