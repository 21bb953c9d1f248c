using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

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
    private readonly Line[] lines;

    /// <summary>The grid covers loads up to <paramref name="span"/> above the least that each node can have.</summary>
    public PoolTable(Instance instance, SequenceGraph graph, Pool pool, double[] leastLoads, double span, int points)
    {
        this.instance = instance;
        this.graph = graph;
        this.pool = pool;
        this.points = points;
        spacing = span / (points - 2);
        pointsPerUnit = 1 / spacing;
        lines = GC.AllocateUninitializedArray<Line>(graph.NodeCount * points);
        origins = AlignedOrigins(leastLoads);
    }

    public static long BytesFor(SequenceGraph graph, int points) =>
        graph.NodeCount * (8 + ((long)points * Unsafe.SizeOf<Line>()));

    /// <summary>False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(EarliestTimes earliest, double[]? floors, Search search)
    {
        var nothingLeft = new Line(instance.IsBottleneck ? -4.0 * Limits.TotalSteps : 0, 0);
        Row(graph.Id(instance.Count, 0)).Fill(nothingLeft);
        for (int stage = instance.Count - 1; stage >= 0; stage--)
        {
            for (int node = 0; node < graph[stage].Count; node++)
            {
                int from = graph.Id(stage, node);
                Row(from).Fill(new Line(double.PositiveInfinity, double.PositiveInfinity));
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
            }
        }

        return true;
    }

    /// <summary>The bound at a node, for a load that has been lowered by the margin for rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int node, double load)
    {
        double above = double.MaxNative(load - origins[node], 0);
        int point = double.ConvertToIntegerNative<int>(double.MinNative(above * pointsPerUnit, points - 1));
        Line line = lines[(node * points) + point];
        return line.Value + (line.Slope * (above - (point * spacing)));
    }

    /// <summary>The bound without its steps, which ranks labels better but proves nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int node, double load)
    {
        double position = double.MaxNative((load - origins[node]) * pointsPerUnit, 0);
        int point = double.ConvertToIntegerNative<int>(double.MinNative(position, points - 2));
        double below = lines[(node * points) + point].Value;
        double above = lines[(node * points) + point + 1].Value;
        return below + ((above - below) * (position - point));
    }

    private Span<Line> Row(int node) => lines.AsSpan(node * points, points);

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
        Span<Line> row = Row(from);
        ReadOnlySpan<Line> next = Row(to);
        double firstLoad = origins[from] + pool.WorkOf(order);
        double shift = Math.Round((firstLoad - origins[to]) * pointsPerUnit);
        var afterWaiting = new Line(Bound(to, floor), 0);
        for (int point = 0; point < row.Length; point++)
        {
            double load = firstLoad + (point * spacing);
            double target = point + shift;
            Line later = afterWaiting;
            if (load >= floor && target >= 0)
            {
                double past = Math.Max(target - (points - 1), 0);
                Line line = next[(int)(target - past)];
                later = new Line(line.Value + (line.Slope * past * spacing), line.Slope);
            }

            Line cost = WithOrder(later, order, pool.Completion(order, load), earliest);
            row[point] = new Line(
                double.MinNative(row[point].Value, cost.Value),
                double.MinNative(row[point].Slope, cost.Slope)
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Line WithOrder(Line later, int order, double byLoad, long earliest)
    {
        long countsFrom = instance.CountsFrom(order);
        if (countsFrom == OrderSteps.Blank)
            return later;

        // The earliest completion is whole and at most one step above the load's, where that is what set it.
        bool followsLoad = byLoad > 0 && byLoad + 1 > earliest && pool.DelaysInStep;
        double late = followsLoad || byLoad > earliest ? byLoad - countsFrom : earliest - countsFrom;
        double slope = followsLoad ? 1 : 0;
        if (instance.IsBottleneck)
            return late > later.Value ? new Line(late, slope) : later;
        if (late <= 0)
            return later;

        double weight = instance.Orders.Weight[order];
        return instance.Objective == Objective.WeightedLate
            ? later with
            {
                Value = later.Value + weight,
            }
            : new Line(later.Value + (weight * late), later.Slope + (weight * slope));
    }

    private readonly record struct Line(double Value, double Slope);
}
