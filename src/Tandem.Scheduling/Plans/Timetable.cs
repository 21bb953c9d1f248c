namespace Tandem.Scheduling;

/// <summary>One order's four times, in steps.</summary>
internal readonly record struct OrderTimes(
    long RoughingStart,
    long RoughingEnd,
    long FinishingStart,
    long FinishingEnd
);

/// <summary>The times of a plan. It stores only when each machine comes free, and derives the rest.</summary>
internal sealed class Timetable
{
    private readonly Instance instance;
    private readonly Machine[] machines;

    // Entry j is the time before order j; the last entry is after all orders.
    private readonly long[] m1Free,
        m2Free;

    public Timetable(Instance instance, Machine[] machines)
    {
        (this.instance, this.machines) = (instance, machines);
        (m1Free, m2Free) = (
            GC.AllocateUninitializedArray<long>(machines.Length + 1),
            GC.AllocateUninitializedArray<long>(machines.Length + 1)
        );
        (m1Free[0], m2Free[0]) = (instance.M1Ready, instance.M2Ready);
        for (int j = 0; j < machines.Length; j++)
            (m1Free[j + 1], m2Free[j + 1]) = instance.Advance(j, machines[j], m1Free[j], m2Free[j]);
    }

    public OrderTimes StepsOf(int j)
    {
        bool onM1 = machines[j] == Machine.M1;
        long from = Math.Max(onM1 ? m1Free[j] : m2Free[j], instance.ReleaseOf(j)),
            roughing = RoughingOf(j);
        long roughed = onM1 ? m1Free[j + 1] : instance.EndOnM2(from, roughing),
            finishFrom = Math.Max(roughed, m2Free[j]);
        return new OrderTimes(
            (onM1 ? instance.M1Calendar : instance.M2Calendar)?.Start(from, roughing) ?? from,
            roughed,
            instance.M2Calendar?.Start(finishFrom, instance.Orders.Finishing[j]) ?? finishFrom,
            m2Free[j + 1]
        );
    }

    public Wait WaitOf(int j)
    {
        // An order roughed on M1 that then queued for M2 was not held back by its roughing.
        bool queued = machines[j] == Machine.M1 && m2Free[j] > m1Free[j + 1];
        Machine machine = queued ? Machine.M2 : machines[j];
        long free = machine == Machine.M1 ? m1Free[j] : m2Free[j];
        long until = queued ? free : Math.Max(free, instance.ReleaseOf(j));
        long closed = m2Free[j + 1] - until - instance.Orders.Finishing[j] - (queued ? 0 : RoughingOf(j));
        int ahead = machine == Machine.M2 ? j - 1 : machines.AsSpan(0, j).LastIndexOf(Machine.M1);
        WaitCause cause =
            until == 0 ? WaitCause.None
            : until > free ? WaitCause.Release
            : ahead < 0 ? WaitCause.MachineNotReady
            : WaitCause.MachineBusy;
        return new Wait(
            cause,
            cause is WaitCause.MachineBusy or WaitCause.MachineNotReady ? machine : null,
            cause is WaitCause.MachineBusy ? ahead : null,
            instance.Time(until),
            instance.Time(closed)
        );
    }

    private long RoughingOf(int j) =>
        (machines[j] == Machine.M1 ? instance.Orders.Roughing : instance.Orders.RoughingM2)[j];
}
