using System.Numerics;

namespace Tandem.Scheduling;

/// <summary>
/// Cuts the excess into cells, as floating-point numbers do: 2^Precision equal cells up to 2^TypicalBits, and as many in
/// each doubling above it. Every cell of a more precise grid lies within one cell of a less precise one.
/// </summary>
internal readonly record struct Grid(int TypicalBits, int Precision)
{
    /// <summary>The highest excess in the same cell.</summary>
    public long CellEnd(long excess)
    {
        int magnitude = Math.Max(TypicalBits, BitOperations.Log2((ulong)excess));
        int cellBits = Math.Max(magnitude - Precision, 0);
        return excess | ((1L << cellBits) - 1);
    }
}
