using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>The table's least cost, and where the plan traced from it left the band.</summary>
internal sealed record BandResult(Int128 Cost, List<(int Stage, long Excess)> Overflows);

/// <summary>
/// One pass of the banded program: backward through the table, then forward along its decisions. It takes
/// O(Σ widths) time and a bit per cell; when the bits outgrow a segment, each segment is recomputed from a checkpoint.
/// </summary>
internal static class BandPass
{
    // Rebasing the cells is slow, so 32-bit cells pay only if a stage adds little enough for rebases to be rare.
    private const long MostNarrowHolding = 1 << 24;

    // Fresh memory is a large part of a short pass's time. Larger buffers are not worth keeping for later solves.
    private const int MostPooledWords = 1 << 20;

    public static int NativeVectorBits =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated ? 128
        : 0;

    /// <summary>Whether costs are small enough that clamping them to 32 bits is unlikely to weaken the bound.</summary>
    public static bool SuitsNarrowCells(LagModel model, Band band, Tuning tuning)
    {
        // The mean weight times the mean width.
        double holdingPerStage =
            (double)(model.TotalWeight - model.LastWeight) * band.Cells / model.Count / model.Count;

        // The best plan cannot avoid idle time that a pin forces, so that cost must fit too.
        double mostForcedIdle = model.Pins is null ? 0 : (double)model.TotalWeight * band.Margin;
        return tuning.NarrowCells && holdingPerStage <= MostNarrowHolding && mostForcedIdle <= 8 * MostNarrowHolding;
    }

    /// <summary>Fills in <paramref name="machines"/>. Null means that a limit stopped the pass.</summary>
    public static BandResult? Run(
        LagModel model,
        Band band,
        Overflow overflow,
        bool narrowCells,
        Machine[] machines,
        Search search,
        Tuning tuning
    ) =>
        narrowCells
            ? Run<int>(model, band, overflow, machines, search, tuning)
            : Run<long>(model, band, overflow, machines, search, tuning);

    private static BandResult? Run<T>(
        LagModel model,
        Band band,
        Overflow overflow,
        Machine[] machines,
        Search search,
        Tuning tuning
    )
        where T : struct, IBinaryInteger<T>
    {
        int vectorBits = tuning.VectorBits ?? NativeVectorBits;
        search.Statistics.VectorBits = vectorBits;
        return vectorBits switch
        {
            512 => Run<T, Vector512<T>, Lanes512<T>>(model, band, overflow, machines, search, tuning),
            256 => Run<T, Vector256<T>, Lanes256<T>>(model, band, overflow, machines, search, tuning),
            128 => Run<T, Vector128<T>, Lanes128<T>>(model, band, overflow, machines, search, tuning),
            _ => Run<T, T, OneLane<T>>(model, band, overflow, machines, search, tuning),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static BandResult? Run<TCell, TVector, TLanes>(
        LagModel model,
        Band band,
        Overflow overflow,
        Machine[] machines,
        Search search,
        Tuning tuning
    )
        where TCell : struct, IBinaryInteger<TCell>
        where TVector : struct
        where TLanes : struct, ILanes<TVector, TCell>
    {
        long mostDecisionBytes = Math.Min(tuning.SegmentBytes, search.Budget.MemoryLimit / 2);
        List<BandSegment> segments = BandSegment.Split(band, mostDecisionBytes / sizeof(ushort));
        int words = segments.Max(segment => segment.Words);
        long checkpointCells = segments.Skip(1).Sum(segment => (long)band.Widths[segment.End]);
        long cells = (2L * band.BufferLength) + checkpointCells;
        if (!search.Fits((sizeof(ushort) * (long)words) + (cells * Unsafe.SizeOf<TCell>())))
            return null;

        bool isPooled = words <= MostPooledWords;
        ushort[] decisions = isPooled
            ? ArrayPool<ushort>.Shared.Rent(words)
            : GC.AllocateUninitializedArray<ushort>(words);

        // Backward. Each segment overwrites the decisions of the one after it, so only the first segment's remain.
        var table = new BandTable<TCell, TVector, TLanes>(model, band, overflow, tuning);
        Stack<BandTable<TCell, TVector, TLanes>.Checkpoint> checkpoints = [];
        for (int index = segments.Count - 1; index >= 0; index--)
        {
            if (index > 0)
                checkpoints.Push(table.Save());
            if (!TryFill(segments[index]))
                return null;
        }

        // Forward, computing each later segment's decisions again from its checkpoint.
        long excess = model.StartExcess;
        var result = new BandResult(table.CostFrom(excess), []);
        foreach (BandSegment segment in segments)
        {
            if (segment.First > 0)
            {
                table.Restore(checkpoints.Pop());
                if (!TryFill(segment))
                    return null;
            }

            excess = Trace(model, band, overflow, decisions, segment, excess, machines, result.Overflows);
        }

        if (isPooled)
            ArrayPool<ushort>.Shared.Return(decisions);
        return result;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        bool TryFill(BandSegment segment)
        {
            int firstWord = segment.Words;
            while (table.Stage > segment.First)
            {
                int width = band.Widths[table.Stage - 1];
                firstWord -= width / Band.Block;
                table.StepBack(decisions.AsSpan(firstWord));
                if (search.Spend(width))
                    return false;
            }

            return true;
        }
    }

    /// <summary>Follows the decisions through a segment, notes where that leaves the band, and returns the last excess.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Trace(
        LagModel model,
        Band band,
        Overflow overflow,
        ushort[] decisions,
        BandSegment segment,
        long excess,
        Machine[] machines,
        List<(int Stage, long Excess)> overflows
    )
    {
        int ring = overflow == Overflow.Relaxed ? band.Ring : 0;
        int firstWord = 0;
        for (int order = segment.First; order < segment.End; order++)
        {
            // Above the band there are no decisions, and M1 is the way back down.
            bool isInside = excess < band.Widths[order] - ring;
            machines[order] = isInside ? DecisionAt(decisions, firstWord, excess) : Machine.M1;
            excess = model.ExcessAfter(order, machines[order], excess);
            if (isInside && excess >= band.Widths[order + 1] - ring)
                overflows.Add((order + 1, excess));
            firstWord += band.Widths[order] / Band.Block;
        }

        return excess;
    }

    // A word holds the decisions for 16 values of the excess, the lowest in its lowest bit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Machine DecisionAt(ushort[] decisions, int firstWord, long excess)
    {
        ushort word = decisions[firstWord + (excess >> 4)];
        int bit = (int)(excess & 15);
        return (Machine)((word >> bit) & 1);
    }
}
