namespace Tandem.Scheduling;

/// <summary>What one machine does in a plan. The times are in steps, and leave out the time it stands closed.</summary>
internal readonly record struct MachineWork(int Roughed, int Finished, int Setups, long TaskTime, long SetupTime)
{
    public static MachineWork Of(Plan plan, Machine machine)
    {
        Timetable timetable = plan.Timetable;
        MachineWork work = default;
        for (int place = 0; place < plan.Count; place++)
        {
            for (TaskKind task = TaskKind.Roughing; task <= TaskKind.Finishing; task++)
            {
                int order = plan.Assignment.OrderAt(place);
                bool isDone = plan.Instance.IsPast(order, task) && !plan.Instance.IsRunning(order, task);
                if (!isDone && plan.Assignment.MachineAt(place, task) == machine)
                    work = work.With(task, timetable.DurationAt(place, task), timetable.SetupAt(place, task));
            }
        }

        return work;
    }

    private MachineWork With(TaskKind task, long duration, long setup) =>
        new(
            Roughed + (task == TaskKind.Roughing ? 1 : 0),
            Finished + (task == TaskKind.Finishing ? 1 : 0),
            Setups + (setup > 0 ? 1 : 0),
            TaskTime + duration,
            SetupTime + setup
        );
}
