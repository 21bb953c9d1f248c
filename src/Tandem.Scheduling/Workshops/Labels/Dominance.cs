using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Finds the labels that another is at least as good as. Two labels compare if they have done the same orders and have
/// the same toolings. One then dominates the other if it is no later on any machine and no dearer.
/// </summary>
/// <remarks>
/// For weighted completion, with no release, deadline or calendar to tie the work to the clock, a delay to all machines
/// costs exactly the weight of the orders left. Cost can then be traded for time: it is enough to compare, for each
/// machine, cost + weight left × time. That leaves far fewer labels.
/// </remarks>
internal sealed class Dominance
{
    /// <summary>What it needs for each label, beside a coordinate for each time.</summary>
    public const int BytesPerLabel = 96;

    private const int CostBits = 62;

    private readonly Instance instance;
    private readonly SequenceGraph graph;
    private readonly int timeCount;
    private readonly int costCount;
    private readonly bool breaksTies;

    // For each order, its weight and that of all later ones. Null unless cost can be traded for time.
    private readonly long[]? weightFrom;
    private readonly ParetoFilter filter;

    // The labels are chained by group; a hash table holds the last one of each.
    private int[] table = [];
    private int[] previousInGroup = [];
    private int[] members = [];
    private bool[] isDominated = [];

    public Dominance(WorkshopModel model, SequenceGraph graph, int timeCount, Int128 cutoff, bool breaksTies)
    {
        instance = model.Instance;
        this.graph = graph;
        this.timeCount = timeCount;
        this.breaksTies = breaksTies;
        if (!breaksTies && CanTradeCostForTime(model, cutoff))
        {
            weightFrom = [.. instance.Orders.Weight, 0];
            for (int order = instance.Count - 1; order >= 0; order--)
                weightFrom[order] += weightFrom[order + 1];
        }

        // The makespan so far says no more than the times, and among ties the largest value is given.
        // A cost past 62 bits is compared in two halves.
        bool hasCost = instance.Objective != Objective.Makespan && !(breaksTies && instance.IsBottleneck);
        if (weightFrom is null && hasCost)
            costCount = cutoff >> CostBits > 0 ? 2 : 1;
        filter = new ParetoFilter(timeCount + costCount + (breaksTies ? 1 : 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RemoveDominated(LabelList labels, int stage, Search search)
    {
        int count = labels.Count;
        if (members.Length < count)
        {
            previousInGroup = new int[labels.Capacity];
            members = new int[labels.Capacity];
            isDominated = new bool[labels.Capacity];
        }

        isDominated.AsSpan(0, count).Clear();
        foreach (int last in Group(labels))
        {
            if (last < 0 || previousInGroup[last] < 0)
                continue;
            int size = 0;
            for (int index = last; index >= 0; index = previousInGroup[index])
                size++;
            int position = size;
            for (int index = last; index >= 0; index = previousInGroup[index])
                members[--position] = index;

            WriteCoordinates(labels, members.AsSpan(0, size), stage);
            filter.MarkDominated(members.AsSpan(0, size), isDominated, search);
        }

        labels.Remove(isDominated);
    }

    private static bool CanTradeCostForTime(WorkshopModel model, Int128 cutoff)
    {
        Instance instance = model.Instance;
        BookTotals totals = instance.Orders.Totals;
        long horizon = model.Machines.Max(machine => machine.Ready) + totals.Work;
        return instance is { Objective: Objective.WeightedCompletion, Orders: { Release: null, Deadline: null } }
            && !model.HasCalendars
            && (cutoff + Math.BigMul(totals.Weight, horizon)) >> CostBits == 0;
    }

    /// <summary>The hash table: the last label of each group, and −1 in the places between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<int> Group(LabelList labels)
    {
        int size = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)(2 * labels.Count) + 2);
        if (table.Length < size)
            table = new int[size];
        Span<int> lasts = table.AsSpan(0, size);
        lasts.Fill(-1);
        for (int index = 0; index < labels.Count; index++)
        {
            int node = labels[index].Node;
            ReadOnlySpan<long> toolings = labels.Row(index)[timeCount..];
            int place = Hash(node, toolings) & (size - 1);
            while (
                lasts[place] >= 0
                && (labels[lasts[place]].Node != node || !toolings.SequenceEqual(labels.Row(lasts[place])[timeCount..]))
            )
            {
                place = (place + 1) & (size - 1);
            }
            previousInGroup[index] = lasts[place];
            lasts[place] = index;
        }

        return lasts;
    }

    // Not HashCode, which is seeded anew in each process: the same search must do the same work every time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(int node, ReadOnlySpan<long> toolings)
    {
        const ulong Mixer = 0x9E3779B97F4A7C15;
        unchecked
        {
            ulong hash = (ulong)node * Mixer;
            foreach (long tooling in toolings)
                hash = (hash + (ulong)tooling + 1) * Mixer;
            return (int)(hash >> 33);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteCoordinates(LabelList labels, ReadOnlySpan<int> group, int stage)
    {
        long weightLeft = weightFrom is null ? 1 : WeightLeft(stage, labels[group[0]].Node);
        Span<long> coordinates = filter.RoomFor(group.Length);
        int next = 0;
        foreach (int index in group)
        {
            Int128 cost = labels[index].Cost;
            long tradedCost = weightFrom is null ? 0 : (long)cost;
            foreach (long time in labels.Row(index)[..timeCount])
                coordinates[next++] = tradedCost + (weightLeft * time);
            if (breaksTies)
                coordinates[next++] = labels[index].TieCost;
            if (costCount == 1)
            {
                coordinates[next++] = (long)cost;
            }
            else if (costCount == 2)
            {
                coordinates[next++] = (long)(cost >> CostBits);
                coordinates[next++] = (long)(cost & ((1L << CostBits) - 1));
            }
        }
    }

    private long WeightLeft(int stage, int node)
    {
        int first = graph.FirstUndone(stage, node);
        long weight = weightFrom![first];
        for (int order = first; order < Math.Min(stage + instance.Overtake, instance.Count); order++)
        {
            if (graph.IsDone(stage, node, order))
                weight -= instance.Orders.Weight[order];
        }

        return weight;
    }
}
