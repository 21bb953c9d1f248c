using SpreadCheetah;

namespace Tandem.Files;

/// <summary>One machine's work list in a workbook. The sheet has the machine's id as its name.</summary>
internal sealed class WorkSheet(PlanDocument document, SheetCells cells, Machine machine)
{
    /// <summary>The most columns that come before the user's.</summary>
    public const int MostOwnColumns = 10;

    private const int WorkWidth = 15;
    private const int RouteWidth = 9;

    private readonly Plan plan = document.Plan;

    // With setups a list can be longer than the plan, and so than a sheet. It then goes on in "M2 (2)".
    public async Task Write(SheetTables tables)
    {
        List<SheetColumn<WorkLine>> columns = ColumnsOf(tables);
        WorkLine[][] sheets = [.. WorkList.Of(plan, machine).Chunk(PlanWriter.WorkbookOrders).DefaultIfEmpty([])];
        for (int sheet = 0; sheet < sheets.Length; sheet++)
        {
            string name = sheet == 0 ? machine.ToString() : $"{machine} ({sheet + 1})";
            await tables.Write(name, document.NameOf(machine), columns, sheets[sheet], sheets[sheet].Length);
        }
    }

    private List<SheetColumn<WorkLine>> ColumnsOf(SheetTables tables)
    {
        OrderSteps orders = plan.Instance.Orders;
        string unit = document.UnitInHeader();
        string timeUnit = document.Clock is null ? unit : "";
        PlanCell time = document.Clock is null ? PlanCell.Time : PlanCell.Moment;
        List<SheetColumn<WorkLine>> columns =
        [
            Typed("Order", PlanCell.Label, line => line.Order),
            new(new SheetHead("Work", WorkWidth), line => new Cell(line.Work)),
            Typed("Start" + timeUnit, time, line => line.Start),
            Typed("End" + timeUnit, time, line => line.End),
            Typed("Working time" + unit, PlanCell.Time, line => line.Length),
        ];
        if (document.Features.HasMoreMachines)
            columns.Add(new(new SheetHead("Route", RouteWidth), line => new Cell(WorkList.RouteOf(plan, line.Order))));
        if (document.Features.HasDue && document.Finishes(machine))
        {
            SheetColumn<WorkLine> number = Typed("Late by" + unit, PlanCell.Lateness, LatenessOf);
            columns.Add(number with { Head = number.Head with { IsCollapsed = document.Clock is not null } });
            if (document.Clock is not null)
                columns.Add(Typed("Late by", PlanCell.LatenessInWords, LatenessOf));
        }

        if (orders.Due is { } due)
            columns.Add(Typed("Due" + timeUnit, time, line => due[line.Order]));
        if (orders.Deadline is { } deadline)
            columns.Add(Typed("Deadline" + timeUnit, time, line => deadline[line.Order]));

        // The list has the setups that are really done as lines, and the book's figures beside them would only confuse.
        columns.AddRange(tables.UserColumns<WorkLine>(line => line.Order, withSuperseded: false));
        return columns;

        SheetColumn<WorkLine> Typed(string header, PlanCell kind, Func<WorkLine, long> cellOf) =>
            new(tables.HeadOf(header, kind), line => cells.Of(kind, cellOf(line)));
    }

    private long LatenessOf(WorkLine line) =>
        line.FinishesOrder && document.StepsLate(line.Order) is var late and > 0 ? late : OrderSteps.Blank;
}
