using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The model's timing rule, applied to one order after another. Every plan gets its times and its value from here.
/// </summary>
internal sealed class ShopFloor
{
    private readonly Instance instance;
    private readonly long[]? families;
    private readonly bool hasTransfers;
    private readonly long[]?[] setups;
    private readonly long[] free = new long[Limits.Machines];
    private readonly int[] tooling = new int[Limits.Machines];

    public ShopFloor(Instance instance)
    {
        this.instance = instance;
        families = instance.Orders[Columns.Family];
        hasTransfers = instance.Orders[Columns.Transfer] is not null;
        setups = [instance.Orders[Columns.RoughingSetup], instance.Orders[Columns.FinishingSetup]];
        foreach (MachineSteps machine in instance.Shop.Machines)
        {
            free[(int)machine.Id] = machine.Ready;
            tooling[(int)machine.Id] = machine.Tooling;
        }
    }

    /// <summary>When all the orders so far are finished.</summary>
    public long Completion { get; private set; }

    public long FreeAt(Machine machine) => free[(int)machine];

    /// <summary>How long the machine, as it is now, must be set up for the task.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SetupFor(int order, TaskKind task, Machine machine)
    {
        if (setups[(int)task] is not { } lengths)
            return 0;
        int needed = ToolingFor(order, task);
        return needed != Tooling.None && needed == tooling[(int)machine] ? 0 : lengths[order];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long TransferOf(Step step) =>
        hasTransfers ? instance.TransferOf(step.Order, step.Rougher, step.Finisher) : 0;

    /// <summary>Does both tasks of an order, and returns its completion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Do(Step step)
    {
        long roughed = Do(step.Order, TaskKind.Roughing, step.Rougher, instance.ReleaseOf(step.Order));
        Do(step.Order, TaskKind.Finishing, step.Finisher, roughed + TransferOf(step));
        return Completion;
    }

    /// <summary>When a task would end. Its setup needs only the machine, so that does not wait for the part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long EndOf(int order, TaskKind task, Machine id, long arrives)
    {
        if (task == TaskKind.Roughing && instance.IsPastRoughing(order))
            return arrives;
        MachineSteps machine = instance.Shop[id];
        long setUp = machine.End(free[(int)id], SetupFor(order, task, id));
        return machine.End(Math.Max(setUp, arrives), instance.Orders.DurationsOn(task, id)[order]);
    }

    /// <summary>When an order's finishing would end, after a roughing that has not been done yet but would end as given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long FinishingEndOf(Step step, long roughed)
    {
        if (step.Rougher != step.Finisher || instance.IsPastRoughing(step.Order))
            return EndOf(step.Order, TaskKind.Finishing, step.Finisher, roughed + TransferOf(step));

        // The machine has just roughed, so it is never set up for finishing.
        long setup = setups[(int)TaskKind.Finishing]?[step.Order] ?? 0;
        long duration = instance.Orders.DurationsOn(TaskKind.Finishing, step.Finisher)[step.Order];
        return instance.Shop[step.Finisher].End(roughed, setup + duration);
    }

    /// <summary>Does one task, and returns its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Do(int order, TaskKind task, Machine id, long arrives)
    {
        long end = EndOf(order, task, id, arrives);
        if (!instance.IsPast(order, task))
        {
            free[(int)id] = end;
            tooling[(int)id] = ToolingFor(order, task);
        }

        if (task == TaskKind.Finishing)
            Completion = Math.Max(Completion, end);
        return end;
    }

    /// <summary>Takes over the state of another floor of the same instance.</summary>
    public void CopyFrom(ShopFloor other)
    {
        other.free.CopyTo(free, 0);
        other.tooling.CopyTo(tooling, 0);
        Completion = other.Completion;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ToolingFor(int order, TaskKind task) =>
        families is null ? Tooling.None : Tooling.Of(families[order], task);
}
