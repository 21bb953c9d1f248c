namespace Tandem.Scheduling;

/// <summary>
/// Puts the state of the shop at time 0 into an instance. A running task comes first on its machine, so the machine is
/// simply ready when that task ends. In the order's own turn the task then takes no time, and neither does one that is done.
/// </summary>
internal sealed class WorkUnderWay
{
    private readonly OrderSteps orders;
    private readonly Dictionary<Machine, MachineSteps> machines;
    private readonly Dictionary<Column, long[]> changed = [];

    private WorkUnderWay(OrderSteps orders, Workshop shop)
    {
        this.orders = orders;
        machines = shop.Machines.ToDictionary(machine => machine.Id);
    }

    public static (OrderSteps, Workshop) Apply(OrderBook book, SolveOptions options, OrderSteps orders, Workshop shop)
    {
        var work = new WorkUnderWay(orders, shop);
        foreach (MachineSetup setup in options.Setups ?? [])
            work.SetUp(setup, book);
        foreach (RunningTask task in RunningTasks.Of(book.Steps, options))
            work.Run(task);

        bool isAnyUnderWay = false;
        for (int order = 0; order < orders.Count; order++)
        {
            if (orders.StatusOf(order) == OrderStatus.Open)
                continue;
            isAnyUnderWay = true;
            work.Discharge(order);
        }

        foreach ((Column column, long[] cells) in work.changed)
            orders = orders.With(column, column.Default == 0 && !cells.AsSpan().ContainsAnyExcept(0) ? null : cells);
        if (!isAnyUnderWay)
            orders = orders.With(Columns.Status, null).With(Columns.Remaining, null);
        return (orders, new Workshop([.. work.machines.Values]));
    }

    private long[] Editable(Column column)
    {
        if (!changed.TryGetValue(column, out long[]? cells))
        {
            cells = [.. orders[column] ?? Enumerable.Repeat(column.Default ?? OrderSteps.Blank, orders.Count)];
            changed[column] = cells;
        }

        return cells;
    }

    private void SetUp(MachineSetup setup, OrderBook book)
    {
        long family = book.NumberOfFamily(setup.Family);
        if (setup is { Family: null, Order: { } order })
        {
            // An order without a family gets one of its own, which no other order shares.
            family = book.FamilyCount + order;
            Editable(Columns.Family)[order] = family;
        }

        machines[setup.Machine] = machines[setup.Machine] with { Tooling = Tooling.Of(family, setup.Task) };
    }

    private void Run(RunningTask running)
    {
        (int order, TaskKind task, Machine id) = running;
        long[] remaining = Editable(Columns.Remaining);
        if (remaining[order] == OrderSteps.Blank)
            remaining[order] = orders.DurationsOn(task, id)[order];

        MachineSteps machine = machines[id];
        long end = machine.End(machine.StatedReady, remaining[order]);
        long family = orders[Columns.Family]?[order] ?? OrderSteps.Blank;
        machines[id] = machine with { Ready = end, Tooling = Tooling.Of(family, task) };

        // The part is there for its finishing when the roughing ends, whatever the machine goes on to do.
        Editable(Columns.Release)[order] = task == TaskKind.Roughing ? end : 0;
    }

    /// <summary>Takes the time out of an order's tasks that are done or running.</summary>
    private void Discharge(int order)
    {
        OrderStatus status = orders.StatusOf(order);
        foreach (Column column in orders.Used)
        {
            bool isBehind =
                column.Task == TaskKind.Roughing
                || (column.Task == TaskKind.Finishing && status == OrderStatus.Finishing);
            if (isBehind && column.Kind == ColumnKind.Duration)
                Editable(column)[order] = 0;
        }

        long remaining = orders[Columns.Remaining]?[order] ?? OrderSteps.Blank;
        if (status != OrderStatus.Roughing)
        {
            Editable(Columns.Transfer)[order] =
                status == OrderStatus.Roughed && remaining != OrderSteps.Blank ? remaining : 0;
        }
    }
}
