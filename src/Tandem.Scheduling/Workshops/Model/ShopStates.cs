using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The state of the shop after some orders, as a row of numbers: when each machine is free; the last completion, if
/// several machines finish; and each machine's tooling, if any matters. This class moves such rows forward.
/// </summary>
internal sealed class ShopStates
{
    private readonly WorkshopModel model;
    private readonly SequenceGraph graph;
    private readonly MachineSteps[] machines;
    private readonly bool hasTwins;

    // For each node of the stage being entered: the first order not done, and each machine's earliest useful time.
    private int[] firstUndone = [];
    private long[] idleUntil = [];

    public ShopStates(WorkshopModel model, SequenceGraph graph)
    {
        this.model = model;
        this.graph = graph;
        machines = model.Machines;
        hasTwins = model.IsTwinOfPrevious.Contains(true);
        TimeCount = machines.Length + (model.HasOneFinisher ? 0 : 1);
        Width = TimeCount + (model.Toolings.Matter ? machines.Length : 0);
    }

    /// <summary>How many entries at the start of a row are times. The rest are toolings.</summary>
    public int TimeCount { get; }

    public int Width { get; }

    public void Start(Span<long> row)
    {
        row.Clear();
        for (int slot = 0; slot < machines.Length; slot++)
            row[slot] = model.IdleUntil(slot, graph.FirstRelease(0, 0));
    }

    /// <summary>Prepares for <see cref="Settle"/> at the nodes of a stage.</summary>
    public void Enter(int stage)
    {
        int nodes = graph[stage].Count;
        if (firstUndone.Length < nodes)
        {
            firstUndone = new int[nodes];
            idleUntil = new long[nodes * machines.Length];
        }

        for (int node = 0; node < nodes; node++)
        {
            firstUndone[node] = graph.FirstUndone(stage, node);
            if (model.Instance.Orders.Release is null)
                continue;
            long release = graph.FirstRelease(stage, node);
            for (int slot = 0; slot < machines.Length; slot++)
                idleUntil[(node * machines.Length) + slot] = model.IdleUntil(slot, release);
        }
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
        long roughed = Do(row, order, TaskKind.Roughing, rougher, model.Instance.ReleaseOf(order));
        long arrives = rougher == finisher ? roughed : roughed + model.Transfer(order);
        long finished = Do(row, order, TaskKind.Finishing, finisher, arrives);
        if (TimeCount == machines.Length)
            return finished;
        row[machines.Length] = Math.Max(row[machines.Length], finished);
        return row[machines.Length];
    }

    /// <summary>
    /// Removes what cannot matter after a node, and sorts twins, so that more states compare. If the machines'
    /// <paramref name="ids"/> are given, they are moved along with their slots.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle(Span<long> row, int node, Span<Machine> ids = default)
    {
        if (model.Instance.Orders.Release is not null)
        {
            for (int slot = 0; slot < machines.Length; slot++)
                row[slot] = Math.Max(row[slot], idleUntil[(node * machines.Length) + slot]);
        }

        for (int entry = TimeCount; entry < Width; entry++)
        {
            if (!model.Toolings.IsNeededFrom((int)row[entry], firstUndone[node]))
                row[entry] = Toolings.None;
        }

        if (hasTwins)
            SortTwins(row, ids);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Do(Span<long> row, int order, TaskKind task, int slot, long arrives)
    {
        long setup = model.Setup(order, task);
        if (Width > TimeCount)
        {
            int needed = model.Toolings.For(order, task);
            if (needed != Toolings.None && row[TimeCount + slot] == needed)
                setup = 0;
            row[TimeCount + slot] = needed;
        }

        MachineSteps machine = machines[slot];
        long setUp = machine.End(row[slot], setup);
        row[slot] = machine.End(Math.Max(setUp, arrives), model.Duration(order, task, slot));
        return row[slot];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortTwins(Span<long> row, Span<Machine> ids)
    {
        bool[] isTwinOfPrevious = model.IsTwinOfPrevious;
        for (int next = 1; next < isTwinOfPrevious.Length; next++)
        {
            for (int slot = next; isTwinOfPrevious[slot] && SortsBeforePrevious(row, slot); slot--)
            {
                (row[slot], row[slot - 1]) = (row[slot - 1], row[slot]);
                if (Width > TimeCount)
                    row.Slice(TimeCount + slot - 1, 2).Reverse();
                if (!ids.IsEmpty)
                    ids.Slice(slot - 1, 2).Reverse();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SortsBeforePrevious(ReadOnlySpan<long> row, int slot)
    {
        int tooling = TimeCount + slot;
        if (Width > TimeCount && row[tooling] != row[tooling - 1])
            return row[tooling] < row[tooling - 1];
        return row[slot] < row[slot - 1];
    }
}
