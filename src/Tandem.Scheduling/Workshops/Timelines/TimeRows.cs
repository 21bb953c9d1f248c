using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Scheduling;

/// <summary>How many cells a task takes, and the first in which it can end.</summary>
internal readonly record struct Shift(int Length, int EarliestEnd)
{
    /// <summary>Where it ends if it may begin in the given cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int From(int cell, int cells) => Math.Min(Math.Max(cell + Length, EarliestEnd), cells - 1);
}

/// <summary>The vector loops of a <see cref="MachineTimeline"/>, over rows with a cost for each cell of time.</summary>
internal static class TimeRows
{
    /// <summary>Every row's length is a multiple of this, and so of any vector's.</summary>
    public const int Block = 8;

    /// <summary>Adds a charge for each cell's time plus a tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(double[] row, Charge charge, double[] times, double tail)
    {
        Span<Vector<double>> costs = Vectors(row);
        Span<Vector<double>> moments = Vectors(times)[..costs.Length];
        for (int index = 0; index < costs.Length; index++)
            costs[index] += charge.At(moments[index] + new Vector<double>(tail));
    }

    /// <summary>Sets a row to the cheaper of two others, plus a third.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SetToCheaper(double[] row, double[] one, double[] other, double[] added)
    {
        Span<Vector<double>> costs = Vectors(row);
        Span<Vector<double>> ones = Vectors(one)[..costs.Length];
        Span<Vector<double>> others = Vectors(other)[..costs.Length];
        Span<Vector<double>> extras = Vectors(added)[..costs.Length];
        for (int index = 0; index < costs.Length; index++)
            costs[index] = Vector.MinNative(ones[index], others[index]) + extras[index];
    }

    /// <summary>Lowers each cell of a row to what follows a task begun there, less the charges that the row leaves out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Lower(double[] row, double[] after, Shift shift, double[] leftOut)
    {
        // In the first cells the task waits for its part, and in the last it runs off the row's end.
        int cells = row.Length;
        int waitsUntil = Math.Clamp(shift.EarliestEnd - shift.Length, 0, cells);
        int runsOffFrom = Math.Max(cells - shift.Length, waitsUntil);
        LowerTo(row.AsSpan(..waitsUntil), after[shift.EarliestEnd], leftOut);
        LowerTo(
            row.AsSpan(waitsUntil..runsOffFrom),
            after.AsSpan(Math.Min(waitsUntil + shift.Length, cells)),
            leftOut.AsSpan(waitsUntil)
        );
        LowerTo(row.AsSpan(runsOffFrom), after[^1], leftOut.AsSpan(runsOffFrom));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<double>> Vectors(Span<double> row) => MemoryMarshal.Cast<double, Vector<double>>(row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LowerTo(Span<double> row, double cost, Span<double> leftOut)
    {
        Span<Vector<double>> costs = Vectors(row);
        Span<Vector<double>> less = Vectors(leftOut)[..costs.Length];
        for (int index = 0; index < costs.Length; index++)
            costs[index] = Vector.MinNative(costs[index], new Vector<double>(cost) - less[index]);
        for (int cell = costs.Length * Vector<double>.Count; cell < row.Length; cell++)
            row[cell] = double.MinNative(row[cell], cost - leftOut[cell]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LowerTo(Span<double> row, Span<double> after, Span<double> leftOut)
    {
        Span<Vector<double>> costs = Vectors(row);
        Span<Vector<double>> later = Vectors(after)[..costs.Length];
        Span<Vector<double>> less = Vectors(leftOut)[..costs.Length];
        for (int index = 0; index < costs.Length; index++)
            costs[index] = Vector.MinNative(costs[index], later[index] - less[index]);
        for (int cell = costs.Length * Vector<double>.Count; cell < row.Length; cell++)
            row[cell] = double.MinNative(row[cell], after[cell] - leftOut[cell]);
    }
}
