using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Scheduling;

/// <summary>
/// A state-space relaxation: the states within one grid cell are merged into one interval, at their least cost. Every
/// plan cheaper than the cutoff passes through one interval at each stage, and costs at least that interval's bounds.
/// </summary>
internal sealed class IntervalGraph<TCost>
    where TCost : struct, IBinaryInteger<TCost>
{
    private const long BytesPerStage = 32;

    private readonly LagModel model;
    private readonly TCost cutoff;
    private readonly Interval<TCost>[][] stages;

    private IntervalGraph(LagModel model, TCost cutoff)
    {
        this.model = model;
        this.cutoff = cutoff;
        stages = new Interval<TCost>[model.Count + 1][];
    }

    /// <summary>The number of intervals after the start.</summary>
    public long Nodes { get; private set; }

    public long Bytes => (Nodes * Unsafe.SizeOf<Interval<TCost>>()) + (BytesPerStage * stages.Length);

    /// <summary>No plan costs less than this. It is the cutoff if no interval survived.</summary>
    public TCost LeastCost => stages[0].Length == 0 ? cutoff : stages[0][0].CostAfter;

    /// <summary>Whether every interval is a single excess, so that the bounds are true costs.</summary>
    public bool IsExact { get; private set; } = true;

    /// <summary>The intervals just before an order, rising and apart.</summary>
    public ReadOnlySpan<Interval<TCost>> this[int stage] => stages[stage];

    /// <summary>Builds the graph inside a coarser one, or returns null if a limit stops it.</summary>
    public static IntervalGraph<TCost>? Build(
        LagModel model,
        Grid grid,
        IntervalGraph<TCost>? coarse,
        TCost cutoff,
        Search search
    )
    {
        var graph = new IntervalGraph<TCost>(model, cutoff);
        bool finished = graph.SweepForward(grid, coarse, search) && graph.SweepBackward(search);
        return finished ? graph : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TCost Times(long weight, long time) => TCost.CreateTruncating(weight) * TCost.CreateTruncating(time);

    /// <summary>Makes each stage's intervals, with the cost before them. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SweepForward(Grid grid, IntervalGraph<TCost>? coarse, Search search)
    {
        stages[0] = [default];
        Interval<TCost>[] anywhere = [new() { High = long.MaxValue }];
        List<Interval<TCost>> viaM1 = [];
        List<Interval<TCost>> viaM2 = [];
        List<Interval<TCost>> merged = [];
        long remainingWeight = model.TotalWeight;
        for (int order = 0; order < model.Count; order++)
        {
            // The three lists hold up to two pieces of each interval by each machine, and the stage is copied out of them.
            Interval<TCost>[] stage = stages[order];
            long workingBytes = 12L * stage.Length * Unsafe.SizeOf<Interval<TCost>>();
            if (!search.Fits(Bytes + (coarse?.Bytes ?? 0) + workingBytes) || search.Spend(16L * stage.Length))
                return false;

            ReadOnlySpan<Interval<TCost>> allowed = coarse is null ? anywhere : coarse[order + 1];
            long weight = model.WeightOf(order);
            Shift(stage, -model.Demand[order], weight, remainingWeight, grid, allowed, viaM1);
            Shift(stage, model.RiseOf(order), weight, remainingWeight, grid, allowed, viaM2);
            Merge(viaM1, viaM2, grid, merged);
            stages[order + 1] = [.. merged];
            Nodes += merged.Count;
            remainingWeight -= weight;
        }

        return true;
    }

    /// <summary>
    /// Moves each interval and cuts it at the grid's cells. It keeps the pieces that lie in an allowed interval of the
    /// coarser graph, and that can beat the cutoff by that interval's bound.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shift(
        Interval<TCost>[] intervals,
        long shift,
        long weight,
        long remainingWeight,
        Grid grid,
        ReadOnlySpan<Interval<TCost>> allowed,
        List<Interval<TCost>> pieces
    )
    {
        pieces.Clear();
        int enclosing = 0;
        foreach (ref readonly Interval<TCost> interval in intervals.AsSpan())
        {
            long low = Math.Max(interval.Low + shift, 0);
            long high = Math.Max(interval.High + shift, 0);

            // An interval pays for the idle time of its highest excess, and a piece for holding its lowest.
            long leastIdle = high - interval.High - shift;
            TCost costWithIdle = interval.CostBefore + Times(remainingWeight, leastIdle);
            while (low <= high)
            {
                while (enclosing < allowed.Length && allowed[enclosing].High < low)
                    enclosing++;
                if (enclosing == allowed.Length)
                    return;

                low = Math.Max(low, allowed[enclosing].Low);
                long highestAllowed = Math.Min(high, allowed[enclosing].High);
                long pieceEnd = Math.Min(highestAllowed, grid.CellEnd(low));
                TCost costBefore = costWithIdle + Times(weight, low);
                if (low <= pieceEnd && costBefore + allowed[enclosing].CostAfter < cutoff)
                {
                    pieces.Add(
                        new()
                        {
                            Low = low,
                            High = pieceEnd,
                            CostBefore = costBefore,
                        }
                    );
                }

                low = pieceEnd + 1;
            }
        }
    }

    /// <summary>Merges two rising lists of pieces into one interval for each grid cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Merge(
        List<Interval<TCost>> viaM1,
        List<Interval<TCost>> viaM2,
        Grid grid,
        List<Interval<TCost>> merged
    )
    {
        merged.Clear();
        int m1Next = 0;
        int m2Next = 0;
        while (m1Next < viaM1.Count || m2Next < viaM2.Count)
        {
            bool m1IsLower = m2Next == viaM2.Count || (m1Next < viaM1.Count && viaM1[m1Next].Low <= viaM2[m2Next].Low);
            if (m1IsLower)
            {
                Append(merged, viaM1[m1Next], grid);
                m1Next++;
            }
            else
            {
                Append(merged, viaM2[m2Next], grid);
                m2Next++;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append(List<Interval<TCost>> merged, Interval<TCost> piece, Grid grid)
    {
        bool startsNewCell = merged.Count == 0 || piece.Low > grid.CellEnd(merged[^1].Low);
        if (startsNewCell)
        {
            merged.Add(piece);
            return;
        }

        ref Interval<TCost> last = ref CollectionsMarshal.AsSpan(merged)[^1];
        last.High = Math.Max(last.High, piece.High);
        last.CostBefore = TCost.Min(last.CostBefore, piece.CostBefore);
    }

    /// <summary>Finds the cost after each interval, and drops those that cannot beat the cutoff. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SweepBackward(Search search)
    {
        long remainingWeight = 0;
        IsExact = Array.TrueForAll(stages[^1], interval => interval.Low == interval.High);
        for (int order = model.Count - 1; order >= 0; order--)
        {
            Interval<TCost>[] stage = stages[order];
            if (search.Spend(16L * stage.Length))
                return false;
            search.Budget.MakeRoomFor(Bytes);
            remainingWeight += model.WeightOf(order);

            int kept = 0;
            int m1Successor = 0;
            int m2Successor = 0;
            foreach (Interval<TCost> interval in stage)
            {
                TCost viaM1 = LeastCostAfter(interval, -model.Demand[order], order, remainingWeight, ref m1Successor);
                TCost viaM2 = LeastCostAfter(interval, model.RiseOf(order), order, remainingWeight, ref m2Successor);
                TCost costAfter = TCost.Min(viaM1, viaM2);
                if (interval.CostBefore + costAfter >= cutoff)
                    continue;
                stage[kept] = interval with { CostAfter = costAfter };
                kept++;
                IsExact &= interval.Low == interval.High;
            }

            if (order > 0)
                Nodes -= stage.Length - kept;
            Array.Resize(ref stages[order], kept);
        }

        return true;
    }

    /// <summary>
    /// The least cost through the next stage's intervals that this one meets once it is shifted. Intervals come in rising
    /// sequence, so each call goes on from the <paramref name="firstSuccessor"/> of the call before.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TCost LeastCostAfter(
        in Interval<TCost> interval,
        long shift,
        int order,
        long remainingWeight,
        ref int firstSuccessor
    )
    {
        Interval<TCost>[] next = stages[order + 1];
        long low = Math.Max(interval.Low + shift, 0);
        long high = Math.Max(interval.High + shift, 0);
        while (firstSuccessor < next.Length && next[firstSuccessor].High < low)
            firstSuccessor++;

        TCost least = cutoff;
        for (int successor = firstSuccessor; successor < next.Length && next[successor].Low <= high; successor++)
        {
            long leastExcess = Math.Max(low, next[successor].Low);
            least = TCost.Min(least, Times(model.WeightOf(order), leastExcess) + next[successor].CostAfter);
        }

        long leastIdle = high - interval.High - shift;
        return least + Times(remainingWeight, leastIdle);
    }
}
