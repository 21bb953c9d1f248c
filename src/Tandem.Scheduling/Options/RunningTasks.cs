namespace Tandem.Scheduling;

/// <summary>A task that is being worked on at time 0.</summary>
internal readonly record struct RunningTask(int Order, TaskKind Task, Machine Machine);

/// <summary>Finds the tasks that a book says are running, and refuses a book that does not say where.</summary>
internal static class RunningTasks
{
    public static List<RunningTask> Of(OrderSteps orders, SolveOptions options)
    {
        List<RunningTask> running = [];
        if (orders[Columns.Status] is null)
            return running;

        ShopMachine[] machines = options.AllMachines();
        for (int order = 0; order < orders.Count; order++)
        {
            OrderStatus status = orders.StatusOf(order);
            if (status is not (OrderStatus.Roughing or OrderStatus.Finishing))
                continue;
            TaskKind task = status == OrderStatus.Roughing ? TaskKind.Roughing : TaskKind.Finishing;
            Machine machine = MachineOf(orders, order, task, machines);
            int other = running.FindIndex(earlier => earlier.Machine == machine);
            if (other >= 0)
            {
                string reason = $"two tasks are running on {machine}; expected at most one on each machine.";
                throw new OrderBookException(reason, Columns.Status.Name, order)
                {
                    OtherOrderIndex = running[other].Order,
                };
            }

            running.Add(new RunningTask(order, task, machine));
        }

        return running;
    }

    private static Machine MachineOf(OrderSteps orders, int order, TaskKind task, ShopMachine[] machines)
    {
        Column column = Columns.MachinesFor(task);
        MachineSet possible = orders.MachinesNamed(column, order);
        if (possible.Count == 0)
        {
            IEnumerable<ShopMachine> able = machines.Where(machine =>
                task == TaskKind.Roughing || machine.Role == MachineRole.Finishing
            );
            possible = MachineSet.Of(able.Select(machine => machine.Id));
        }

        if (possible.Count == 1)
            return possible.First;
        string name = task == TaskKind.Roughing ? "roughing" : "finishing";
        throw new OrderBookException(
            $"its {name} is running, and could be on {possible.InWords()}; expected one machine in the column {column.Name}.",
            Columns.Status.Name,
            order
        );
    }
}
