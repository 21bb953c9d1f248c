using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace Tandem.Files;

/// <summary>A plan as an XLSX workbook: a summary, the plan, and a work list for each machine.</summary>
internal sealed class PlanWorkbook(Spreadsheet workbook, PlanDocument document)
{
    // In characters, but for the line height, which is in points.
    private const int MomentWidth = 21,
        WorkWidth = 16,
        RouteWidth = 9,
        SentenceWidth = 90,
        LineHeight = 15;

    private readonly SheetCells cells = new(workbook, document);
    private readonly Plan plan = document.Plan;
    private readonly List<string> tableNames = [];
    private readonly List<Cell> row = [];

    public static void Write(PlanDocument document, Stream stream)
    {
        using var package = new MemoryStream();
        string[] tables = WriteAsync(document, package).GetAwaiter().GetResult();
        using MemoryStream finished =
            document.Plan.Count > PrintLayout.MostOrders ? package : PrintLayout.AddedTo(package, tables);
        ZipDates.Fix(finished);
        finished.WriteTo(stream);
    }

    /// <summary>Returns the names of the sheets after the summary.</summary>
    private static async Task<string[]> WriteAsync(PlanDocument document, MemoryStream package)
    {
        await using Spreadsheet workbook = await Spreadsheet.CreateNewAsync(
            package,
            new SpreadCheetahOptions { DocumentProperties = null }
        );
        var writer = new PlanWorkbook(workbook, document);
        await writer.WriteSummary();
        await writer.WritePlan();
        foreach (Machine machine in document.Machines)
            await writer.WriteWorkList(machine);
        await workbook.FinishAsync();
        return [.. writer.tableNames];
    }

    private async Task WriteSummary()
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
        string sought = document.Quoted is null ? document.Solution.Objective.Title() : "Completion";
        await Add(cells.Caption(sought), cells.Figure(document.Value!.Value.ToString()));
        await Add(
            cells.Caption("Lower bound"),
            cells.Figure(NumberText.Bound(document.LowerBound!.Value, document.Value))
        );
        await Say(
            "Status",
            Spelling.Of(document.Status) + (document.Shortfall() is { } shortfall ? $". {shortfall}" : "")
        );
        if (document.Source.Unit is { } unit)
            await Say("Unit", unit.Name());
        foreach (Fact fact in document.Facts())
            await Say(fact.Caption, fact.Text);

        const int MostLate = 1000;
        int[] late = document.LateOrders();
        if (late.Length > 0)
            await Add();
        foreach (int j in late.Take(MostLate))
            await Say(document.LabelOf(j), $"{document.Lateness(j)} late. {document.WaitOf(j)}");
        if (late.Length > MostLate)
            await Say("", $"The Plan sheet marks {NumberText.Count(late.Length - MostLate, "more late order")}.");

        ValueTask Add(params Cell[] line) => workbook.AddRowAsync(line);

