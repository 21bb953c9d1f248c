using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The better of two lower bounds on what the remaining orders cost. A <see cref="SurplusTable"/> alone knows releases,
/// calendars and due dates. A <see cref="LagTable"/> knows that an order cannot be split between the machines, and a second
/// surplus table holds the part of the cost that it leaves. All are made finer as the passes that use them grow.
/// </summary>
internal sealed class CostToGo(LabellingModel model, Tuning tuning)
{
    private const long MostTableBytes = 128 << 20;
    private const int UsualLeastCells = 256;
    private const int ShortBook = 128;

    private readonly CompletionRates? rates =
        tuning.LagTable && CompletionRates.Suits(model.Shop) ? new CompletionRates(model) : null;
    private readonly OpenTimes ready = model.Relaxation.OpenTimesAt(model.Shop.M1Ready, model.Shop.M2Ready);
    private SurplusTable? wholeCost;
    private LagTable? lagTable;
    private SurplusTable? restOfCost;
    private int surplusPoints;
    private int lagCells;

    public long Bytes => (wholeCost?.Bytes ?? 0) + (lagTable?.Bytes ?? 0) + (restOfCost?.Bytes ?? 0);

    /// <summary>Readies the tables for a pass of this width, and records their bound. False if there is to be no pass.</summary>
    /// <param name="search">The search, which must hold a plan.</param>
    /// <param name="width">The labels that the pass keeps at each stage.</param>
    /// <param name="otherBytes">The memory that is in use beside these tables.</param>
    public bool Prepare(Search search, int width, long otherBytes)
    {
        int surrogates = model.Relaxation.Multipliers.Length + 1;
        long room = Math.Min(search.Budget.MemoryLimit / 4, MostTableBytes);

        // A short book is mostly proven before fine tables would pay.
        long fineness = model.Shop.Count < ShortBook ? width / 4 : (long)width * width / 64;
        int points = (int)Math.Clamp(fineness, 16, 256);
        while (points > 4 && SurplusTable.BytesFor(model, surrogates, points) > room / 2)
            points /= 2;
        int cells = (int)Math.Clamp(16 * fineness, UsualLeastCells, 8192);
        while (cells > 8 && LagTable.BytesFor(model, cells) > room)
            cells /= 2;
        long lagBytes = rates is null ? 0 : LagTable.BytesFor(model, cells);
        if (!search.Fits(otherBytes + SurplusTable.BytesFor(model, surrogates, points) + lagBytes))
            return false;

        if (points != surplusPoints)
        {
            wholeCost = new SurplusTable(model, model.Relaxation.Multipliers, points);
            surplusPoints = points;
            if (!wholeCost.Fill(search, split: null))
                return false;
        }

        if (rates is not null && cells != lagCells)
        {
            lagCells = cells;
            if (CompletionRates.TrialBytesFor(model) <= room)
                rates.Tune(search, rounds: Math.Clamp(width / 4, 12, 100));
            if (!FillLagTable(search, rates))
                return false;
        }

        search.RaiseBound((Int128)Math.Ceiling(Bound(0, ready) * model.Relaxation.CostShrink));
        return !search.IsOver;
    }

    /// <summary>The bound for a label before an order. It stops short once it is over <paramref name="enough"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int stage, OpenTimes open, double enough = double.PositiveInfinity)
    {
        double byLag = BoundByLag(stage, open);
        return byLag > enough ? byLag : double.MaxNative(byLag, wholeCost!.Bound(stage, open));
    }

    /// <summary>A quicker bound, which tries only one surrogate. Labels that lie close together have the same best one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double BoundBy(int surrogate, int stage, OpenTimes open) =>
        double.MaxNative(BoundByLag(stage, open), wholeCost!.BoundBy(surrogate, stage, open));

    public int BestSurrogate(int stage, OpenTimes open) => wholeCost!.BestSurrogate(stage, open);

    /// <summary>A smooth value near the bound, for ranking labels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int stage, OpenTimes open)
    {
        double byLag = lagTable is null ? 0 : lagTable.CostFrom(stage, open) + restOfCost!.Estimate(stage, open);
        return double.MaxNative(byLag, wholeCost!.Estimate(stage, open));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BoundByLag(int stage, OpenTimes open) =>
        lagTable is null ? 0 : lagTable.CostFrom(stage, open) + restOfCost!.BoundBy(0, stage, open);

    private bool FillLagTable(Search search, CompletionRates rates)
    {
        lagTable = rates.BuildTable(lagCells, search);
        restOfCost = new SurplusTable(model, [rates.Multiplier], surplusPoints);
        return lagTable is not null && restOfCost.Fill(search, rates.Split);
    }
}
