using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>
/// A machine's tasks in the sequence it does them, which is that of their times too. Done ones are left out. It is a
/// struct, so that a loop over millions of them makes no calls.
/// </summary>
internal struct MachineTasks(Machine machine, Plan plan)
{
    private readonly Assignment assignment = plan.Assignment;
    private readonly Timetable timetable = plan.Timetable;

    // A running task comes first wherever its order is in the plan, so it is looked for in a round of its own.
    private bool seeksRunning = new PlanFeatures(plan).HasWorkUnderWay;

    // The next task to look at: 2 × place, and 1 more for the finishing.
    private int entry;

    public PlannedTask Current { get; private set; }

    public readonly MachineTasks GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        while (entry < 2 * assignment.Count || BeginSecondRound())
        {
            int place = entry >> 1;
            var kind = (TaskKind)(entry & 1);
            entry++;
            if (assignment.MachineAt(place, kind) != machine)
                continue;

            OrderTimes order = timetable[place];
            TaskTimes times = order[kind];
            if (times.IsDone || times.IsRunning != seeksRunning)
                continue;
            Current = new PlannedTask(place, order.Order, kind, times);
            return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool BeginSecondRound()
    {
        if (!seeksRunning)
            return false;
        seeksRunning = false;
        entry = 0;
        return true;
    }
}
