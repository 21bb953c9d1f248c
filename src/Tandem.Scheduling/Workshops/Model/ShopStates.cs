using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The state of the shop after some orders, as a row of numbers: when each machine is free; the last completion, if
/// several machines finish; and each machine's tooling, if any matters. This class moves such rows forward.
/// </summary>
internal sealed class ShopStates
{
    private readonly WorkshopModel model;
    private readonly MachineSteps[] machines;
    private readonly long[]? releases;

    public ShopStates(WorkshopModel model)
    {
        this.model = model;
        machines = model.Machines;
        releases = model.Instance.Orders.Release;
        TimeCount = machines.Length + (model.HasOneFinisher ? 0 : 1);
        Width = TimeCount + (model.Toolings.Matter ? machines.Length : 0);
    }

    /// <summary>How many entries at the start of a row are times. The rest are toolings.</summary>
    public int TimeCount { get; }

    public int Width { get; }

    /// <summary>The state before any order, if none is released before the given time.</summary>
    public long[] Start(long firstRelease)
    {
        long[] row = new long[Width];
        for (int slot = 0; slot < machines.Length; slot++)
            row[slot] = model.IdleUntil(slot, firstRelease);
        for (int slot = 0; slot < Width - TimeCount; slot++)
            row[TimeCount + slot] = model.Toolings.AtStart(machines[slot].Id);
        return row;
    }

    /// <summary>Rows are so short that a loop beats a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ReadOnlySpan<long> from, Span<long> to)
    {
        for (int entry = 0; entry < from.Length; entry++)
            to[entry] = from[entry];
    }

    /// <summary>Whether a machine is in just the state of the twin before it, so that trying it adds nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RepeatsPrevious(ReadOnlySpan<long> row, int slot) =>
        model.IsTwinOfPrevious[slot]
        && row[slot] == row[slot - 1]
        && (Width == TimeCount || row[TimeCount + slot] == row[TimeCount + slot - 1]);

    /// <summary>Does an order on two slots, and returns its completion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Do(Span<long> row, int order, int rougher, int finisher)
    {
        long finished;
        if (model.HasWorkUnderWay && model.Instance.IsPastRoughing(order))
        {
            finished = FinishRoughed(row, order, finisher);
        }
        else
        {
            long roughed = Do(row, order, TaskKind.Roughing, rougher, releases is null ? 0 : releases[order]);
            long arrives = rougher == finisher ? roughed : roughed + model.Transfer(order);
            finished = Do(row, order, TaskKind.Finishing, finisher, arrives);
        }

        if (TimeCount == machines.Length)
            return finished;
        row[machines.Length] = Branchless.Max(row[machines.Length], finished);
        return row[machines.Length];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Do(Span<long> row, int order, TaskKind task, int slot, long arrives)
    {
        long setup = model.Setup(order, task);
        if (Width > TimeCount)
        {
            int needed = model.Toolings.For(order, task);
            bool isSetUp = needed != Toolings.None & row[TimeCount + slot] == needed;
            setup *= isSetUp ? 0 : 1;
            row[TimeCount + slot] = needed;
        }

        MachineSteps machine = machines[slot];
        long setUp = machine.End(row[slot], setup);
        row[slot] = machine.End(Branchless.Max(setUp, arrives), model.Duration(order, task, slot));
        return row[slot];
    }

    /// <summary>A running finishing ended before its machine took any other task, so it changes nothing there.</summary>
    private long FinishRoughed(Span<long> row, int order, int finisher) =>
        model.Instance.IsRunning(order, TaskKind.Finishing)
            ? row[finisher]
            : Do(row, order, TaskKind.Finishing, finisher, model.ArrivalOfRoughed(order, finisher));
}
