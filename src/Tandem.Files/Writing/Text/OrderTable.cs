namespace Tandem.Files;

/// <summary>A plan's orders in its sequence, as text for people. A column appears only if its feature is in use.</summary>
internal sealed class OrderTable
{
    private const long Blank = OrderSteps.Blank;

    private readonly PlanDocument document;
    private readonly PlanFeatures features;
    private readonly TextTable<OrderTimes> table;

    private OrderTable(PlanDocument document)
    {
        this.document = document;
        features = document.Features;
        table = new TextTable<OrderTimes>(document);
        table.Add("Order", TableCell.Text, times => document.LabelOf(times.Order));
        if (features.AllowsOvertaking)
            table.Add("Moved", TableCell.Text, times => document.Move(times.Order));
    }

    public IReadOnlyList<string> Headers => table.Headers;

    public int UserColumnsLeftOut => table.UserColumnsLeftOut;

    /// <summary>With machines by their ids, short headers and each date said once in a row, to fit a screen.</summary>
    public static OrderTable ForTerminal(PlanDocument document)
    {
        var orders = new OrderTable(document);
        orders.AddTerminalColumns();
        return orders;
    }

    /// <summary>With headers that stand on their own, since the report also shows a row as a list. It adds the lateness itself.</summary>
    public static OrderTable ForReport(PlanDocument document)
    {
        var orders = new OrderTable(document);
        orders.AddReportColumns();
        return orders;
    }

    public TableCell KindOf(int column) => table.KindOf(column);

    /// <summary>The cells of one place of the plan. The first is the order's label.</summary>
    public string[] RowAt(int place) => table.Row(document.Plan.Timetable[place]);

    private static long StartOf(TaskTimes task) => task.IsDone ? Blank : task.Start;

    private static long EndOf(TaskTimes task) => task.IsDone ? Blank : task.End;

    private void AddTerminalColumns()
    {
        bool hasTwoMachineColumns = features.HasSeveralFinishers;

        // Dates, two machines and two setups do not fit across a screen. The work lists have the setups.
        bool showsSetups = document.Clock is null || !hasTwoMachineColumns;
        AddStatus();
        AddMachine(hasTwoMachineColumns ? "On" : "Roughed on", TaskKind.Roughing, machine => machine.ToString());
        if (showsSetups)
            AddSetup(TaskKind.Roughing);
        table.AddTime("Roughing", times => StartOf(times.Roughing));
        table.AddTime("until", times => EndOf(times.Roughing), after: times => times.Roughing.Start);
        if (hasTwoMachineColumns)
            AddMachine("On", TaskKind.Finishing, machine => machine.ToString());
        if (showsSetups)
            AddSetup(TaskKind.Finishing);
        table.AddTime("Finishing", times => times.Finishing.Start, after: times => EndOf(times.Roughing));
        table.AddTime("until", times => times.Finishing.End, after: times => times.Finishing.Start);
        if (features.MayFinishOutOfTurn)
            table.AddTime("Done", times => times.Completion, after: times => times.Finishing.End);
        if (features.HasDue)
            table.AddLength("Late by" + table.Unit, times => document.StepsLate(times.Order), document.Elapsed);
    }

    private void AddReportColumns()
    {
        string unit = table.Unit;
        table.AddUserColumns(times => times.Order);
        AddStatus();
        AddMachine("Roughed on", TaskKind.Roughing, document.NameOf);
        table.AddTime("Roughing from" + unit, times => StartOf(times.Roughing));
        table.AddTime("Roughing until" + unit, times => EndOf(times.Roughing), after: times => times.Roughing.Start);
        if (features.HasSeveralFinishers)
            AddMachine("Finished on", TaskKind.Finishing, document.NameOf);
        table.AddTime("Finishing from" + unit, times => times.Finishing.Start);
        if (features.MayFinishOutOfTurn)
        {
            table.AddTime(
                "Finishing until" + unit,
                times => times.Finishing.End,
                after: times => times.Finishing.Start
            );
        }
        table.AddTime("Done" + unit, times => times.Completion);
        table.AddLimits(times => times.Order);
    }

    private void AddStatus()
    {
        OrderSteps orders = document.Plan.Instance.Orders;
        if (features.HasWorkUnderWay)
        {
            table.Add("Status", TableCell.Text, times =>
                orders.StatusOf(times.Order) is var status and not OrderStatus.Open ? Spelling.Of(status) : ""
            );
        }
    }

    private void AddMachine(string header, TaskKind task, Func<Machine, string> nameOf) =>
        table.Add(header, TableCell.Text, times => times[task].IsDone ? "" : nameOf(times[task].Machine));

    private void AddSetup(TaskKind task)
    {
        Plan plan = document.Plan;
        if (features.HasSetupsFor(task))
        {
            table.AddLength(
                "Setup",
                times => plan.Timetable.SetupAt(plan.PlaceOf(times.Order), task),
                document.WorkingTime
            );
        }
    }
}
