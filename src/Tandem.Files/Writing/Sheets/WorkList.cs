namespace Tandem.Files;

/// <summary>One line of a machine's work list. The times are in steps, and the length leaves out closed time.</summary>
internal readonly record struct WorkLine(
    int Order,
    string Work,
    long Start,
    long End,
    long Length,
    bool FinishesOrder = false
);

/// <summary>What one machine's operator does, in sequence.</summary>
internal static class WorkList
{
    public static List<WorkLine> Of(Plan plan, Machine machine)
    {
        List<WorkLine> lines = [];
        foreach (PlannedTask task in PlannedTask.On(machine, plan))
        {
            TaskTimes times = task.Times;
            bool finishes = task.Kind == TaskKind.Finishing;
            if (times.HasSetup)
            {
                string setup = finishes ? "Set up to finish" : "Set up to rough";
                lines.Add(
                    new(
                        task.Order,
                        setup,
                        times.SetupStart,
                        times.SetupEnd,
                        plan.Timetable.SetupAt(task.Place, task.Kind)
                    )
                );
            }

            long length = plan.Timetable.DurationAt(task.Place, task.Kind);
            bool goesStraightOn = finishes && !times.HasSetup && plan.Machines[task.Place] == machine;
            if (goesStraightOn)
            {
                lines[^1] = new(
                    task.Order,
                    "Rough and finish",
                    lines[^1].Start,
                    times.End,
                    lines[^1].Length + length,
                    finishes
                );
            }
            else
            {
                lines.Add(new(task.Order, finishes ? "Finish" : "Rough", times.Start, times.End, length, finishes));
            }
        }

        return lines;
    }
}
