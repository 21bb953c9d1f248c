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
    // Rebasing is scalar, so 32-bit cells pay only if many stages fit between rebases.
    private const long MostNarrowHolding = 1 << 24;

    // Fresh memory is a large part of a short pass's time. Larger buffers are not worth keeping for later solves.
    private const int MostPooledWords = 1 << 20;

    public static int NativeVectorBits =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated ? 128
        : 0;

    /// <summary>Whether clamping at 32 bits is unlikely to matter. Idle time that a pin forces would be clamped for real.</summary>
    public static bool SuitsNarrowCells(LagModel model, Band band, Tuning tuning) =>
        tuning.NarrowCells
        && (double)(model.TotalWeight - model.LastWeight) * band.Cells / model.Count / model.Count <= MostNarrowHolding
        && (model.Pins is null || (double)model.TotalWeight * band.Margin <= 8 * MostNarrowHolding);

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
        where T : struct, IBinaryInteger<T> =>
        (search.Statistics.VectorBits = tuning.VectorBits ?? NativeVectorBits) switch
        {
            512 => Run<T, Vector512<T>, Lanes512<T>>(model, band, overflow, machines, search, tuning),
            256 => Run<T, Vector256<T>, Lanes256<T>>(model, band, overflow, machines, search, tuning),
            128 => Run<T, Vector128<T>, Lanes128<T>>(model, band, overflow, machines, search, tuning),
            _ => Run<T, T, OneLane<T>>(model, band, overflow, machines, search, tuning),
        };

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
        List<(int First, int End, int Words)> segments = Segments(
            band,
            Math.Min(tuning.SegmentBytes, search.Budget.MemoryLimit / 2) / sizeof(ushort)
        );
        int words = segments.Max(segment => segment.Words);
        long cells = (2L * band.BufferLength) + segments.Skip(1).Sum(segment => (long)band.Widths[segment.End]);
        if (!search.Fits((sizeof(ushort) * (long)words) + (cells * Unsafe.SizeOf<TCell>())))
            return null;

        ushort[] decisions =
            words <= MostPooledWords
                ? ArrayPool<ushort>.Shared.Rent(words)
                : GC.AllocateUninitializedArray<ushort>(words);
        var table = new BandTable<TCell, TVector, TLanes>(model, band, overflow, tuning);
        Stack<BandTable<TCell, TVector, TLanes>.Checkpoint> checkpoints = [];
        for (int s = segments.Count - 1; s >= 0; s--)
        {
            if (s > 0)
                checkpoints.Push(table.Save());
            if (!Fill(segments[s].First, segments[s].Words))
                return null;
        }

        long excess = model.StartExcess;
        var result = new BandResult(table.CostFrom(excess), []);
        foreach ((int first, int end, int segmentWords) in segments)
        {
            if (first > 0)
                table.Restore(checkpoints.Pop());
            if (first > 0 && !Fill(first, segmentWords))
                return null;
            excess = Trace(model, band, overflow, decisions, first, end, excess, machines, result.Overflows);
        }

        if (words <= MostPooledWords)
            ArrayPool<ushort>.Shared.Return(decisions);
        return result;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        bool Fill(int first, int word)
        {
            while (table.Stage > first)
            {
                int width = band.Widths[table.Stage - 1];
                word -= width / Band.Block;
                table.StepBack(decisions.AsSpan(word));
                if (search.Spend(width))
                    return false;
            }

            return true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Trace(
        LagModel model,
        Band band,
        Overflow overflow,
        ushort[] decisions,
        int first,
        int end,
        long excess,
        Machine[] machines,
        List<(int, long)> overflows
    )
    {
        int ring = overflow == Overflow.Relaxed ? band.Ring : 0;
        for (int j = first, word = 0; j < end; word += band.Widths[j++] / Band.Block)
        {
            bool inside = excess < band.Widths[j] - ring;
            machines[j] = inside ? (Machine)((decisions[word + (excess >> 4)] >> (int)(excess & 15)) & 1) : Machine.M1;
            excess = model.ExcessAfter(j, machines[j], excess);
            if (inside && excess >= band.Widths[j + 1] - ring)
                overflows.Add((j + 1, excess));
        }

        return excess;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<(int First, int End, int Words)> Segments(Band band, long mostWords)
    {
        int count = band.Widths.Length - 1;
        if (band.Cells / Band.Block <= mostWords)
            return [(0, count, (int)(band.Cells / Band.Block))];
        List<(int, int, int)> segments = [];
        int first = 0,
            words = 0;
        for (int j = 0; j < count; words += band.Widths[j++] / Band.Block)
        {
            if (j == first || words + (band.Widths[j] / Band.Block) <= mostWords)
                continue;
            segments.Add((first, j, words));
            (first, words) = (j, 0);
        }

        segments.Add((first, count, words));
        return segments;
    }
}
