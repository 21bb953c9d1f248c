namespace Tandem.Files;

/// <summary>One line of a machine's work list. The times are in steps, and the length leaves out closed time.</summary>
internal readonly record struct WorkLine(int Order, string Work, long Start, long End, long Length)
{
    public bool FinishesOrder { get; init; }

    public bool IsSetup { get; init; }

    /// <summary>The work began before the plan, and the times are those of what is left.</summary>
    public bool IsRunning { get; init; }
}

/// <summary>What one machine's operator does, in sequence.</summary>
internal static class WorkList
{
    public static List<WorkLine> Of(Plan plan, Machine machine)
    {
        List<WorkLine> lines = [];
        foreach (PlannedTask task in new MachineTasks(machine, plan))
        {
            if (task.Times.HasSetup)
                lines.Add(SetupLine(plan, task));
            WorkLine line = TaskLine(plan, task);
            if (lines is [.., { IsSetup: false, IsRunning: false } roughing] && roughing.Order == task.Order)
            {
                lines[^1] = line with
                {
                    Work = "Rough and finish",
                    Start = roughing.Start,
                    Length = roughing.Length + line.Length,
                };
            }
            else
            {
                lines.Add(line);
            }
        }

        return lines;
    }

    /// <summary>"M3 → M2", which tells an operator where a part comes from or goes to.</summary>
    public static string RouteOf(Plan plan, int order)
    {
        Step step = plan.Assignment[plan.PlaceOf(order)];
        return step.Rougher == step.Finisher ? step.Rougher.ToString() : $"{step.Rougher} → {step.Finisher}";
    }

    private static WorkLine SetupLine(Plan plan, PlannedTask task)
    {
        string work = task.Kind == TaskKind.Finishing ? "Set up to finish" : "Set up to rough";
        long length = plan.Timetable.SetupAt(task.Place, task.Kind);
        return new WorkLine(task.Order, work, task.Times.SetupStart, task.Times.SetupEnd, length) { IsSetup = true };
    }

    private static WorkLine TaskLine(Plan plan, PlannedTask task)
    {
        bool finishes = task.Kind == TaskKind.Finishing;
        string work = (finishes ? "Finish" : "Rough") + (task.Times.IsRunning ? " (running)" : "");
        long length = plan.Timetable.DurationAt(task.Place, task.Kind);
        return new WorkLine(task.Order, work, task.Times.Start, task.Times.End, length)
        {
            FinishesOrder = finishes,
            IsRunning = task.Times.IsRunning,
        };
    }
}
