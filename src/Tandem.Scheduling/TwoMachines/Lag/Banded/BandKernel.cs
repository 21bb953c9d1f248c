using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The vector loops of one backward stage. They check no bounds and no overflow: <see cref="BandTable{TCell, TVector, TLanes}"/>
/// sizes the buffers and caps the cells. Every length is a multiple of <see cref="Band.Block"/>, so all widths give the same cells.
/// </summary>
internal static class BandKernel<TCell, TVector, TLanes>
    where TCell : struct, IBinaryInteger<TCell>
    where TVector : struct
    where TLanes : struct, ILanes<TVector, TCell>
{
    /// <summary>
    /// For each excess e, target[e] = min(viaM1[e], viaM2[e]) + weight × e, with a decision bit set where M2 is cheaper.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Choose(
        ref TCell viaM1,
        ref TCell viaM2,
        ref TCell target,
        ref ushort decisions,
        nint length,
        TCell weight
    )
    {
        unchecked
        {
            TVector holding = TLanes.Multiply(TLanes.Indices, TLanes.Repeat(weight));
            TVector holdingPerVector = TLanes.Repeat(weight * TCell.CreateTruncating(TLanes.Count));
            for (nint block = 0; block < length; block += Band.Block)
            {
                uint m2IsCheaper = 0;
                for (int lane = 0; lane < Band.Block; lane += TLanes.Count)
                {
                    TVector costViaM1 = TLanes.Load(ref viaM1, block + lane);
                    TVector costViaM2 = TLanes.Load(ref viaM2, block + lane);
                    m2IsCheaper |= TLanes.Less(costViaM2, costViaM1) << lane;
                    TVector cheaper = TLanes.Min(costViaM1, costViaM2);
                    TLanes.Store(TLanes.Add(cheaper, holding), ref target, block + lane);
                    holding = TLanes.Add(holding, holdingPerVector);
                }

                decisions = (ushort)m2IsCheaper;
                decisions = ref Unsafe.Add(ref decisions, 1);
            }
        }
    }

    /// <summary>
    /// The ring cells, from <paramref name="first"/> on. Each stands for its excess and every higher one of the same
    /// residue, so it takes the cheapest of all their successors in <paramref name="next"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ChooseInRing(
        ref TCell next,
        nint nextWidth,
        nint demand,
        nint rise,
        ref TCell target,
        nint first,
        nint ring,
        TCell weight
    )
    {
        unchecked
        {
            for (nint excess = first; excess < first + ring; excess += TLanes.Count)
            {
                nint afterM1 = excess - demand;
                nint afterM2 = excess + rise;
                TVector least = TLanes.Min(TLanes.Load(ref next, afterM1), TLanes.Load(ref next, afterM2));
                for (nint higher = afterM1 + ring; higher < nextWidth; higher += ring)
                    least = TLanes.Min(least, TLanes.Load(ref next, higher));
                for (nint higher = afterM2 + ring; higher < nextWidth; higher += ring)
                    least = TLanes.Min(least, TLanes.Load(ref next, higher));

                TVector excesses = TLanes.Add(TLanes.Indices, TLanes.Repeat(TCell.CreateTruncating(excess)));
                TVector holding = TLanes.Multiply(excesses, TLanes.Repeat(weight));
                TLanes.Store(TLanes.Add(least, holding), ref target, excess);
            }
        }
    }

    /// <summary>Extends the table below zero: table[−x] = table[0] + cost × min(x, <paramref name="mostCharged"/>).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ExtendBelow(ref TCell table, nint length, TCell cost, TCell mostCharged)
    {
        unchecked
        {
            TVector atZero = TLanes.Repeat(table);
            TVector costPerStep = TLanes.Repeat(cost);
            TVector most = TLanes.Repeat(mostCharged);
            TVector falling = TLanes.Multiply(TLanes.Indices, TLanes.Repeat(-TCell.One));
            for (nint shortfall = TLanes.Count; shortfall < length + TLanes.Count; shortfall += TLanes.Count)
            {
                TVector shortfalls = TLanes.Add(falling, TLanes.Repeat(TCell.CreateTruncating(shortfall)));
                TVector idleCost = TLanes.Multiply(TLanes.Min(shortfalls, most), costPerStep);
                TLanes.Store(TLanes.Add(atZero, idleCost), ref table, -shortfall);
            }
        }
    }

    /// <summary>Extends the table from its width to <paramref name="end"/> by repeating its ring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RepeatRing(ref TCell table, nint width, nint end, nint ring)
    {
        unchecked
        {
            for (nint lane = 0; lane < ring && width + lane < end; lane += TLanes.Count)
            {
                TVector cells = TLanes.Load(ref table, width - ring + lane);
                for (nint excess = width + lane; excess < end; excess += ring)
                    TLanes.Store(cells, ref table, excess);
            }
        }
    }
}
