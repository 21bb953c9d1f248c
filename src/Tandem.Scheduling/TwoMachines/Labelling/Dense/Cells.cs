using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>
/// Vector loops over runs of cells. They work in whole vectors, so every run is followed by a vector of
/// <see cref="Empty"/> cells.
/// </summary>
internal static class Cells
{
    /// <summary>A cell that holds no label, or one that is too dear to matter. Two cells can be added without overflow.</summary>
    public const uint Empty = int.MaxValue;

    /// <summary>The cells in a vector.</summary>
    public const int Lanes = 8;

    /// <summary>Empties a run, and the vector after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear(Span<uint> cells, int length)
    {
        foreach (ref Vector256<uint> vector in Vectors(cells, length + Lanes))
            vector = Vector256.Create(Empty);
    }

    /// <summary>Lowers each cell of the target to the source's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Lower(Span<uint> target, Span<uint> source, int length)
    {
        Span<Vector256<uint>> into = Vectors(target, length);
        Span<Vector256<uint>> from = Vectors(source, length)[..into.Length];
        for (int i = 0; i < into.Length; i++)
            into[i] = Vector256.Min(into[i], from[i]);
    }

    /// <summary>Takes a discount off each cell that is not empty, and adds its cost. Returns the least cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Charge(Span<uint> cells, Span<uint> costs, int length, uint discount)
    {
        Span<Vector256<uint>> charged = Vectors(cells, length);
        Span<Vector256<uint>> added = Vectors(costs, length)[..charged.Length];
        var empty = Vector256.Create(Empty);
        var discounts = Vector256.Create(discount);
        Vector256<uint> least = empty;
        for (int i = 0; i < charged.Length; i++)
        {
            Vector256<uint> cell = charged[i];
            Vector256<uint> allOnesIfEmpty = Vector256.Equals(cell, empty);
            Vector256<uint> sum = Vector256.Min((cell - discounts + added[i]) | allOnesIfEmpty, empty);
            charged[i] = sum;
            least = Vector256.Min(least, sum);
        }

        return LeastLane(least);
    }

    /// <summary>The least of exactly these cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Least(ReadOnlySpan<uint> cells)
    {
        if (cells.Length < Lanes)
        {
            uint leastCell = Empty;
            foreach (uint cell in cells)
                leastCell = Math.Min(leastCell, cell);
            return leastCell;
        }

        // The last vector overlaps the one before it, and so covers the odd cells.
        var least = Vector256.Create(cells[^Lanes..]);
        foreach (Vector256<uint> vector in MemoryMarshal.Cast<uint, Vector256<uint>>(cells))
            least = Vector256.Min(least, vector);
        return LeastLane(least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint LeastLane(Vector256<uint> eight)
    {
        var four = Vector128.Min(eight.GetLower(), eight.GetUpper());
        var two = Vector128.Min(four, Vector128.Shuffle(four, Vector128.Create(2u, 3, 0, 1)));
        var one = Vector128.Min(two, Vector128.Shuffle(two, Vector128.Create(1u, 0, 3, 2)));
        return one.ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector256<uint>> Vectors(Span<uint> cells, int length) =>
        MemoryMarshal.Cast<uint, Vector256<uint>>(cells[..unchecked(length + Lanes - 1)]);
}
