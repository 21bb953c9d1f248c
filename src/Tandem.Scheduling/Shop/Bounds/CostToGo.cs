using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The better of two bounds on what the remaining orders cost. One knows releases and calendars, the other that orders
/// cannot be split between the machines. Both are made finer as the passes that use them grow.
/// </summary>
internal sealed class CostToGo(ShopModel shop, Tuning tuning)
{
    private const long MostTableBytes = 128 << 20;

    private readonly LagRates? rates = tuning.LagTable && LagRates.Suits(shop.Instance) ? new LagRates(shop) : null;
    private SurplusTable? surplus;
    private LagTable? lag;
    private int points,
        cells;

    public long Bytes => (surplus?.Bytes ?? 0) + (lag?.Bytes ?? 0);

    /// <summary>Readies the tables for a pass of this width, and records their bound. False if there is to be no pass.</summary>
    public bool Prepare(Search search, int width)
    {
        long room = Math.Min(search.Budget.MemoryLimit / 4, MostTableBytes);
        int newPoints = Math.Clamp(width / 4, 16, 256),
            newCells = (int)Math.Clamp(4L * width, 256, 8192);
        while (newPoints > 4 && SurplusTable.BytesFor(shop, newPoints) > room / 2)
            newPoints /= 2;
        while (newCells > 8 && rates?.BytesFor(newCells) > room)
            newCells /= 2;
        if (!search.Fits(SurplusTable.BytesFor(shop, newPoints) + (rates?.BytesFor(newCells) ?? 0)))
            return false;

        if (newPoints != points)
        {
            (surplus, points) = (new SurplusTable(shop, newPoints), newPoints);
            if (!surplus.Fill(search))
                return false;
        }

        if (rates is not null && newCells != cells)
        {
            if (rates.BytesFor(256) <= room)
                rates.Tune(search, rounds: Math.Clamp(width / 4, 12, 100));
            (lag, cells) = (rates.Table(newCells, search), newCells);
        }

        (long h, long c) = (shop.Instance.M1Ready, shop.Instance.M2Ready);
        search.RaiseBound(
            (Int128)
                Math.Ceiling(Bound(0, h, c, shop.Blends.OpenTimes(h, c), double.PositiveInfinity) * shop.Blends.Shrink)
        );
        return !search.IsOver;
    }

    /// <summary>The bound for a label before an order. It stops short once it is over <paramref name="enough"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int stage, long h, long c, (double H, double C) open, double enough)
    {
        double byLag = lag?.From(stage, Math.Min(h, c), c) ?? 0;
        return byLag > enough ? byLag : double.MaxNative(byLag, surplus!.Bound(stage, open.H, open.C));
    }

    /// <summary>A smooth value near the bound, for ranking labels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int stage, long h, long c, (double H, double C) open) =>
        double.MaxNative(lag?.From(stage, Math.Min(h, c), c) ?? 0, surplus!.Estimate(stage, open.H, open.C));
}
