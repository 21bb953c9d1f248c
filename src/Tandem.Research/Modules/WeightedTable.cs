using System.Collections;
using System.Runtime.CompilerServices;

namespace Tandem.Research;

/// <summary>
/// Algorithm CPM(WC): f(m, i, j, h, l) is the least weighted completion time of a module of orders i to j that loads M1
/// with h and ends with lag l.
/// </summary>
/// <remarks>
/// No machine idles inside a module, so roughing moved from M2 to M1 adds to h and takes twice as much from l. Each h
/// therefore has one l at which f can be finite. With <paramref name="everyCell"/> the table spans all pairs (h, l), as
/// the paper has it; without, only those. The recurrence and the results are the same.
/// </remarks>
internal sealed class WeightedTable(Search search, bool everyCell) : ModuleTable(search)
{
    // Any objective value can be added to this without overflow, and anything from here up means +∞.
    private static readonly Int128 Infinity = Int128.MaxValue / 2;

    private Int128[] current = [],
        previous = [];

    protected override int BytesPerCell => 16;

    public override IEnumerable<ModuleCell> WithLagUnder(long lagLimit)
    {
        Layout layout = LayoutOf(Range);
        for (long h = layout.HighLoad; h >= layout.LowLoad && layout.FirstLag(h) < lagLimit; h--)
        {
            for (long l = layout.FirstLag(h); l < layout.FirstLag(h) + layout.LagsPerLoad && l < lagLimit; l++)
            {
                Int128 f = current[layout.CellOf(h, l)];
                if (f < Infinity)
                    yield return new ModuleCell(h, l, f);
            }
        }
    }

    protected override Int128 CellCount(in ModuleRange range) => LayoutOf(range).CellCount;

    protected override int CellOf(in ModuleRange range, long h, long l) => (int)LayoutOf(range).CellOf(h, l);

    protected override void Allocate(int cells) => (current, previous) = (new Int128[cells], new Int128[cells]);

    protected override void SwapTables() => (current, previous) = (previous, current);

    // The range holds one lag, and h is a_i if m = 1 and 0 if m = 2.
    protected override void FillFirst()
    {
        int i = Range.I;
        current.AsSpan(0, (int)CellCount(Range)).Fill(Infinity);
        current[CellOf(Range, Range.LeastLoad, Range.LowLag)] = Math.BigMul(
            Orders.Weight[i],
            Orders.Roughing[i] + Orders.Finishing[i]
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Fill(int fromCell, int toCell, BitArray? onM2)
    {
        long a = Orders.Roughing[Range.J],
            b = Orders.Finishing[Range.J],
            w = Orders.Weight[Range.J];
        (Layout layout, Layout previousLayout) = (LayoutOf(Range), LayoutOf(PreviousRange));
        (Int128[] f, Int128[] before) = (current, previous);
        for (int cell = fromCell; cell < toCell; cell++)
        {
            (long h, long l) = layout.At(cell);

            // The paper prints f1 with a_i, b_i and w_i; it must be order j throughout. Both cases add w_j (h + l).
            Int128 f1 = Previous(h - a, l + a - b);
            Int128 f2 = l >= a + b ? Previous(h, l - a - b) : Infinity;
            f[cell] = unchecked(Int128.Min(f1, f2) + Math.BigMul(w, h + l));
            onM2?.Set(cell, f2 < f1);
        }

        // f(m, i, j − 1, load, lag)
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Int128 Previous(long load, long lag) =>
            previousLayout.CellOf(load, lag) is var at and >= 0 ? before[at] : Infinity;
    }

    private Layout LayoutOf(in ModuleRange range) =>
        everyCell
            ? new Layout(0, range.Roughing, range.LowLag, 0, range.LagCount)
            : new Layout(range.LeastLoad, range.LeastLoad + ((range.HighLag - range.LowLag) / 2), range.HighLag, 2, 1);

    /// <summary>Which pairs (h, l) a table stores: a row of lags for each load, which starts lower by the slope each time.</summary>
    private readonly record struct Layout(long LowLoad, long HighLoad, long LagAtLowLoad, long Slope, long LagsPerLoad)
    {
        public Int128 CellCount => Math.BigMul(HighLoad - LowLoad + 1, LagsPerLoad);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long FirstLag(long h) => unchecked(LagAtLowLoad - (Slope * (h - LowLoad)));

        /// <summary>The cell of a pair, or −1 if it is not stored.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long CellOf(long h, long l)
        {
            long column = l - FirstLag(h);
            return h >= LowLoad && h <= HighLoad && column >= 0 && column < LagsPerLoad
                ? unchecked(((h - LowLoad) * LagsPerLoad) + column)
                : -1;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (long H, long L) At(int cell)
        {
            (int row, int column) = Math.DivRem(cell, (int)LagsPerLoad);
            return (LowLoad + row, FirstLag(LowLoad + row) + column);
        }
    }
}
