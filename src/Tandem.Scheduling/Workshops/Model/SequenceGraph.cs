using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Every sequence in which no order moves more than K places, as paths through a graph (after Balas and Simonetti). A node
/// is a set of orders done, and a stage has at most C(2K, K) of them. With K = 0 the graph is a single path.
/// </summary>
internal sealed class SequenceGraph
{
    private const int WidestOvertake = 31;

    private readonly Instance instance;
    private readonly Layer[] layers;
    private readonly int[] firstNodes;

    // For each order, the earliest release among it and all later ones. Null without releases.
    private readonly long[]? firstReleaseFrom;

    private SequenceGraph(Instance instance, Layer[] layers)
    {
        this.instance = instance;
        this.layers = layers;
        firstNodes = new int[layers.Length + 1];
        for (int stage = 0; stage < layers.Length; stage++)
            firstNodes[stage + 1] = firstNodes[stage] + layers[stage].Count;

        if (instance.Orders.Release is not { } release)
            return;
        firstReleaseFrom = [.. release];
        for (int order = release.Length - 2; order >= 0; order--)
            firstReleaseFrom[order] = Math.Min(release[order], firstReleaseFrom[order + 1]);
    }

    /// <summary>The nodes of all stages together.</summary>
    public int NodeCount => firstNodes[^1];

    /// <summary>The nodes at which this many orders are done.</summary>
    public Layer this[int stage] => layers[stage];

    /// <summary>Null if the graph would have more nodes than given. The single path is never refused.</summary>
    public static SequenceGraph? Build(Instance instance, long mostNodes)
    {
        int overtake = instance.Overtake;
        if (overtake > WidestOvertake)
            return null;

        // The window reaches back before the first order, and those places count as done.
        ulong[] sets = [(1UL << overtake) - 1];
        var layers = new Layer[instance.Count + 1];
        long nodes = 0;
        for (int stage = 0; stage <= instance.Count; stage++)
        {
            nodes += sets.Length;
            if (overtake > 0 && nodes > mostNodes)
                return null;

            // In the middle of the book every stage looks the same.
            int farthest = Math.Min(overtake, instance.Count - 1 - stage);
            bool repeats = stage > 0 && farthest == overtake && layers[stage - 1].Sets.AsSpan().SequenceEqual(sets);
            layers[stage] = repeats ? layers[stage - 1] : new Layer(sets, overtake, farthest);
            sets = layers[stage].NextSets;
        }

        return new SequenceGraph(instance, layers);
    }

    /// <summary>A number for a node that is unique in the whole graph.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Id(int stage, int node) => firstNodes[stage] + node;

    /// <summary>The first order in the book that is not done at a node.</summary>
    public int FirstUndone(int stage, int node) =>
        stage - instance.Overtake + BitOperations.TrailingZeroCount(~layers[stage].Sets[node]);

    public bool IsDone(int stage, int node, int order)
    {
        int bit = order - stage + instance.Overtake;
        return bit < 0 || (bit < 64 && ((layers[stage].Sets[node] >> bit) & 1) != 0);
    }

    /// <summary>The earliest release among the orders that are not done at a node; 0 if all are.</summary>
    public long FirstRelease(int stage, int node)
    {
        if (firstReleaseFrom is null || stage == instance.Count)
            return 0;
        int beyondWindow = Math.Min(stage + instance.Overtake, instance.Count);
        long first = beyondWindow < instance.Count ? firstReleaseFrom[beyondWindow] : long.MaxValue;
        for (int order = FirstUndone(stage, node); order < beyondWindow; order++)
        {
            if (!IsDone(stage, node, order))
                first = Math.Min(first, instance.ReleaseOf(order));
        }

        return first;
    }

    /// <summary>The arc by which an order is done next.</summary>
    public Arc ArcFor(int stage, int node, int order)
    {
        foreach (Arc arc in layers[stage].ArcsFrom(node))
        {
            if (stage + arc.Offset == order)
                return arc;
        }

        throw new InvalidOperationException($"Order {order} cannot be at place {stage}.");
    }

    /// <summary>Doing the order <paramref name="Offset"/> places after this stage's leads to a node of the next stage.</summary>
    internal readonly record struct Arc(int Offset, int Next);

    /// <summary>The nodes of one stage. Bit i of a set says that the order i − K places after the stage's own is done.</summary>
    internal sealed class Layer
    {
        private readonly int[] firstArcs;
        private readonly Arc[] arcs;

        public Layer(ulong[] sets, int overtake, int farthest)
        {
            Sets = sets;
            firstArcs = new int[sets.Length + 1];
            List<(int Offset, ulong Set)> moves = [];
            for (int node = 0; node < sets.Length; node++)
            {
                // An order that is K places behind must be done now.
                bool isForced = (sets[node] & 1) == 0;
                int lastBit = isForced ? Math.Min(0, overtake + farthest) : overtake + farthest;
                for (int bit = 0; bit <= lastBit; bit++)
                {
                    if (((sets[node] >> bit) & 1) == 0)
                        moves.Add((bit - overtake, (sets[node] | (1UL << bit)) >> 1));
                }

                firstArcs[node + 1] = moves.Count;
            }

            NextSets = [.. moves.Select(move => move.Set).Distinct().Order()];
            arcs = [.. moves.Select(move => new Arc(move.Offset, Array.BinarySearch(NextSets, move.Set)))];
        }

        public ulong[] Sets { get; }

        public ulong[] NextSets { get; }

        public int Count => Sets.Length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ReadOnlySpan<Arc> ArcsFrom(int node) =>
            arcs.AsSpan(firstArcs[node], firstArcs[node + 1] - firstArcs[node]);
    }
}
