using System.Collections;
using System.Runtime.CompilerServices;

namespace Tandem.Research;

/// <summary>Algorithm CPM(C): f(m, i, j, l) is the least load on M1 of a module of orders i to j that ends with lag l.</summary>
internal sealed class MakespanTable(Search search) : ModuleTable(search)
{
    // All the roughing of a book can be added to this without overflow, and anything from here up means +∞.
    private const long Infinity = long.MaxValue / 2;

    private long[] current = [], previous = [];

    protected override int BytesPerCell => sizeof(long);

    public override IEnumerable<ModuleCell> WithLagUnder(long lagLimit)
    {
        for (long l = Range.LowLag; l <= Range.HighLag && l < lagLimit; l++)
        {
            long f = current[l - Range.LowLag];
            if (f < Infinity) yield return new ModuleCell(f, l, f);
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
        long a = Orders.Roughing[Range.J], b = Orders.Finishing[Range.J];
        (long low, long previousLow, long previousHigh) = (Range.LowLag, PreviousRange.LowLag, PreviousRange.HighLag);
        (long[] f, long[] before) = (current, previous);
        for (int cell = fromCell; cell < toCell; cell++)
        {
            long l = low + cell;
            long f1 = Previous(l + a - b) + a;
            long f2 = l >= a + b ? Previous(l - a - b) : Infinity;
            f[cell] = Math.Min(f1, f2);
            onM2?.Set(cell, f2 < f1);
        }

        // f(m, i, j − 1, lag)
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        long Previous(long lag) => lag >= previousLow && lag <= previousHigh ? before[lag - previousLow] : Infinity;
    }
}
