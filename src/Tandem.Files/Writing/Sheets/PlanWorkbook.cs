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
        SentenceWidth = 62,
        LineHeight = 15;

    private readonly SheetCells cells = new(workbook, document);
    private readonly Plan plan = document.Plan;
    private readonly bool hasDue = document.Plan.Instance.Orders.Due is not null;
    private readonly List<Cell> row = [];

    public static void Write(PlanDocument document, Stream stream)
    {
        using var package = new MemoryStream();
        WriteAsync(document, package).GetAwaiter().GetResult();
        using MemoryStream finished =
            document.Plan.Count > PrintLayout.MostOrders
                ? package
                : PrintLayout.AddedTo(package, "Plan", nameof(Machine.M1), nameof(Machine.M2));
        ZipDates.Fix(finished);
        finished.WriteTo(stream);
    }

    private static async Task WriteAsync(PlanDocument document, MemoryStream package)
    {
        await using Spreadsheet workbook = await Spreadsheet.CreateNewAsync(
            package,
            new SpreadCheetahOptions { DocumentProperties = null }
        );
        var writer = new PlanWorkbook(workbook, document);
        await writer.WriteSummary();
        await writer.WritePlan();
        await writer.WriteWorkList(Machine.M1);
        await writer.WriteWorkList(Machine.M2);
        await workbook.FinishAsync();
    }

    private async Task WriteSummary()
    {
        var options = new WorksheetOptions { ShowGridlines = false };
        (options.Column(1).Width, options.Column(2).Width) = (26, SentenceWidth);
        await workbook.StartWorksheetAsync("Summary", options);
        await workbook.AddRowAsync(
            (Cell[])[cells.Title(document.Headline())],
            new RowOptions { Height = 1.5 * LineHeight }
        );
        await Add(SheetCells.Text(document.Subtitle()));
        await Add();
        Solution solution = document.Solution;
        await Add(cells.Caption(solution.Objective.Title()), cells.Figure(solution.Value!.Value.ToString()));
        await Add(
            cells.Caption("Lower bound"),
            cells.Figure(NumberText.Bound(solution.LowerBound!.Value, solution.Value))
        );
        await Say(
            "Status",
            $"{Spelling.Of(solution.Status)}{(document.Shortfall() is { } shortfall ? $". {shortfall}" : "")}"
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
        await StartTable("Plan", PlanColumns.Own(document), plan.Count, header => header switch
            {
                "machine" => 0,
                _ => header.EndsWith("_at", StringComparison.Ordinal) ? MomentWidth : null,
            });
        for (int j = 0; j < plan.Count; j++)
        {
            (_, _, _, long roughingStart, long roughingEnd) = plan.Timetable[j].Roughing;
            (_, _, _, long finishingStart, long finishingEnd) = plan.Timetable[j].Finishing;
            row.AddRange(SheetCells.Text(document.LabelOf(j)), new Cell(plan.Machines[j].ToString()));
            row.AddRange(
                cells.Time(roughingStart),
                cells.Time(roughingEnd),
                cells.Time(finishingStart),
                cells.Time(finishingEnd)
            );
            if (document.Clock is not null)
            {
                row.AddRange(
                    cells.Moment(roughingStart),
                    cells.Moment(roughingEnd),
                    cells.Moment(finishingStart),
                    cells.Moment(finishingEnd)
                );
            }

            if (plan.Instance.Orders.Due?[j] is { } due)
            {
                row.Add(cells.Time(due));
                if (document.Clock is not null)
                    row.Add(cells.Moment(due));
                row.Add(cells.Lateness(j));
            }

            await EndRow(j);
        }
    }

    // One row per order, since M2 roughs and finishes an order in one go. So the list always fits a sheet.
    private async Task WriteWorkList(Machine machine)
    {
        OrderSteps orders = plan.Instance.Orders;
        string unit = document.UnitInHeader(),
            timeUnit = document.Clock is null ? unit : "";
        List<string> headers =
        [
            "Order",
            "Work",
            "Start" + timeUnit,
            "End" + timeUnit,
            "Working time" + unit,
            .. hasDue && machine == Machine.M2 ? ["Late by" + unit] : Array.Empty<string>(),
        ];
        int count = machine == Machine.M2 ? plan.Count : document.LoadOf(machine).Roughed;
        await StartTable(machine.ToString(), headers, count, header => header switch
            {
                "Work" => WorkWidth,
                _ => header is "Start" or "End" && document.Clock is not null ? MomentWidth : null,
            });
        for (int j = 0; j < plan.Count; j++)
        {
            bool roughs = plan.Machines[j] == machine;
            if (machine == Machine.M1 && !roughs)
                continue;
            OrderTimes times = plan.Timetable[j];
            (string work, long start, long end, long length) = (machine, roughs) switch
            {
                (Machine.M1, _) => ("Rough", times.Roughing.Start, times.Roughing.End, orders.Roughing[j]),
                (_, true) => (
                    "Rough and finish",
                    times.Roughing.Start,
                    times.Finishing.End,
                    orders.DurationsOn(TaskKind.Roughing, Machine.M2)[j] + orders.Finishing[j]
                ),
                _ => ("Finish", times.Finishing.Start, times.Finishing.End, orders.Finishing[j]),
            };
            row.AddRange(
                SheetCells.Text(document.LabelOf(j)),
                new Cell(work),
                When(start),
                When(end),
                cells.Time(length)
            );
            if (hasDue && machine == Machine.M2)
                row.Add(cells.Lateness(j));
            await EndRow(j);
        }

        Cell When(long time) => document.Clock is null ? cells.Time(time) : cells.Moment(time);
    }

    // textWidthOf gives the width of one of Tandem's own columns, or null if it holds numbers.
    private async Task StartTable(string name, List<string> own, int rows, Func<string, int?> textWidthOf)
    {
        string[] headers = [.. own, .. PlanColumns.Other(document)];
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = 1,
            AutoFilter = new AutoFilterOptions(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"A1:{SpreadsheetUtility.GetColumnName(headers.Length)}{rows + 1}"
                )
            ),
        };
        int numberWidth =
            plan.Makespan.ToString().Split('.')[0].Length
            + (plan.Instance.Orders.StepsPerUnit == 1 ? 1 : 2 + Rational.PrintedDecimals);
        for (int i = 0; i < headers.Length; i++)
        {
            int? textWidth =
                i == 0 ? Longest(document.LabelOf)
                : i < own.Count ? textWidthOf(headers[i])
                : Longest(document.Source.OtherColumns[i - own.Count].Text);

            // The header's filter button takes some room too.
            options.Column(i + 1).Width = Math.Min(Math.Max(textWidth ?? numberWidth, headers[i].Length + 2) + 3, 50);
            row.Add(cells.Header(headers[i], overNumbers: textWidth is null));
        }

        await workbook.StartWorksheetAsync(name, options);
        await workbook.AddRowAsync(row);
        row.Clear();

        int Longest(Func<int, string> textOf) =>
            Enumerable.Range(0, Math.Min(document.Source.Book.Count, 1000)).Max(j => textOf(j).Length);
    }

    private async ValueTask EndRow(int order)
    {
        foreach (OtherColumn column in document.Source.OtherColumns)
            row.Add(cells.Other(column, order));
        await workbook.AddRowAsync(row);
        row.Clear();
    }
}
