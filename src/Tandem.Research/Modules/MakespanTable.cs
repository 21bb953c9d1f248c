using System.Collections;
using System.Runtime.CompilerServices;

namespace Tandem.Research;

/// <summary>Algorithm CPM(C): f(m, i, j, l) is the least load on M1 of a module of orders i to j that ends with lag l.</summary>
internal sealed class MakespanTable(Search search) : ModuleTable(search)
{
    // All the roughing of a book can be added to this without overflow, and anything from here up means +∞.
    private const long Infinity = long.MaxValue / 2;

    private long[] current = [],
        previous = [];

    protected override int BytesPerCell => sizeof(long);

    public override IEnumerable<ModuleCell> WithLagUnder(long lagLimit)
    {
        for (long l = Range.LowLag; l <= Range.HighLag && l < lagLimit; l++)
        {
            long f = current[l - Range.LowLag];
            if (f < Infinity)
                yield return new ModuleCell(f, l, f);
        }
    }

    protected override Int128 CellCount(in ModuleRange range) => range.LagCount;

    protected override int CellOf(in ModuleRange range, long h, long l) => (int)(l - range.LowLag);

    protected override void Allocate(int cells) => (current, previous) = (new long[cells], new long[cells]);

    protected override void SwapTables() => (current, previous) = (previous, current);

    // Equation 4. The range holds one lag: b_i if m = 1, and a_i + b_i if m = 2.
    protected override void FillFirst() => current[0] = Range.M == Machine.M1 ? Orders.Roughing[Range.I] : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Fill(int fromCell, int toCell, BitArray? onM2)
    {
        long a = Orders.Roughing[Range.J],
            b = Orders.Finishing[Range.J];
        (long low, long previousLow) = (Range.LowLag, PreviousRange.LowLag);
        Span<long> f = current;
        ReadOnlySpan<long> before = previous.AsSpan(0, (int)PreviousRange.LagCount);
        for (int cell = fromCell; cell < toCell; cell++)
        {
            unchecked
            {
                long l = low + cell;
                long f1 = At(before, previousLow, l + a - b) + a;
                long f2 = l >= a + b ? At(before, previousLow, l - a - b) : Infinity;
                f[cell] = Least(f1, f2);
                onM2?.Set(cell, f2 < f1);
            }
        }
    }

    // f(m, i, j − 1, l), which is +∞ outside its range of lags.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long At(ReadOnlySpan<long> table, long lowLag, long l) =>
        unchecked((ulong)(l - lowLag) < (ulong)table.Length ? table[(int)(l - lowLag)] : Infinity);

    // Math.Min without a branch, which the processor would often guess wrong.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Least(long x, long y) => unchecked(y + ((x - y) & ((x - y) >> 63)));
}
