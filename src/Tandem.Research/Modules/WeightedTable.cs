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

    private Int128[] current = [];
    private Int128[] previous = [];

    protected override int BytesPerCell => 16;

    public override IEnumerable<ModuleCell> WithLagUnder(long lagLimit)
    {
        Layout layout = LayoutOf(Range);
        for (long load = layout.HighLoad; load >= layout.LowLoad && layout.FirstLag(load) < lagLimit; load--)
        {
            long lagEnd = Math.Min(layout.FirstLag(load) + layout.LagsPerLoad, lagLimit);
            for (long lag = layout.FirstLag(load); lag < lagEnd; lag++)
            {
                Int128 value = current[layout.CellOf(load, lag)];
                if (value < Infinity)
                    yield return new ModuleCell(load, lag, value);
            }
        }
    }

    protected override Int128 CellCount(in ModuleRange range) => LayoutOf(range).CellCount;

    protected override int CellOf(in ModuleRange range, long load, long lag) => (int)LayoutOf(range).CellOf(load, lag);

    protected override void Allocate(int cells)
    {
        current = new Int128[cells];
        previous = new Int128[cells];
    }

    protected override void SwapTables() => (current, previous) = (previous, current);

    // The range holds one lag, and h is a_i if m = 1 and 0 if m = 2.
    protected override void FillFirst()
    {
        int first = Range.First;
        long completion = Orders.Roughing[first] + Orders.Finishing[first];
        current.AsSpan(0, (int)CellCount(Range)).Fill(Infinity);
        current[CellOf(Range, Range.LeastLoad, Range.LowLag)] = Math.BigMul(Orders.Weight[first], completion);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Fill(int fromCell, int toCell, BitArray? onM2)
    {
        long roughing = Orders.Roughing[Range.Last];
        long finishing = Orders.Finishing[Range.Last];
        long weight = Orders.Weight[Range.Last];
        Layout layout = LayoutOf(Range);
        Layout layoutBefore = LayoutOf(PreviousRange);
        Int128[] values = current;
        Int128[] valuesBefore = previous;
        for (int cell = fromCell; cell < toCell; cell++)
        {
            (long load, long lag) = layout.At(cell);

            // The paper's f1 and f2. It prints f1 with a_i, b_i and w_i; it must be order j throughout.
            Int128 viaM1 = ValueBefore(load - roughing, lag + roughing - finishing);
            long lagBeforeM2 = lag - roughing - finishing;
            Int128 viaM2 = lagBeforeM2 >= 0 ? ValueBefore(load, lagBeforeM2) : Infinity;

            // On either machine, the order completes at load + lag.
            values[cell] = unchecked(Int128.Min(viaM1, viaM2) + Math.BigMul(weight, load + lag));
            onM2?.Set(cell, viaM2 < viaM1);
        }

        // f(m, i, j − 1, load, lag)
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Int128 ValueBefore(long load, long lag)
        {
            long cell = layoutBefore.CellOf(load, lag);
            return cell >= 0 ? valuesBefore[cell] : Infinity;
        }
    }

    private Layout LayoutOf(in ModuleRange range)
    {
        if (everyCell)
            return new Layout(LowLoad: 0, HighLoad: range.Roughing, range.LowLag, Slope: 0, range.LagCount);
        long highLoad = range.LeastLoad + ((range.HighLag - range.LowLag) / 2);
        return new Layout(range.LeastLoad, highLoad, range.HighLag, Slope: 2, LagsPerLoad: 1);
    }

    /// <summary>Which pairs (h, l) a table stores: a row of lags for each load, which starts lower by the slope each time.</summary>
    private readonly record struct Layout(long LowLoad, long HighLoad, long LagAtLowLoad, long Slope, long LagsPerLoad)
    {
        public Int128 CellCount => Math.BigMul(HighLoad - LowLoad + 1, LagsPerLoad);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long FirstLag(long load) => unchecked(LagAtLowLoad - (Slope * (load - LowLoad)));

        /// <summary>The cell of a pair, or −1 if it is not stored.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long CellOf(long load, long lag)
        {
            long column = lag - FirstLag(load);
            bool isStored = load >= LowLoad && load <= HighLoad && column >= 0 && column < LagsPerLoad;
            return isStored ? unchecked(((load - LowLoad) * LagsPerLoad) + column) : -1;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (long Load, long Lag) At(int cell)
        {
            (int row, int column) = Math.DivRem(cell, (int)LagsPerLoad);
            return (LowLoad + row, FirstLag(LowLoad + row) + column);
        }
    }
}
