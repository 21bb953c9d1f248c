using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>What one machine does in a plan. The times are in steps, and leave out the time it stands closed.</summary>
internal readonly record struct MachineWork(int Roughed, int Finished, int Setups, long TaskTime, long SetupTime)
{
    public static MachineWork Of(Plan plan, Machine machine)
    {
        (int roughed, int roughingSetups, long roughing, long roughingSetup) = Tasks(plan, machine, TaskKind.Roughing);
        (int finished, int finishingSetups, long finishing, long finishingSetup) = Tasks(
            plan,
            machine,
            TaskKind.Finishing
        );
        return new MachineWork(
            roughed,
            finished,
            roughingSetups + finishingSetups,
            roughing + finishing,
            roughingSetup + finishingSetup
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Count, int Setups, long Time, long SetupTime) Tasks(Plan plan, Machine machine, TaskKind task)
    {
        Instance instance = plan.Instance;
        Assignment assignment = plan.Assignment;
        Timetable timetable = plan.Timetable;
        long[] durations = instance.Orders.DurationsOn(task, machine);
        (int Count, int Setups, long Time, long SetupTime) sum = default;
        for (int place = 0; place < assignment.Count; place++)
        {
            int order = assignment.OrderAt(place);
            bool isPast = instance.IsPast(order, task);
            if (assignment.MachineAt(place, task) != machine || (isPast && !instance.IsRunning(order, task)))
                continue;
            long setup = timetable.SetupAt(place, task);
            sum.Count++;
            sum.Setups += setup > 0 ? 1 : 0;
            sum.Time += isPast ? timetable.DurationAt(place, task) : durations[order];
            sum.SetupTime += setup;
        }

        return sum;
    }
}
