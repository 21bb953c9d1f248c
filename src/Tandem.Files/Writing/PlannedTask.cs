namespace Tandem.Files;

/// <summary>One order's roughing or finishing, as its machine sees it.</summary>
/// <param name="Place">The order's place in the plan.</param>
/// <param name="Order">The order's position in the book.</param>
/// <param name="Kind">Which of its two tasks this is.</param>
/// <param name="Times">The machine, and the times of the task and its setup.</param>
internal readonly record struct PlannedTask(int Place, int Order, TaskKind Kind, TaskTimes Times)
{
    /// <summary>A machine's tasks in the sequence it does them, which is that of their times too. Done ones are left out.</summary>
    public static IEnumerable<PlannedTask> On(Machine machine, Plan plan)
    {
        IEnumerable<PlannedTask> tasks = InTurn(machine, plan);
        if (!new PlanFeatures(plan).HasWorkUnderWay)
            return tasks;
        return tasks.Where(task => !task.Times.IsDone).OrderByDescending(task => task.Times.IsRunning);
    }

    private static IEnumerable<PlannedTask> InTurn(Machine machine, Plan plan)
    {
        Assignment assignment = plan.Assignment;
        Timetable timetable = plan.Timetable;
        for (int place = 0; place < assignment.Count; place++)
        {
            Step step = assignment[place];
            if (step.Rougher != machine && step.Finisher != machine)
                continue;
            OrderTimes times = timetable[place];
            if (step.Rougher == machine)
                yield return new PlannedTask(place, step.Order, TaskKind.Roughing, times.Roughing);
            if (step.Finisher == machine)
                yield return new PlannedTask(place, step.Order, TaskKind.Finishing, times.Finishing);
        }
    }
}
