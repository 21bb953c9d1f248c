namespace Tandem.Scheduling;

/// <summary>Refuses a book that asks for something which the options do not give.</summary>
internal static class BookFit
{
    public static void Check(OrderSteps orders, SolveOptions options)
    {
        bool needsDueDates = options.Objective is not (Objective.Makespan or Objective.WeightedCompletion);
        if (needsDueDates && orders.Due is null)
            throw new OrderBookException("this objective needs due dates, and no order has one.", Columns.Due.Name);
        if (orders.Used.Overlaps(Columns.NamingMachines))
            CheckMachines(orders, options);
        RunningTasks.Of(orders, options);
    }

    private static void CheckMachines(OrderSteps orders, SolveOptions options)
    {
        ShopMachine[] machines = options.AllMachines();
        var all = MachineSet.Of(machines.Select(machine => machine.Id));
        var finishers = MachineSet.Of(
            machines.Where(machine => machine.Role == MachineRole.Finishing).Select(machine => machine.Id)
        );
        foreach (Column column in orders.Used.Among(Columns.NamingMachines))
        {
            MachineSet able = column.Task == TaskKind.Roughing ? all : finishers;
            if (FirstMisfit(orders, column, able) is not var (order, machine))
                continue;
            string cause = all.Contains(machine) ? "which only roughs" : "which the shop does not have";
            throw new OrderBookException($"found {machine}, {cause}; expected {able.InWords()}.", column.Name, order);
        }
    }

    /// <summary>The first order whose cell concerns a machine that cannot do the column's task.</summary>
    private static (int Order, Machine Machine)? FirstMisfit(OrderSteps orders, Column column, MachineSet able)
    {
        if (column.Machine is { } machine)
            return able.Contains(machine) ? null : (orders.FirstUseOf(column), machine);

        for (int order = 0; order < orders.Count; order++)
        {
            MachineSet unable = orders.MachinesNamed(column, order).Except(able);
            if (unable.Count > 0)
                return (order, unable.First);
        }

        return null;
    }
}
