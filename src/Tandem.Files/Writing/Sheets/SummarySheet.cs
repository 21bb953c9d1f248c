using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace Tandem.Files;

/// <summary>A workbook's first sheet: the figures, what changed, and what is late.</summary>
internal sealed class SummarySheet(Spreadsheet workbook, PlanDocument document, SheetCells cells)
{
    private const int MostListed = 1000;

    // In characters, but for the line height, which is in points.
    private const int SentenceWidth = 90;
    private const int LineHeight = 15;

    public async Task Write()
    {
        var options = new WorksheetOptions { ShowGridlines = false };
        options.Column(1).Width = 26;
        options.Column(2).Width = SentenceWidth;
        await workbook.StartWorksheetAsync("Summary", options);
        await workbook.AddRowAsync(
            (Cell[])[cells.Title(document.Headline())],
            new RowOptions { Height = 1.5 * LineHeight }
        );
        await Add(SheetCells.Text(document.Subtitle()));
        await Add();
        await WriteFigures();
        await WriteChanges();
        await WriteLate();
    }

    private async Task WriteFigures()
    {
        string sought = document.Quoted is null ? document.Solution.Objective.Title() : "Completion";
        bool isTime = document.Solution.Objective != Objective.WeightedLate;
        string unit = isTime ? document.UnitSuffix() : "";
        await Add(cells.Caption(sought), cells.Figure(document.Value!.Value.ToString(), unit));
        await Add(
            cells.Caption("Lower bound"),
            cells.Figure(NumberText.Bound(document.LowerBound!.Value, document.Value), unit)
        );
        await Say(
            "Status",
            Spelling.Of(document.Status) + (document.Shortfall() is { } shortfall ? $". {shortfall}" : "")
        );
        if (document.Source.Unit is { } known)
            await Say("Unit", known.Name());
        foreach (Fact fact in document.Facts())
            await Say(fact.Caption, fact.Text);
    }

    private async Task WriteLate()
    {
        int[] late = document.LateOrders();
        if (late.Length > 0)
            await StartList("Late orders");
        foreach (int order in late.Take(MostListed))
            await Say(document.LabelOf(order), $"{document.Lateness(order)} late. {document.WaitOf(order)}");
        if (late.Length > MostListed)
            await Say("", $"The Plan sheet marks {NumberText.Count(late.Length - MostListed, "more late order")}.");
    }

    private async Task WriteChanges()
    {
        IReadOnlyList<PlanChange> changes = document.Changes;
        if (changes.Count > 0)
            await StartList("Changes from the previous plan");
        foreach (PlanChange change in changes.Take(MostListed))
            await Say(document.LabelOf(change.OrderIndex), document.Describe(change));
        if (changes.Count > MostListed)
            await Say("", $"A JSON plan lists {NumberText.Count(changes.Count - MostListed, "more change")}.");
    }

    private async Task StartList(string title)
    {
        await Add();
        await Add(cells.Subtitle(title));
    }

    private ValueTask Add(params Cell[] line) => workbook.AddRowAsync(line);

    // A spreadsheet does not grow a row to fit wrapped text when it opens a file.
    private ValueTask Say(string caption, string text) =>
        workbook.AddRowAsync(
            (Cell[])[cells.Caption(caption), cells.Sentence(text)],
            new RowOptions { Height = LineHeight * Math.Min(1 + (text.Length / SentenceWidth), 20) }
        );
}
