using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>For each node of the sequence graph, the highest load of a pool from which the later deadlines might be met.</summary>
internal static class LoadLimits
{
    /// <summary>Takes a deadline, or <see cref="OrderSteps.Blank"/>, for each order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Of(
        SequenceGraph graph,
        Pool pool,
        EarliestTimes earliest,
        double[]? floors,
        long[] deadlines
    )
    {
        double[] byOrder = new double[deadlines.Length];
        for (int order = 0; order < deadlines.Length; order++)
        {
            byOrder[order] =
                deadlines[order] == OrderSteps.Blank
                    ? double.PositiveInfinity
                    : pool.HighestLoad(order, deadlines[order]);
        }

        double[] limits = new double[graph.NodeCount];
        limits.AsSpan().Fill(double.NegativeInfinity);
        limits[^1] = double.PositiveInfinity;
        for (int stage = deadlines.Length - 1; stage >= 0; stage--)
        {
            for (int node = 0; node < graph[stage].Count; node++)
            {
                int from = graph.Id(stage, node);
                foreach (SequenceGraph.Arc arc in graph[stage].ArcsFrom(node))
                {
                    int order = stage + arc.Offset;
                    int to = graph.Id(stage + 1, arc.Next);
                    if (earliest.Completion(order, from, to) > deadlines[order] || floors?[to] > limits[to])
                        continue;
                    limits[from] = Math.Max(limits[from], Math.Min(byOrder[order], limits[to]) - pool.WorkOf(order));
                }
            }
        }

        return limits;
    }
}
