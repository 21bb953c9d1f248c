using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The better of two lower bounds on what the remaining orders cost. The <see cref="SurplusTable"/> knows releases and
/// calendars, and the <see cref="LagTable"/> that an order cannot be split between the machines. Both are made finer as
/// the passes that use them grow.
/// </summary>
internal sealed class CostToGo(LabellingModel model, Tuning tuning)
{
    private const long MostTableBytes = 128 << 20;
    private const int UsualLeastCells = 256;

    private readonly CompletionRates? rates =
        tuning.LagTable && CompletionRates.Suits(model.Shop) ? new CompletionRates(model) : null;
    private SurplusTable? surplusTable;
    private int surplusPoints;
    private LagTable? lagTable;
    private int lagCells;

    public long Bytes => (surplusTable?.Bytes ?? 0) + (lagTable?.Bytes ?? 0);

    /// <summary>Readies the tables for a pass of this width, and records their bound. False if there is to be no pass.</summary>
    public bool Prepare(Search search, int width)
    {
        long room = Math.Min(search.Budget.MemoryLimit / 4, MostTableBytes);
        int points = Math.Clamp(width / 4, 16, 256);
        while (points > 4 && SurplusTable.BytesFor(model, points) > room / 2)
            points /= 2;
        int cells = (int)Math.Clamp(4L * width, UsualLeastCells, 8192);
        while (cells > 8 && rates?.BytesFor(cells) > room)
            cells /= 2;
        if (!search.Fits(SurplusTable.BytesFor(model, points) + (rates?.BytesFor(cells) ?? 0)))
            return false;

        if (points != surplusPoints)
        {
            surplusTable = new SurplusTable(model, points);
            surplusPoints = points;
            bool isFilled = surplusTable.Fill(search);
            if (!isFilled)
                return false;
        }

        if (rates is not null && cells != lagCells)
        {
            if (rates.BytesFor(UsualLeastCells) <= room)
                rates.Tune(search, rounds: Math.Clamp(width / 4, 12, 100));
            lagTable = rates.BuildTable(cells, search);
            lagCells = cells;
        }

        search.RaiseBound(BoundForWholeBook());
        return !search.IsOver;
    }

    /// <summary>The bound for a label before an order. It stops short once it is over <paramref name="enough"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int stage, long m1Free, long m2Free, OpenTimes open, double enough)
    {
        double byLag = BoundByLag(stage, m1Free, m2Free);
        return byLag > enough ? byLag : double.MaxNative(byLag, surplusTable!.Bound(stage, open));
    }

    /// <summary>A smooth value near the bound, for ranking labels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int stage, long m1Free, long m2Free, OpenTimes open) =>
        double.MaxNative(BoundByLag(stage, m1Free, m2Free), surplusTable!.Estimate(stage, open));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BoundByLag(int stage, long m1Free, long m2Free) =>
        lagTable is null ? 0 : lagTable.Bound(stage, Math.Min(m1Free, m2Free), m2Free);

    private Int128 BoundForWholeBook()
    {
        TwoMachineShop shop = model.Shop;
        OpenTimes open = model.Relaxation.OpenTimesAt(shop.M1Ready, shop.M2Ready);
        double bound = Bound(0, shop.M1Ready, shop.M2Ready, open, enough: double.PositiveInfinity);
        return (Int128)Math.Ceiling(bound * model.Relaxation.CostShrink);
    }
}
