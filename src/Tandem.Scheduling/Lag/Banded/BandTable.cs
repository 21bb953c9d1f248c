using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The least cost from each excess in the band, for one stage, moving backward through the orders. A cell holds the
/// cost of holding its excess and of all later orders, less a shared offset. Cells are only ever clamped downward,
/// so the result stays a lower bound.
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
    private readonly TCell[] cells;

    // Cells stay at or under cap + growth, a stage begins with growth under cap, and a shortfall adds at most cap: three caps fit the type.
    private readonly long cap;
    private long growth;

    // Where excess 0 lies in `cells`, for this stage and for the one to be computed next.
    private int current,
        spare;
    private long laterWeight;
    private Int128 offset;

    public BandTable(LagModel model, Band band, Overflow overflow, Tuning tuning)
    {
        (this.model, this.band, this.overflow) = (model, band, overflow);
        cap = Math.Min(tuning.CellCap ?? long.MaxValue, 1L << ((8 * Unsafe.SizeOf<TCell>()) - 3));
        cells = new TCell[(2 * band.BufferLength) + Band.Block];

        // Aligned stores are faster. Should the collector move the array, only that speed is lost.
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<TCell>(), ref cells[0]);
        current = band.Margin + (int)((-address & (CacheLine - 1)) / Unsafe.SizeOf<TCell>());
        spare = current + band.BufferLength;
        Stage = model.Count;
        AddHolding(model.LastWeight);
    }

    /// <summary>The table is for the excess just before this order.</summary>
    public int Stage { get; private set; }

    private Span<TCell> Row => cells.AsSpan(current, band.Widths[Stage]);

    public Int128 CostFrom(long excess) => offset + long.CreateTruncating(Row[(int)excess]);

    public Checkpoint Save() => new(Stage, Row.ToArray(), growth, laterWeight, offset);

    public void Restore(Checkpoint checkpoint)
    {
        (Stage, _, growth, laterWeight, offset) = checkpoint;
        checkpoint.Row.CopyTo(Row);
    }

    /// <summary>Moves back over one order, and writes a bit per excess: whether M2 is the cheaper machine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void StepBack(Span<ushort> decisions)
    {
        int j = Stage - 1,
            width = band.Widths[j],
            nextWidth = band.Widths[Stage],
            ring = band.Ring;
        nint demand = (nint)model.Demand[j],
            rise = (nint)model.RiseOf(j),
            end = Math.Max(width + rise, nextWidth + Band.Block);
        long weight = j == 0 ? 0 : model.WeightOf(j - 1),
            mostHolding = weight * width;
        laterWeight += model.WeightOf(j);
        if (growth + mostHolding > cap)
            Rebase();
        TCell fusedWeight = TCell.CreateTruncating(mostHolding > cap ? 0 : weight);

        ref TCell next = ref cells[current],
            target = ref cells[spare];
        long forcedIdle = 0;
        if (demand > 0)
        {
            long cost = Math.Min(laterWeight, cap),
                mostCharged = Math.BigMul(cost, demand) <= cap ? demand : cap / cost;
            BandKernel<TCell, TVector, TLanes>.ExtendBelow(
                ref next,
                demand,
                TCell.CreateTruncating(cost),
                TCell.CreateTruncating(mostCharged)
            );
            if (rise < 0)
                forcedIdle = cost * mostCharged;
        }

        if (overflow == Overflow.Relaxed)
        {
            BandKernel<TCell, TVector, TLanes>.RepeatRing(ref next, nextWidth, end, ring);
            BandKernel<TCell, TVector, TLanes>.ChooseInRing(
                ref next,
                nextWidth,
                demand,
                rise,
                ref target,
                width - ring,
                ring,
                fusedWeight
            );
        }
        else
        {
            cells.AsSpan(current + nextWidth, (int)end - nextWidth).Fill(TCell.CreateTruncating(cap + growth));
        }

        int exactCells = overflow == Overflow.Relaxed ? width - ring : width;
        BandKernel<TCell, TVector, TLanes>.Choose(
            ref Unsafe.Subtract(ref next, demand),
            ref Unsafe.Add(ref next, rise),
            ref target,
            ref decisions[..(width / Band.Block)][0],
            exactCells,
            fusedWeight
        );
        (current, spare, Stage) = (spare, current, j);
        growth += forcedIdle + (mostHolding > cap ? 0 : mostHolding);
        if (mostHolding > cap)
            AddHolding(weight);
    }

    // For the last order, and for a weight too heavy for the kernel's unchecked sums.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddHolding(long weight)
    {
        Span<TCell> row = Row;
        long holding = 0,
            most = cap + growth;
        for (int e = 0; e < row.Length; e++, holding = Math.Min(holding + weight, cap))
        {
            row[e] = TCell.CreateTruncating(Math.Min(long.CreateTruncating(row[e]) + holding, most));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rebase()
    {
        TCell least = Row[0],
            most = TCell.CreateTruncating(cap);
        foreach (TCell cell in Row)
            least = TCell.Min(least, cell);
        foreach (ref TCell cell in Row)
            cell = TCell.Min(cell - least, most);
        offset += long.CreateTruncating(least);
        growth = 0;
    }

    internal sealed record Checkpoint(int Stage, TCell[] Row, long Growth, long LaterWeight, Int128 Offset);
}
