using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Scheduling;

/// <summary>The excesses from Low to High after some order, with bounds on the cost up to it and after it.</summary>
internal struct Interval<TCost>
{
    public long Low,
        High;
    public TCost Before,
        After;
}

/// <summary>
/// A relaxation in which the states within one grid cell are merged into their hull, at their least cost. Every plan
/// cheaper than the cutoff passes through one interval at each stage, and costs at least that interval's bounds.
/// </summary>
internal sealed class IntervalGraph<TCost>
    where TCost : struct, IBinaryInteger<TCost>
{
    private readonly LagModel model;
    private readonly TCost cutoff;
    private readonly Interval<TCost>[][] stages;

    private IntervalGraph(LagModel model, TCost cutoff) =>
        (this.model, this.cutoff, stages) = (model, cutoff, new Interval<TCost>[model.Count + 1][]);

    public long Nodes { get; private set; }

    public long Bytes => (Nodes * Unsafe.SizeOf<Interval<TCost>>()) + (32L * stages.Length);

    /// <summary>No plan costs less, unless this is the cutoff, which only says that none costs less than that.</summary>
    public TCost LeastCost => stages[0].Length == 0 ? cutoff : stages[0][0].After;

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
        return graph.SweepForward(grid, coarse, search) && graph.SweepBackward(search) ? graph : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TCost Times(long weight, long time) => TCost.CreateTruncating(weight) * TCost.CreateTruncating(time);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SweepForward(Grid grid, IntervalGraph<TCost>? coarse, Search search)
    {
        stages[0] = [default];
        Interval<TCost>[] anywhere = [new() { High = long.MaxValue }];
        List<Interval<TCost>> viaM1 = [],
            viaM2 = [],
            merged = [];
        long laterWeight = model.TotalWeight;
        for (int j = 0; j < model.Count; laterWeight -= model.WeightOf(j++))
        {
            // The three lists hold up to two pieces of each interval by each machine, and the stage is copied out of them.
            long working = 12L * stages[j].Length * Unsafe.SizeOf<Interval<TCost>>();
            if (!search.Fits(Bytes + (coarse?.Bytes ?? 0) + working) || search.Spend(16L * stages[j].Length))
                return false;
            ReadOnlySpan<Interval<TCost>> allowed = coarse is null ? anywhere : coarse[j + 1];
            Shift(stages[j], -model.Demand[j], model.WeightOf(j), laterWeight, grid, allowed, viaM1);
            Shift(stages[j], model.RiseOf(j), model.WeightOf(j), laterWeight, grid, allowed, viaM2);
            merged.Clear();
            for (int i = 0, k = 0; i < viaM1.Count || k < viaM2.Count; )
            {
                Append(
                    merged,
                    k == viaM2.Count || (i < viaM1.Count && viaM1[i].Low <= viaM2[k].Low) ? viaM1[i++] : viaM2[k++],
                    grid
                );
            }

            stages[j + 1] = [.. merged];
            Nodes += merged.Count;
        }

        return true;
    }

    /// <summary>Moves each interval, cuts it at the cells, and keeps the pieces for which the coarser graph has room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shift(
        Interval<TCost>[] from,
        long shift,
        long weight,
        long laterWeight,
        Grid grid,
        ReadOnlySpan<Interval<TCost>> allowed,
        List<Interval<TCost>> pieces
    )
    {
        pieces.Clear();
        int room = 0;
        foreach (ref readonly Interval<TCost> interval in from.AsSpan())
        {
            long high = Math.Max(interval.High + shift, 0);
            TCost cost = interval.Before + Times(laterWeight, high - interval.High - shift);
            for (long low = Math.Max(interval.Low + shift, 0); low <= high; )
            {
                while (room < allowed.Length && allowed[room].High < low)
                    room++;
                if (room == allowed.Length)
                    return;
                low = Math.Max(low, allowed[room].Low);
                long end = Math.Min(Math.Min(high, allowed[room].High), grid.CellEnd(low));
                TCost before = cost + Times(weight, low);
                if (low <= end && before + allowed[room].After < cutoff)
                {
                    pieces.Add(
                        new()
                        {
                            Low = low,
                            High = end,
                            Before = before,
                        }
                    );
                }

                low = end + 1;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Append(List<Interval<TCost>> merged, Interval<TCost> piece, Grid grid)
    {
        if (merged.Count == 0 || piece.Low > grid.CellEnd(merged[^1].Low))
        {
            merged.Add(piece);
            return;
        }

        ref Interval<TCost> last = ref CollectionsMarshal.AsSpan(merged)[^1];
        (last.High, last.Before) = (Math.Max(last.High, piece.High), TCost.Min(last.Before, piece.Before));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SweepBackward(Search search)
    {
        long laterWeight = 0;
        IsExact = Array.TrueForAll(stages[^1], interval => interval.Low == interval.High);
        for (int j = model.Count - 1; j >= 0; j--)
        {
            Interval<TCost>[] stage = stages[j];
            if (search.Spend(16L * stage.Length))
                return false;
            search.Budget.MakeRoomFor(Bytes);
            laterWeight += model.WeightOf(j);
            int kept = 0,
                m1Next = 0,
                m2Next = 0;
            foreach (Interval<TCost> interval in stage)
            {
                TCost after = TCost.Min(
                    LeastAfter(interval, -model.Demand[j], j, laterWeight, ref m1Next),
                    LeastAfter(interval, model.RiseOf(j), j, laterWeight, ref m2Next)
                );
                if (interval.Before + after >= cutoff)
                    continue;
                stage[kept++] = interval with { After = after };
                IsExact &= interval.Low == interval.High;
            }

            Nodes -= j == 0 ? 0 : stage.Length - kept;
            Array.Resize(ref stages[j], kept);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TCost LeastAfter(in Interval<TCost> interval, long shift, int j, long laterWeight, ref int first)
    {
        Interval<TCost>[] next = stages[j + 1];
        long low = Math.Max(interval.Low + shift, 0),
            high = Math.Max(interval.High + shift, 0);
        while (first < next.Length && next[first].High < low)
            first++;
        TCost least = cutoff;
        for (int k = first; k < next.Length && next[k].Low <= high; k++)
        {
            least = TCost.Min(least, Times(model.WeightOf(j), Math.Max(low, next[k].Low)) + next[k].After);
        }

        return least + Times(laterWeight, high - interval.High - shift);
    }
}