        // A spreadsheet does not grow a row to fit wrapped text when it opens a file.
        ValueTask Say(string caption, string text) =>
            workbook.AddRowAsync(
                (Cell[])[cells.Caption(caption), cells.Sentence(text)],
                new RowOptions { Height = LineHeight * Math.Min(1 + (text.Length / SentenceWidth), 20) }
            );
    }

    private async Task WritePlan()
    {
        List<PlanColumn> columns = PlanColumns.ForSheet(document);
        OtherColumn[] others = [.. document.Source.OtherColumns];
        await StartTable("Plan", columns.ConvertAll(column => HeadOf(column.Header, column.Kind)), others, plan.Count);
        for (int place = 0; place < plan.Count; place++)
        {
            OrderTimes times = plan.Timetable[place];
            foreach (PlanColumn column in columns)
                row.Add(cells.Of(column.Kind, column.CellOf(place, times)));
            await EndRow(times.Order, others);
        }
    }

    // With setups a list can be longer than the plan, and so than a sheet. It then goes on in "M2 (2)".
    private async Task WriteWorkList(Machine machine)
    {
        List<WorkColumn> columns = WorkColumns(machine);
        OtherColumn[] others = [.. document.Source.OtherColumns.Where(column => !IsSetupOrTransfer(column))];
        WorkLine[][] sheets = [.. WorkList.Of(plan, machine).Chunk(PlanWriter.WorkbookOrders).DefaultIfEmpty([])];
        for (int sheet = 0; sheet < sheets.Length; sheet++)
        {
            string name = sheet == 0 ? machine.ToString() : $"{machine} ({sheet + 1})";
            await StartTable(name, columns.ConvertAll(column => column.Head), others, sheets[sheet].Length);
            foreach (WorkLine line in sheets[sheet])
            {
                foreach (WorkColumn column in columns)
                    row.Add(column.CellOf(line));
                await EndRow(line.Order, others);
            }
        }
    }

    // A work list has the setups that are really done as lines, and the book's figures beside them would only confuse.
    private bool IsSetupOrTransfer(OtherColumn column) =>
        document.Source.Places.Header.Fields.Exists(field => field.Header == column.Header && field.Column.IsDuration);

    private List<WorkColumn> WorkColumns(Machine machine)
    {
        PlanFeatures features = document.Features;
        string unit = document.UnitInHeader();
        string timeUnit = document.Clock is null ? unit : "";
        PlanCell time = document.Clock is null ? PlanCell.Time : PlanCell.Moment;
        List<WorkColumn> columns =
        [
            Typed("Order", PlanCell.Label, line => line.Order),
            new(new Head("Work", WorkWidth), line => new Cell(line.Work)),
            Typed("Start" + timeUnit, time, line => line.Start),
            Typed("End" + timeUnit, time, line => line.End),
            Typed("Working time" + unit, PlanCell.Time, line => line.Length),
        ];
        if (features.HasMoreMachines)
            columns.Add(new(new Head("Route", RouteWidth), line => new Cell(RouteOf(line.Order))));
        if (features.HasDue && document.Finishes(machine))
            columns.Add(Typed("Late by" + unit, PlanCell.Lateness, LatenessOf));
        return columns;

        WorkColumn Typed(string header, PlanCell kind, Func<WorkLine, long> cellOf) =>
            new(HeadOf(header, kind), line => cells.Of(kind, cellOf(line)));
    }

    /// <summary>"M3 → M2", which tells an operator where a part comes from or goes to.</summary>
    private string RouteOf(int order)
    {
        Step step = plan.Assignment[plan.PlaceOf(order)];
        return step.Rougher == step.Finisher ? step.Rougher.ToString() : $"{step.Rougher} → {step.Finisher}";
    }

    private long LatenessOf(WorkLine line) =>
        line.FinishesOrder && document.StepsLate(line.Order) is var late and > 0 ? late : OrderSteps.Blank;

    private Head HeadOf(string header, PlanCell kind) =>
        kind switch
        {
            PlanCell.Label => new Head(header, Longest(document.LabelOf)),
            PlanCell.Machine => new Head(header, 0),
            PlanCell.Moment => new Head(header, MomentWidth),
            _ => new Head(header, null),
        };

    private int Longest(Func<int, string> textOf) =>
        Enumerable.Range(0, Math.Min(document.Source.Book.Count, 1000)).Max(order => textOf(order).Length);

    private async Task StartTable(string name, List<Head> own, OtherColumn[] others, int rows)
    {
        List<Head> heads = [.. own];
        foreach (
            (OtherColumn column, string header) in document.Source.OtherColumns.Zip(PlanColumns.OtherHeaders(document))
        )
        {
            if (others.Contains(column))
                heads.Add(new Head(header, Longest(column.Text)));
        }

        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = 1,
            AutoFilter = new AutoFilterOptions(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"A1:{SpreadsheetUtility.GetColumnName(heads.Count)}{rows + 1}"
                )
            ),
        };
        int numberWidth =
            plan.Makespan.ToString().Split('.')[0].Length
            + (plan.Instance.Orders.StepsPerUnit == 1 ? 1 : 2 + Rational.PrintedDecimals);
        for (int i = 0; i < heads.Count; i++)
        {
            // The header's filter button takes some room too.
            (string header, int? textWidth) = heads[i];
            options.Column(i + 1).Width = Math.Min(Math.Max(textWidth ?? numberWidth, header.Length + 2) + 3, 50);
            row.Add(cells.Header(header, overNumbers: textWidth is null));
        }

        tableNames.Add(name);
        await workbook.StartWorksheetAsync(name, options);
        await workbook.AddRowAsync(row);
        row.Clear();
    }

    private async ValueTask EndRow(int order, OtherColumn[] others)
    {
        foreach (OtherColumn column in others)
            row.Add(cells.Other(column, order));
        await workbook.AddRowAsync(row);
        row.Clear();
    }

    /// <summary>A column's header, and the width of its text in characters; null if it holds numbers.</summary>
    private sealed record Head(string Header, int? TextWidth);

    private sealed record WorkColumn(Head Head, Func<WorkLine, Cell> CellOf);
}
