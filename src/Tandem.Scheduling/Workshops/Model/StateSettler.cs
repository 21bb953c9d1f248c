using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>Removes from a <see cref="ShopStates">state</see> what cannot matter any more, and sorts its twins, so that more states compare.</summary>
internal sealed class StateSettler(WorkshopModel model, SequenceGraph graph, ShopStates states)
{
    private readonly int machineCount = model.Machines.Length;
    private readonly int firstTooling = states.TimeCount;
    private readonly bool hasTwins = model.IsTwinOfPrevious.Contains(true);
    private readonly bool hasReleases = model.Instance.Orders.Release is not null;

    // For each node of the stage being entered: the first order not done, and each machine's earliest useful time.
    private int[] firstUndone = [];
    private long[] idleUntil = [];

    /// <summary>Prepares for the nodes of a stage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Enter(int stage)
    {
        int nodes = graph[stage].Count;
        if (firstUndone.Length < nodes)
        {
            firstUndone = new int[nodes];
            idleUntil = new long[nodes * machineCount];
        }

        for (int node = 0; node < nodes; node++)
        {
            firstUndone[node] = graph.FirstUndone(stage, node);
            if (!hasReleases)
                continue;
            long release = graph.FirstRelease(stage, node);
            for (int slot = 0; slot < machineCount; slot++)
                idleUntil[(node * machineCount) + slot] = model.IdleUntil(slot, release);
        }
    }

    /// <summary>If the machines' <paramref name="ids"/> are given, they are moved along with their slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle(Span<long> row, int node, Span<Machine> ids = default)
    {
        for (int slot = 0; hasReleases && slot < machineCount; slot++)
            row[slot] = Branchless.Max(row[slot], idleUntil[(node * machineCount) + slot]);

        for (int entry = firstTooling; entry < row.Length; entry++)
        {
            if (!model.Toolings.IsNeededFrom((int)row[entry], firstUndone[node]))
                row[entry] = Toolings.None;
        }

        if (hasTwins)
            SortTwins(row, ids);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortTwins(Span<long> row, Span<Machine> ids)
    {
        bool[] isTwinOfPrevious = model.IsTwinOfPrevious;
        for (int next = 1; next < isTwinOfPrevious.Length; next++)
        {
            for (int slot = next; isTwinOfPrevious[slot] && SortsBeforePrevious(row, slot); slot--)
            {
                SwapWithPrevious(row, slot);
                if (row.Length > firstTooling)
                    SwapWithPrevious(row, firstTooling + slot);
                if (!ids.IsEmpty)
                    SwapWithPrevious(ids, slot);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SwapWithPrevious<T>(Span<T> items, int index) =>
        (items[index], items[index - 1]) = (items[index - 1], items[index]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SortsBeforePrevious(ReadOnlySpan<long> row, int slot)
    {
        int tooling = firstTooling + slot;
        if (row.Length > firstTooling && row[tooling] != row[tooling - 1])
            return row[tooling] < row[tooling - 1];
        return row[slot] < row[slot - 1];
    }
}
