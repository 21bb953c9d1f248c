using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>One forward pass that finds, for each node of the sequence graph, the least load and the earliest completion.</summary>
internal sealed class EarliestTimes
{
    private readonly WorkshopModel model;
    private readonly long[] completions;

    // Each order's earliest completion if it had the shop to itself.
    private readonly long[] alone;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EarliestTimes(WorkshopModel model, SequenceGraph graph, Pool[] pools)
    {
        this.model = model;
        alone = [.. Enumerable.Range(0, model.Count).Select(order => model.EarliestCompletion(order, 0))];
        completions = new long[graph.NodeCount];
        completions.AsSpan(1).Fill(long.MaxValue);
        Loads = Array.ConvertAll(pools, _ => new double[graph.NodeCount]);
        Floors = Array.ConvertAll(pools, pool => FloorsOf(pool, graph));
        for (int pool = 0; pool < pools.Length; pool++)
        {
            Loads[pool].AsSpan().Fill(double.PositiveInfinity);
            Loads[pool][0] = pools[pool].LoadAtStart(graph.FirstRelease(0, 0));
        }

        for (int stage = 0; stage < model.Count; stage++)
        {
            for (int node = 0; node < graph[stage].Count; node++)
            {
                foreach (SequenceGraph.Arc arc in graph[stage].ArcsFrom(node))
                    Relax(pools, stage + arc.Offset, graph.Id(stage, node), graph.Id(stage + 1, arc.Next));
            }
        }
    }

    /// <summary>By pool and node: the least load of any state there.</summary>
    public double[][] Loads { get; }

    /// <summary>By pool and node: the load that waiting for releases brings any state up to. Null without releases.</summary>
    public double[]?[] Floors { get; }

    public static long BytesFor(SequenceGraph graph, int pools) => graph.NodeCount * (16L + (16 * pools));

    /// <summary>No plan that does an order between these two nodes completes it earlier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Completion(int order, int from, int to) => Math.Max(completions[to], After(order, completions[from]));

    /// <summary>Each order's earliest completion, if the graph has only the book's own sequence.</summary>
    public long[] InBookSequence() => completions[1..];

    /// <summary>The objective's value if, in the book's own sequence, every order completed at its earliest.</summary>
    public Int128 BoundInBookSequence() => BoundAt(model.Instance, completions.AsSpan(1));

    /// <summary>The objective's value at these completions, or the highest value of all if one misses its deadline.</summary>
    public static Int128 BoundAt(Instance instance, ReadOnlySpan<long> completions)
    {
        Int128 bound = instance.IsBottleneck ? -Limits.TotalSteps : 0;
        for (int order = 0; order < instance.Count; order++)
        {
            if (completions[order] > instance.DeadlineOf(order))
                return Int128.MaxValue;
            bound = PlanValue.Including(instance, bound, order, completions[order]);
        }

        return bound;
    }

    private double[]? FloorsOf(Pool pool, SequenceGraph graph)
    {
        if (model.Instance.Orders.Release is null)
            return null;
        double[] floors = new double[graph.NodeCount];
        for (int stage = 0; stage <= model.Count; stage++)
        {
            for (int node = 0; node < graph[stage].Count; node++)
                floors[graph.Id(stage, node)] = pool.LeastLoad(graph.FirstRelease(stage, node));
        }

        return floors;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long After(int order, long previous)
    {
        if (!model.HasOneFinisher)
            return Math.Max(previous, alone[order]);
        long finishing = model.Duration(order, TaskKind.Finishing, model.FirstFinisher);
        return Math.Max(model.Machines[model.FirstFinisher].End(previous, finishing), alone[order]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relax(Pool[] pools, int order, int from, int to)
    {
        long completion = After(order, completions[from]);
        for (int pool = 0; pool < pools.Length; pool++)
        {
            double load = Loads[pool][from] + pools[pool].WorkOf(order);
            completion = Math.Max(completion, (long)Math.Ceiling(pools[pool].Completion(order, load)));
            Loads[pool][to] = Math.Min(Loads[pool][to], Math.Max(load, Floors[pool]?[to] ?? load));
        }

        completions[to] = Math.Min(completions[to], completion);
    }
}
