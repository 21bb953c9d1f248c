namespace Tandem.Files;

internal enum TableCell
{
    Text,
    Number,
    Moment,
}

/// <summary>A plan's orders in its sequence, as text for people. A column appears only if its feature is in use.</summary>
internal sealed class OrderTable
{
    private readonly PlanDocument document;
    private readonly PlanFeatures features;
    private readonly StepText steps;
    private readonly List<string> headers = [];
    private readonly List<TableCell> kinds = [];
    private readonly List<Func<OrderTimes, string>> cells = [];

    private OrderTable(PlanDocument document)
    {
        this.document = document;
        features = document.Features;
        steps = new StepText(document.Plan.Instance.Orders.StepsPerUnit);
        AddText("Order", times => document.LabelOf(times.Order));
        if (features.AllowsOvertaking)
            AddText("Moved", times => document.Move(times.Order));
    }

    public IReadOnlyList<string> Headers => headers;

    /// <summary>With machines by their ids and short headers, to fit a screen.</summary>
    public static OrderTable ForTerminal(PlanDocument document)
    {
        var table = new OrderTable(document);
        table.AddMachine(TaskKind.Roughing, machine => machine.ToString());
        table.AddSetup(TaskKind.Roughing, "Setup");
        table.AddTime("Roughing", times => times.Roughing.Start);
        table.AddTime("until", times => times.Roughing.End);
        table.AddMachine(TaskKind.Finishing, machine => machine.ToString());
        table.AddSetup(TaskKind.Finishing, "Setup");
        table.AddTime("Finishing", times => times.Finishing.Start);
        table.AddTime("until", times => times.Finishing.End);
        if (document.Features.HasSeveralFinishers)
            table.AddTime("Done", times => times.Completion);
        if (document.Features.HasDue)
            table.AddLength("Late by" + document.UnitInHeader(), times => document.StepsLate(times.Order));
        return table;
    }

    /// <summary>With headers that stand on their own, since the report also shows a row as a list. It adds the lateness itself.</summary>
    public static OrderTable ForReport(PlanDocument document)
    {
        var table = new OrderTable(document);
        string unit = document.Clock is null ? document.UnitInHeader() : "";
        if (document.Features is { HasSetups: true, HasFamilies: true })
            table.AddText("Family", times => document.Plan.Book.FamilyOf(times.Order) ?? "");
        table.AddMachine(TaskKind.Roughing, document.NameOf);
        table.AddSetup(TaskKind.Roughing, "Roughing setup" + document.UnitInHeader());
        table.AddTime("Roughing from" + unit, times => times.Roughing.Start);
        table.AddTime("Roughing until" + unit, times => times.Roughing.End);
        table.AddMachine(TaskKind.Finishing, document.NameOf);
        table.AddSetup(TaskKind.Finishing, "Finishing setup" + document.UnitInHeader());
        table.AddTime("Finishing from" + unit, times => times.Finishing.Start);
        if (document.Features.HasSeveralFinishers)
            table.AddTime("Finishing until" + unit, times => times.Finishing.End);
        table.AddTime("Done" + unit, times => times.Completion);
        if (document.Plan.Instance.Orders.Due is { } due)
            table.AddTime("Due" + unit, times => due[times.Order], isLimit: true);
        return table;
    }

    public TableCell KindOf(int column) => kinds[column];

    /// <summary>The cells of one place of the plan. The first is the order's label.</summary>
    public string[] RowAt(int place)
    {
        OrderTimes times = document.Plan.Timetable[place];
        string[] row = new string[cells.Count];
        for (int column = 0; column < row.Length; column++)
            row[column] = cells[column](times);
        return row;
    }

    private void AddMachine(TaskKind task, Func<Machine, string> nameOf)
    {
        if (task == TaskKind.Roughing)
            AddText("Roughed on", times => nameOf(times.Roughing.Machine));
        else if (features.HasSeveralFinishers)
            AddText("Finished on", times => nameOf(times.Finishing.Machine));
    }

    private void AddSetup(TaskKind task, string header)
    {
        Plan plan = document.Plan;
        if (features.HasSetupsFor(task))
            AddLength(header, times => plan.Timetable.SetupAt(plan.PlaceOf(times.Order), task));
    }

    private void AddTime(string header, Func<OrderTimes, long> timeOf, bool isLimit = false) =>
        Add(header, document.Clock is null ? TableCell.Number : TableCell.Moment, times =>
            TimeText(timeOf(times), isLimit)
        );

    private void AddLength(string header, Func<OrderTimes, long> lengthOf) =>
        Add(header, TableCell.Number, times => lengthOf(times) is var length and > 0 ? steps.Of(length) : "");

    private void AddText(string header, Func<OrderTimes, string> textOf) => Add(header, TableCell.Text, textOf);

    private void Add(string header, TableCell kind, Func<OrderTimes, string> textOf)
    {
        headers.Add(header);
        kinds.Add(kind);
        cells.Add(textOf);
    }

    private string TimeText(long time, bool isLimit)
    {
        if (time == OrderSteps.Blank)
            return "";
        return document.Clock is null ? steps.Of(time) : document.ShortTime(document.Plan.Instance.Time(time), isLimit);
    }
}
