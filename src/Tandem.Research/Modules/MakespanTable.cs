using System.Collections;
using System.Runtime.CompilerServices;

namespace Tandem.Research;

/// <summary>Algorithm CPM(C): f(m, i, j, l) is the least load on M1 of a module of orders i to j that ends with lag l.</summary>
internal sealed class MakespanTable(Search search) : ModuleTable(search)
{
    // All the roughing of a book can be added to this without overflow, and anything from here up means +∞.
    private const long Infinity = long.MaxValue / 2;

    private long[] current = [];
    private long[] previous = [];

    protected override int BytesPerCell => sizeof(long);

    public override IEnumerable<ModuleCell> WithLagUnder(long lagLimit)
    {
        for (long lag = Range.LowLag; lag <= Range.HighLag && lag < lagLimit; lag++)
        {
            long load = current[lag - Range.LowLag];
            if (load < Infinity)
                yield return new ModuleCell(load, lag, Value: load);
        }
    }

    protected override Int128 CellCount(in ModuleRange range) => range.LagCount;

    protected override int CellOf(in ModuleRange range, long load, long lag) => (int)(lag - range.LowLag);

    protected override void Allocate(int cells)
    {
        current = new long[cells];
        previous = new long[cells];
    }

    protected override void SwapTables() => (current, previous) = (previous, current);

    // Equation 4. The range holds one lag: b_i if m = 1, and a_i + b_i if m = 2.
    protected override void FillFirst() => current[0] = Range.LeastLoad;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Fill(int fromCell, int toCell, BitArray? onM2)
    {
        long roughing = Orders.Roughing[Range.Last];
        long finishing = Orders.Finishing[Range.Last];
        long lowLag = Range.LowLag;
        long lowLagBefore = PreviousRange.LowLag;
        Span<long> loads = current;
        ReadOnlySpan<long> loadsBefore = previous.AsSpan(0, (int)PreviousRange.LagCount);
        for (int cell = fromCell; cell < toCell; cell++)
        {
            unchecked
            {
                // The paper's f1 and f2.
                long lag = lowLag + cell;
                long viaM1 = LoadAt(loadsBefore, lowLagBefore, lag + roughing - finishing) + roughing;
                long lagBeforeM2 = lag - roughing - finishing;
                long viaM2 = lagBeforeM2 >= 0 ? LoadAt(loadsBefore, lowLagBefore, lagBeforeM2) : Infinity;
                loads[cell] = Least(viaM1, viaM2);
                onM2?.Set(cell, viaM2 < viaM1);
            }
        }
    }

    // A table's value is +∞ outside its range of lags. As unsigned, a negative cell is too large, so one test covers both ends.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long LoadAt(ReadOnlySpan<long> table, long lowLag, long lag)
    {
        unchecked
        {
            long cell = lag - lowLag;
            return (ulong)cell < (ulong)table.Length ? table[(int)cell] : Infinity;
        }
    }

    // Math.Min without a branch, which the processor would often guess wrong.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Least(long left, long right)
    {
        long difference = unchecked(left - right);
        long leftIsLess = difference >> 63;
        return unchecked(right + (difference & leftIsLess));
    }
}
