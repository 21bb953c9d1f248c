using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>A cost at some load, and the least by which it rises with each step of load from there.</summary>
internal readonly record struct CostLine(double Value, double Slope);

/// <summary>
/// A lower bound on what the remaining orders cost, by node of the sequence graph and by a pool's load. A higher load can
/// only delay every later order, so one backward pass tabulates the cost on a grid of loads. Each cell holds a line that
/// stays under the cost from its load upward, so that a cost which is linear in the load loses nothing to the grid.
/// </summary>
internal sealed class PoolTable
{
    private readonly Instance instance;
    private readonly SequenceGraph graph;
    private readonly Pool pool;
    private readonly int points;
    private readonly double spacing;
    private readonly double pointsPerUnit;

    // For each node, the load at its first grid point. Along an arc the grids differ by a whole number of points.
    private readonly double[] origins;
    private readonly CostLine[] lines;

    /// <summary>The grid covers loads up to <paramref name="span"/> above the least that each node can have.</summary>
    public PoolTable(Instance instance, SequenceGraph graph, Pool pool, double[] leastLoads, double span, int points)
    {
        this.instance = instance;
        this.graph = graph;
        this.pool = pool;
        this.points = points;
        spacing = span / (points - 2);
        pointsPerUnit = 1 / spacing;
        lines = GC.AllocateUninitializedArray<CostLine>(graph.NodeCount * points);
        origins = AlignedOrigins(leastLoads);
    }

    public double Spacing => spacing;

    public double[] Origins => origins;

    /// <summary>By node, and then by grid point.</summary>
    public CostLine[] Lines => lines;

    public static long BytesFor(SequenceGraph graph, int points) =>
        graph.NodeCount * (8 + ((long)points * Unsafe.SizeOf<CostLine>()));

    /// <summary>Takes any tails from <see cref="LastOrders"/>, already lowered for rounding. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(EarliestTimes earliest, double[]? floors, double[] tails, Search search)
    {
        var nothingLeft = new CostLine(instance.IsBottleneck ? -4.0 * Limits.TotalSteps : 0, 0);
        Row(graph.Id(instance.Count, 0)).Fill(nothingLeft);
        for (int stage = instance.Count - 1; stage >= 0; stage--)
        {
            for (int node = 0; node < graph[stage].Count; node++)
            {
                int from = graph.Id(stage, node);
                Row(from).Fill(new CostLine(double.PositiveInfinity, double.PositiveInfinity));
                foreach (SequenceGraph.Arc arc in graph[stage].ArcsFrom(node))
                {
                    if (search.Spend(4L * points))
                        return false;
                    int order = stage + arc.Offset;
                    int to = graph.Id(stage + 1, arc.Next);
                    Lower(
                        order,
                        from,
                        to,
                        earliest.Completion(order, from, to),
                        floors?[to] ?? double.NegativeInfinity
                    );
                }

                if (instance.Count - stage < tails.Length)
                    RaiseToTail(from, tails[instance.Count - stage]);
            }
        }

        return true;
    }

    private double Bound(int node, double load)
    {
        double above = double.MaxNative(load - origins[node], 0);
        int point = double.ConvertToIntegerNative<int>(double.MinNative(above * pointsPerUnit, points - 1));
        CostLine line = lines[(node * points) + point];
        return line.Value + (line.Slope * (above - (point * spacing)));
    }

    private Span<CostLine> Row(int node) => lines.AsSpan(node * points, points);

    private void RaiseToTail(int node, double tail)
    {
        Span<CostLine> row = Row(node);
        for (int point = 0; point < points; point++)
        {
            double makespan = origins[node] + (point * spacing) + tail;
            if (makespan > row[point].Value)
                row[point] = new CostLine(makespan, 1);
        }
    }

    private double[] AlignedOrigins(double[] leastLoads)
    {
        // The work done at a node is the same along every path to it.
        double[] work = new double[graph.NodeCount];
        work[0] = leastLoads[0];
        for (int stage = 0; stage < instance.Count; stage++)
        {
            for (int node = 0; node < graph[stage].Count; node++)
            {
                foreach (SequenceGraph.Arc arc in graph[stage].ArcsFrom(node))
                    work[graph.Id(stage + 1, arc.Next)] = work[graph.Id(stage, node)] + pool.WorkOf(stage + arc.Offset);
            }
        }

        for (int node = 0; node < work.Length; node++)
            work[node] += spacing * Math.Floor(Math.Max(leastLoads[node] - work[node], 0) * pointsPerUnit);
        return work;
    }

    /// <summary>Lowers a node's lines to those of doing one order next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Lower(int order, int from, int to, long earliest, double floor)
    {
        Span<CostLine> row = Row(from);
        ReadOnlySpan<CostLine> next = Row(to);
        double firstLoad = origins[from] + pool.WorkOf(order);
        double shift = Math.Round((firstLoad - origins[to]) * pointsPerUnit);
        var afterWaiting = new CostLine(Bound(to, floor), 0);
        for (int point = 0; point < row.Length; point++)
        {
            double load = firstLoad + (point * spacing);
            double target = point + shift;
            CostLine later = afterWaiting;
            if (load >= floor && target >= 0)
            {
                double past = Math.Max(target - (points - 1), 0);
                CostLine line = next[(int)(target - past)];
                later = new CostLine(line.Value + (line.Slope * past * spacing), line.Slope);
            }

            CostLine cost = WithOrder(later, order, pool.Completion(order, load), earliest);
            row[point] = new CostLine(
                double.MinNative(row[point].Value, cost.Value),
                double.MinNative(row[point].Slope, cost.Slope)
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CostLine WithOrder(CostLine later, int order, double byLoad, long earliest)
    {
        long countsFrom = instance.CountsFrom(order);
        if (countsFrom == OrderSteps.Blank)
            return later;

        // The earliest completion is whole and at most one step above the load's, where that is what set it.
        bool followsLoad = byLoad > 0 && byLoad + 1 > earliest && pool.DelaysInStep;
        double late = followsLoad || byLoad > earliest ? byLoad - countsFrom : earliest - countsFrom;
        double slope = followsLoad ? 1 : 0;
        if (instance.IsBottleneck)
            return late > later.Value ? new CostLine(late, slope) : later;
        if (late <= 0)
            return later;

        double weight = instance.Orders.Weight[order];
        return instance.Objective == Objective.WeightedLate
            ? later with
            {
                Value = later.Value + weight,
            }
            : new CostLine(later.Value + (weight * late), later.Slope + (weight * slope));
    }
}
