using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Rows of lower bounds in half the memory: each is a float above its row's first, and is rounded down. Most of the time
/// that a large table takes goes into getting its memory from the system.
/// </summary>
internal sealed class CompactRows(int rows, int cells)
{
    // Taking off this part of a number outweighs rounding it to the nearest float.
    private const double Rounding = 1.0 / (1 << 22);
    private const double Highest = 1e38;

    private readonly double[] firsts = new double[rows];
    private readonly float[] differences = GC.AllocateUninitializedArray<float>(rows * cells);

    public long Bytes => BytesFor(rows, cells);

    public double this[int row, int cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => firsts[row] + differences[unchecked((row * cells) + cell)];
    }

    public static long BytesFor(int rows, int cells) => rows * (sizeof(double) + (sizeof(float) * (long)cells));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int row, ReadOnlySpan<double> values)
    {
        firsts[row] = values[0];
        var first = new Vector<double>(values[0]);
        Span<float> stored = differences.AsSpan(row * cells, cells);
        int cell = 0;
        for (; cell + Vector<float>.Count <= cells; cell += Vector<float>.Count)
        {
            Vector<double> lower = Lowered(new Vector<double>(values[cell..]) - first);
            Vector<double> upper = Lowered(new Vector<double>(values[(cell + Vector<double>.Count)..]) - first);
            Vector.Narrow(lower, upper).CopyTo(stored[cell..]);
        }

        for (; cell < cells; cell++)
            stored[cell] = (float)Lowered(new Vector<double>(values[cell]) - first)[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Lowered(Vector<double> values) =>
        Vector.MinNative(values - (Vector.Abs(values) * Rounding), new Vector<double>(Highest));
}
