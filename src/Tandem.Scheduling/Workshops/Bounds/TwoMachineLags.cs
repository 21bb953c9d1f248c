using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// A lower bound on the weighted completion time still to come, for two machines whose orders may overtake. A pool takes
/// the machines to finish abreast; this knows that M2 lags behind M1, and by how much. Without releases and deadlines, the
/// cost from any state is (weight left) × (load) plus a function of that lag alone, which is tabulated for each node.
/// </summary>
internal sealed class TwoMachineLags
{
    private readonly WorkshopModel model;
    private readonly SequenceGraph graph;
    private readonly Rounding rounding;
    private readonly double m1Share;
    private readonly int cells;
    private readonly long cellSize;
    private readonly double[] weightsLeft;
    private readonly double[] costs;

    // What follows one order, by the lag that it leaves; the second array has the least from each cell upward.
    private readonly double[] after;
    private readonly double[] leastFrom;

    /// <summary>The last cell holds every lag from there on.</summary>
    public TwoMachineLags(WorkshopModel model, SequenceGraph graph, Rounding rounding, double m1Share, int mostCells)
    {
        this.model = model;
        this.graph = graph;
        this.rounding = rounding;
        this.m1Share = m1Share;
        long range = 1 + (long)(5.0 * model.Instance.Orders.Totals.Work / model.Count);
        cellSize = 1 + (range / (mostCells - 1));
        cells = (int)(range / cellSize) + 2;
        weightsLeft = new double[graph.NodeCount];
        costs = GC.AllocateUninitializedArray<double>(graph.NodeCount * cells);
        after = new double[cells];
        leastFrom = new double[cells];
    }

    public static bool Suit(WorkshopModel model) =>
        model
            is {
                Machines.Length: 2,
                HasCalendars: false,
                HasWorkUnderWay: false,
                Toolings.Matter: false,
                Instance.Objective: Objective.WeightedCompletion
            };

    public static long BytesFor(SequenceGraph graph, int mostCells) =>
        sizeof(double) * (long)graph.NodeCount * (mostCells + 2);

    /// <summary>False if a limit stopped it.</summary>
    public bool Fill(Search search)
    {
        Row(graph.NodeCount - 1).Clear();
        for (int stage = model.Count - 1; stage >= 0; stage--)
        {
            for (int node = 0; node < graph[stage].Count; node++)
            {
                int from = graph.Id(stage, node);
                Row(from).Fill(double.PositiveInfinity);
                foreach (SequenceGraph.Arc arc in graph[stage].ArcsFrom(node))
                {
                    if (search.Spend(4L * cells))
                        return false;
                    Lower(stage + arc.Offset, from, graph.Id(stage + 1, arc.Next));
                }
            }
        }

        return true;
    }

    /// <summary>The bound from a state, with its load raised by an allowance. An earlier M1 never delays an order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double From(int node, ReadOnlySpan<long> row, double allowance)
    {
        long lag = Branchless.Max(row[1] - row[0], 0);
        double load = row[1] - (m1Share * lag) - rounding.Time;
        return (weightsLeft[node] * (load + allowance)) + costs[(node * cells) + CellOf(lag)];
    }

    private Span<double> Row(int node) => costs.AsSpan(node * cells, cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellOf(long lag) => (int)Math.Min(cellSize == 1 ? lag : lag / cellSize, cells - 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Lower(int order, int from, int to)
    {
        double weight = model.Instance.Orders.Weight[order];
        double weightLeft = weightsLeft[to] + weight;
        weightsLeft[from] = weightLeft;

        // The order completes at the load plus M1's share of the lag.
        ReadOnlySpan<double> later = Row(to);
        double least = double.PositiveInfinity;
        for (int cell = cells - 1; cell >= 0; cell--)
        {
            after[cell] = later[cell] + (weight * m1Share * cell * cellSize);
            least = double.MinNative(least, after[cell]);
            leastFrom[cell] = least;
        }

        double perStepOfM2 = weightLeft * (1 - m1Share);
        if (model.Allows(order, TaskKind.Roughing, 1))
        {
            long both =
                Pool.LeastTime(model, order, TaskKind.Roughing, 1, 1)
                + Pool.LeastTime(model, order, TaskKind.Finishing, 1, 1);
            Lower(Row(from), perStepOfM2 * both, shift: both, idlesUnder: 0, perStepOfM2);
        }

        if (model.Allows(order, TaskKind.Roughing, 0))
        {
            // M1's setup is counted as work. M2's could be done while it waits, and is left out.
            long roughing = Pool.LeastTime(model, order, TaskKind.Roughing, 0, 0);
            long finishing = model.Duration(order, TaskKind.Finishing, 1);
            double work = (weightLeft * m1Share * roughing) + (perStepOfM2 * finishing);
            Lower(
                Row(from),
                work,
                shift: finishing - roughing,
                idlesUnder: roughing + model.Transfer(order),
                perStepOfM2
            );
        }
    }

    /// <summary>M2 first idles until the lag is at least <paramref name="idlesUnder"/>; the lag then changes by the shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Lower(Span<double> row, double work, long shift, long idlesUnder, double perStepIdle)
    {
        for (int cell = 0; cell < cells - 1; cell++)
        {
            long lowest = cell * cellSize;
            long highest = lowest + cellSize - 1;
            double idle = perStepIdle * Branchless.Max(idlesUnder - highest, 0);
            double cheapest = double.MinNative(
                after[CellOf(Branchless.Max(lowest, idlesUnder) + shift)],
                after[CellOf(Branchless.Max(highest, idlesUnder) + shift)]
            );
            row[cell] = double.MinNative(row[cell], work + idle + cheapest);
        }

        row[^1] = double.MinNative(
            row[^1],
            work + leastFrom[CellOf(Math.Max((cells - 1) * cellSize, idlesUnder) + shift)]
        );
    }
}
