using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// One row of the banded program's table, which moves backward through the orders. A cell holds the least cost of
/// holding its excess and of all later orders, less an offset that the row shares. A cost too large for a cell is
/// clamped, and only ever downward, so the result stays a lower bound.
/// </summary>
internal sealed class BandTable<TCell, TVector, TLanes>
    where TCell : struct, IBinaryInteger<TCell>
    where TVector : struct
    where TLanes : struct, ILanes<TVector, TCell>
{
    private const int CacheLine = 64;

    private readonly LagModel model;
    private readonly Band band;
    private readonly Overflow overflow;

    // Two rows that take turns: this stage's, and the one to be computed next.
    private readonly TCell[] cells;

    // Why the kernel's sums cannot overflow: no cell is above cap + growth, a stage begins with growth under cap, and a
    // shortfall adds at most cap. The cap is chosen so that three of them fit a cell.
    private readonly long cap;

    // The most that any cell can have grown since the last rebase.
    private long growth;

    // Where excess 0 lies in `cells`, for each of the two rows.
    private int currentZero;
    private int spareZero;

    // The weight of the orders from this stage on, which is what a step of idle time costs here.
    private long remainingWeight;
    private Int128 offset;

    public BandTable(LagModel model, Band band, Overflow overflow, Tuning tuning)
    {
        this.model = model;
        this.band = band;
        this.overflow = overflow;
        int cellBits = 8 * Unsafe.SizeOf<TCell>();
        cap = Math.Min(tuning.CellCap ?? long.MaxValue, 1L << (cellBits - 3));
        cells = new TCell[(2 * band.BufferLength) + Band.Block];

        // Aligned stores are faster. Should the collector move the array, only that speed is lost.
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<TCell>(), ref cells[0]);
        nint bytesToAlign = -address & (CacheLine - 1);
        currentZero = band.Margin + (int)(bytesToAlign / Unsafe.SizeOf<TCell>());
        spareZero = currentZero + band.BufferLength;
        Stage = model.Count;
        AddHolding(model.LastWeight);
    }

    /// <summary>The row is for the excess just before this order.</summary>
    public int Stage { get; private set; }

    private Span<TCell> Row => cells.AsSpan(currentZero, band.Widths[Stage]);

    public Int128 CostFrom(long excess) => offset + long.CreateTruncating(Row[(int)excess]);

    public Checkpoint Save() => new(Stage, Row.ToArray(), growth, remainingWeight, offset);

    public void Restore(Checkpoint checkpoint)
    {
        Stage = checkpoint.Stage;
        growth = checkpoint.Growth;
        remainingWeight = checkpoint.RemainingWeight;
        offset = checkpoint.Offset;
        checkpoint.Row.CopyTo(Row);
    }

    /// <summary>Moves back over one order, and writes a bit per excess: whether M2 is the cheaper machine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void StepBack(Span<ushort> decisions)
    {
        int order = Stage - 1;
        int width = band.Widths[order];
        int nextWidth = band.Widths[Stage];
        int ring = band.Ring;
        nint demand = (nint)model.Demand[order];
        nint rise = (nint)model.RiseOf(order);
        remainingWeight += model.WeightOf(order);

        // The excess before this order is held by the order before it. The kernel adds that cost, if it cannot overflow.
        long weight = order == 0 ? 0 : model.WeightOf(order - 1);
        long mostHolding = weight * width;
        if (growth + mostHolding > cap)
            Rebase();
        bool tooHeavyForKernel = mostHolding > cap;
        TCell kernelWeight = TCell.CreateTruncating(tooHeavyForKernel ? 0 : weight);

        // Extend the next stage's row at both ends, so that the kernel finds a cost wherever a choice leads.
        ref TCell next = ref cells[currentZero];
        ref TCell target = ref cells[spareZero];
        long mostIdleCost = demand > 0 ? ExtendBelowZero(ref next, demand) : 0;
        nint extendedWidth = Math.Max(width + rise, nextWidth + Band.Block);
        int exactCells = width;
        if (overflow == Overflow.Relaxed)
        {
            exactCells -= ring;
            BandKernel<TCell, TVector, TLanes>.RepeatRing(ref next, nextWidth, extendedWidth, ring);
            BandKernel<TCell, TVector, TLanes>.ChooseInRing(
                ref next,
                nextWidth,
                demand,
                rise,
                ref target,
                exactCells,
                ring,
                kernelWeight
            );
        }
        else
        {
            TCell dearest = TCell.CreateTruncating(cap + growth);
            cells.AsSpan(currentZero + nextWidth, (int)extendedWidth - nextWidth).Fill(dearest);
        }

        BandKernel<TCell, TVector, TLanes>.Choose(
            ref Unsafe.Subtract(ref next, demand),
            ref Unsafe.Add(ref next, rise),
            ref target,
            ref decisions[..(width / Band.Block)][0],
            exactCells,
            kernelWeight
        );
        (currentZero, spareZero) = (spareZero, currentZero);
        Stage = order;

        // Idle time raises the cells only if a pin leaves no choice that avoids it.
        if (rise < 0)
            growth += mostIdleCost;
        if (tooHeavyForKernel)
            AddHolding(weight);
        else
            growth += mostHolding;
    }

    /// <summary>Prices each shortfall up to the demand as idle time on M2, and returns the highest price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long ExtendBelowZero(ref TCell row, nint demand)
    {
        long costPerStep = Math.Min(remainingWeight, cap);
        long mostCharged = Math.BigMul(costPerStep, demand) <= cap ? demand : cap / costPerStep;
        BandKernel<TCell, TVector, TLanes>.ExtendBelow(
            ref row,
            demand,
            TCell.CreateTruncating(costPerStep),
            TCell.CreateTruncating(mostCharged)
        );
        return unchecked(costPerStep * mostCharged);
    }

    /// <summary>Adds weight × excess to each cell, with clamping: for the last order, and for a very heavy one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddHolding(long weight)
    {
        Span<TCell> row = Row;
        long dearest = cap + growth;
        long holding = 0;
        for (int excess = 0; excess < row.Length; excess++)
        {
            long cost = long.CreateTruncating(row[excess]) + holding;
            row[excess] = TCell.CreateTruncating(Math.Min(cost, dearest));
            holding = Math.Min(holding + weight, cap);
        }
    }

    /// <summary>Moves the row's least cost into the offset and clamps the rest, which gives the cells room to grow again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rebase()
    {
        TCell least = Row[0];
        foreach (TCell cell in Row)
            least = TCell.Min(least, cell);

        TCell dearest = TCell.CreateTruncating(cap);
        foreach (ref TCell cell in Row)
            cell = TCell.Min(cell - least, dearest);
        offset += long.CreateTruncating(least);
        growth = 0;
    }

    internal sealed record Checkpoint(int Stage, TCell[] Row, long Growth, long RemainingWeight, Int128 Offset);
}
