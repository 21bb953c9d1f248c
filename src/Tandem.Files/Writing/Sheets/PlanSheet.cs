namespace Tandem.Files;

/// <summary>
/// The sheet that both people and programs read. Its headers hold the CSV's names and show plain words. With a clock,
/// the columns that only a program needs are collapsed.
/// </summary>
internal static class PlanSheet
{
    private static readonly Dictionary<string, string> Captions = new()
    {
        [Columns.Order.Name] = "Order",
        [PlanHeaders.Index] = "Index in book",
        [PlanColumns.PlacesMovedHeader] = "Places moved",
        [Columns.Status.Name] = "Status",
        [Columns.Remaining.Name] = "Remaining",
        [Columns.Machine.Name] = "Roughed on",
        [Columns.FinishingMachine.Name] = "Finished on",
        [PlanHeaders.RoughingSetupStart] = "Roughing setup from",
        [PlanHeaders.RoughingSetupEnd] = "Roughing setup until",
        [PlanHeaders.RoughingStart] = "Roughing from",
        [PlanHeaders.RoughingEnd] = "Roughing until",
        [PlanHeaders.FinishingSetupStart] = "Finishing setup from",
        [PlanHeaders.FinishingSetupEnd] = "Finishing setup until",
        [PlanHeaders.FinishingStart] = "Finishing from",
        [PlanHeaders.FinishingEnd] = "Finishing until",
        [PlanHeaders.Completion] = "Done",
        [Columns.Due.Name] = "Due",
        [PlanColumns.LateByHeader] = "Late by",
        [PlanColumns.LateInWordsHeader] = "Late by",
        [Columns.Deadline.Name] = "Deadline",
    };

    public static Task Write(PlanDocument document, SheetCells cells, SheetTables tables)
    {
        Plan plan = document.Plan;
        List<SheetColumn<PlanRow>> columns = PlanColumns
            .ForWorkbook(document)
            .ConvertAll(column => new SheetColumn<PlanRow>(HeadOf(document, tables, column), row =>
                cells.Of(column.Kind, column.CellOf(row.Place, row.Times))
            ));
        columns.AddRange(tables.UserColumns<PlanRow>(row => row.Times.Order, withSuperseded: true));
        IEnumerable<PlanRow> rows = Enumerable
            .Range(0, plan.Count)
            .Select(place => new PlanRow(place, plan.Timetable[place]));
        return tables.Write("Plan", $"Plan for {document.Title}", columns, rows, plan.Count);
    }

    private static SheetHead HeadOf(PlanDocument document, SheetTables tables, PlanColumn column)
    {
        string name = column.Kind == PlanCell.Moment ? column.Header[..^PlanHeaders.OnClock.Length] : column.Header;
        bool isInUnit = column.Kind is PlanCell.Time or PlanCell.Lateness;

        // The work lists show the setups, which are the only times that may be missing.
        bool isSetup = column is { Kind: PlanCell.Moment, IsOptional: true };
        return tables.HeadOf(column.Header, column.Kind) with
        {
            Caption = Captions[name] + (isInUnit ? document.UnitInHeader() : ""),
            IsCollapsed = document.Clock is not null && (isInUnit || isSetup || name == PlanHeaders.Index),
        };
    }

    private readonly record struct PlanRow(int Place, OrderTimes Times);
}
