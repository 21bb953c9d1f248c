using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>The times of a plan. To stay small it stores when each task's machine came free, and derives the rest.</summary>
internal sealed class Timetable
{
    private readonly Instance instance;
    private readonly Assignment assignment;
    private readonly bool hasTransfers;
    private readonly bool isPlain;

    // These two have an entry for each task: 2 × place, and 1 more for the finishing.
    private readonly long[] machineFree;
    private readonly bool[]? isSetUpFor;

    // Null if all is finished in sequence on one machine, where an order is complete as soon as it is finished.
    private readonly long[]? completions;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Timetable(Instance instance, Assignment assignment)
    {
        this.instance = instance;
        this.assignment = assignment;
        hasTransfers = instance.Orders[Columns.Transfer] is not null;
        machineFree = GC.AllocateUninitializedArray<long>(2 * assignment.Count);
        isSetUpFor = instance.Orders.HasSetups ? new bool[machineFree.Length] : null;
        completions =
            assignment.Finishing is null && instance.Orders[Columns.Status] is null ? null : new long[assignment.Count];

        isPlain = PlainFloor.Suits(instance, assignment);
        if (isPlain)
        {
            PlainFloor.FillMachineFree(instance, assignment.Roughing, machineFree);
            return;
        }

        var floor = new ShopFloor(instance);
        for (int place = 0; place < assignment.Count; place++)
        {
            Step step = assignment[place];
            Note(floor, 2 * place, step.Order, TaskKind.Roughing, step.Rougher);
            long roughed = floor.Do(step.Order, TaskKind.Roughing, step.Rougher, instance.ReleaseOf(step.Order));
            Note(floor, (2 * place) + 1, step.Order, TaskKind.Finishing, step.Finisher);
            floor.Do(step.Order, TaskKind.Finishing, step.Finisher, roughed + floor.TransferOf(step));
            completions?[place] = floor.Completion;
        }
    }

    public OrderTimes this[int place]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => isPlain ? PlainTimesAt(place) : TimesAt(place);
    }

    /// <summary>When a task's machine was done with all earlier tasks.</summary>
    public long MachineFreeAt(int place, TaskKind task) => machineFree[(2 * place) + (int)task];

    /// <summary>How long a task's machine works on its setup, without the time it stands closed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SetupAt(int place, TaskKind task) =>
        isSetUpFor is not null && isSetUpFor[(2 * place) + (int)task]
            ? instance.Orders[Columns.SetupFor(task)]![assignment.OrderAt(place)]
            : 0;

    /// <summary>How long a task's machine works on it, without the time it stands closed.</summary>
    public long DurationAt(int place, TaskKind task) =>
        instance.IsRunning(assignment.OrderAt(place), task)
            ? instance.Orders[Columns.Remaining]![assignment.OrderAt(place)]
            : instance.Orders.DurationsOn(task, assignment.MachineAt(place, task))[assignment.OrderAt(place)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long TransferAt(int place) =>
        hasTransfers
            ? instance.TransferOf(assignment.OrderAt(place), assignment.Roughing[place], assignment.FinisherAt(place))
            : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(ShopFloor floor, int entry, int order, TaskKind task, Machine machine)
    {
        machineFree[entry] = floor.FreeAt(machine);
        isSetUpFor?[entry] = floor.SetupFor(order, task, machine) > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private OrderTimes PlainTimesAt(int place)
    {
        Machine rougher = assignment.Roughing[place];
        long roughingStart = MachineFreeAt(place, TaskKind.Roughing);
        long roughed = roughingStart + instance.Orders.Roughing[place];
        long m2Free = MachineFreeAt(place, TaskKind.Finishing);
        long finishingStart = Branchless.Max(m2Free, roughed);
        long finished = finishingStart + instance.Orders.Finishing[place];
        return new OrderTimes(
            place,
            new TaskTimes(rougher, roughingStart, roughingStart, roughingStart, roughed),
            new TaskTimes(Machine.M2, m2Free, m2Free, finishingStart, finished),
            finished
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private OrderTimes TimesAt(int place)
    {
        Step step = assignment[place];
        long release = instance.ReleaseOf(step.Order);
        TaskTimes roughing = TimesOf(place, step.Order, TaskKind.Roughing, step.Rougher, release);
        long arrives = (roughing.IsDone ? release : roughing.End) + TransferAt(place);
        TaskTimes finishing = TimesOf(place, step.Order, TaskKind.Finishing, step.Finisher, arrives);
        return new OrderTimes(step.Order, roughing, finishing, completions?[place] ?? finishing.End);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TaskTimes TimesOf(int place, int order, TaskKind task, Machine id, long arrives)
    {
        MachineSteps machine = instance.Shop[id];
        if (instance.IsPast(order, task))
            return TimesOfPast(place, order, task, machine);
        long free = MachineFreeAt(place, task);
        long setup = SetupAt(place, task);
        long setUp = machine.End(free, setup);
        long from = Math.Max(setUp, arrives);
        long duration = instance.Orders.DurationsOn(task, id)[order];
        return new TaskTimes(
            id,
            machine.Start(free, setup),
            setUp,
            machine.Start(from, duration),
            machine.End(from, duration)
        );
    }

    private TaskTimes TimesOfPast(int place, int order, TaskKind task, MachineSteps machine)
    {
        if (!instance.IsRunning(order, task))
            return new TaskTimes(machine.Id, 0, 0, 0, 0) { IsDone = true };
        long from = machine.StatedReady;
        return new TaskTimes(machine.Id, from, from, machine.Start(from, DurationAt(place, task)), machine.Ready)
        {
            IsRunning = true,
        };
    }
}
