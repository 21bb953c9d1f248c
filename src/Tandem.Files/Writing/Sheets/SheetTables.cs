using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace Tandem.Files;

/// <summary>A column's header, and the width of its text in characters; null if it holds numbers.</summary>
internal sealed record SheetHead(string Header, int? TextWidth)
{
    /// <summary>What the header's cell shows, if that is not what it holds.</summary>
    public string? Caption { get; init; }

    public bool IsCollapsed { get; init; }
}

internal sealed record SheetColumn<TRow>(SheetHead Head, Func<TRow, Cell> CellOf);

/// <summary>Writes a workbook's sheets that are tables, with frozen headers and filters.</summary>
internal sealed class SheetTables(Spreadsheet workbook, PlanDocument document, SheetCells cells)
{
    // In characters, but for the header's height, which is in points.
    private const int WidestColumn = 40;
    private const int NumberIndent = 3;
    private const int HeaderHeight = 28;

    private readonly List<SheetLayout> layouts = [];
    private readonly int numberWidth = NumberWidthOf(document.Plan);

    public IReadOnlyList<SheetLayout> Layouts => layouts;

    public SheetHead HeadOf(string header, PlanCell kind) =>
        kind switch
        {
            PlanCell.Label => new SheetHead(header, Longest(document.LabelOf) + 1),
            PlanCell.Machine => new SheetHead(header, 0),
            PlanCell.Status => new SheetHead(header, "finishing".Length),
            PlanCell.LatenessInWords => new SheetHead(header, "10 h 30 min".Length),
            PlanCell.Moment => new SheetHead(header, cells.MomentWidth),
            _ => new SheetHead(header, null),
        };

    /// <summary>The book's other columns. With a clock there is no room for those that the plan supersedes, so they are collapsed.</summary>
    public IEnumerable<SheetColumn<TRow>> UserColumns<TRow>(Func<TRow, int> orderOf, bool withSuperseded)
    {
        foreach (
            (OtherColumn column, string header) in document.Source.OtherColumns.Zip(PlanColumns.OtherHeaders(document))
        )
        {
            bool isSuperseded = document.IsSuperseded(column);
            if (isSuperseded && !withSuperseded)
                continue;
            var head = new SheetHead(header, Longest(column.Text))
            {
                IsCollapsed = isSuperseded && document.Clock is not null,
            };
            yield return new SheetColumn<TRow>(head, row => cells.Other(column, orderOf(row)));
        }
    }

    public async Task Write<TRow>(
        string name,
        string title,
        List<SheetColumn<TRow>> columns,
        IEnumerable<TRow> rows,
        int count
    )
    {
        int width = columns.Where(column => !column.Head.IsCollapsed).Sum(column => WidthOf(column.Head));
        var layout = new SheetLayout(name, title, SpreadsheetUtility.GetColumnName(columns.Count), count + 1, width);
        layouts.Add(layout);
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = 1,
            AutoFilter = new AutoFilterOptions(layout.Range.Replace("$", "", StringComparison.Ordinal)),
        };
        var line = new Cell[columns.Count];
        for (int i = 0; i < line.Length; i++)
        {
            SheetHead head = columns[i].Head;
            ColumnOptions column = options.Column(i + 1);
            column.Width = WidthOf(head);
            column.Hidden = head.IsCollapsed;
            if (head.IsCollapsed)
                column.OutlineLevel = 1;
            line[i] = cells.Header(head);
        }

        await workbook.StartWorksheetAsync(name, options);
        await workbook.AddRowAsync(line, new RowOptions { Height = HeaderHeight });
        foreach (TRow row in rows)
        {
            for (int i = 0; i < line.Length; i++)
                line[i] = columns[i].CellOf(row);
            await workbook.AddRowAsync(line);
        }
    }

    /// <summary>A number that does not fit its column shows as ###. A due date or deadline may lie far past the plan's end.</summary>
    private static int NumberWidthOf(Plan plan)
    {
        OrderSteps orders = plan.Instance.Orders;
        IEnumerable<long> dates = (orders.Due ?? []).Concat(orders.Deadline ?? []);
        long lastDate = dates.Where(date => date != OrderSteps.Blank).DefaultIfEmpty().Max();
        Rational latest = Rational.Max(plan.Makespan, plan.Instance.Time(lastDate));
        int decimals = orders.StepsPerUnit == 1 ? 0 : 1 + Rational.PrintedDecimals;
        return latest.ToString().Split('.')[0].Length + decimals + NumberIndent;
    }

    private int WidthOf(SheetHead head)
    {
        // The header may take two lines, and its filter button and a number's indent take some room too.
        string shown = head.Caption ?? head.Header;
        int longestWord = shown.Split(' ').Max(word => word.Length);
        int headerWidth = Math.Max(longestWord, (shown.Length + 3) / 2) + (head.TextWidth is null ? 4 : 2);
        return Math.Min(Math.Max(head.TextWidth ?? numberWidth, headerWidth) + 1, WidestColumn);
    }

    private int Longest(Func<int, string> textOf) =>
        Enumerable.Range(0, Math.Min(document.Source.Book.Count, 1000)).Max(order => textOf(order).Length + 1);
}
