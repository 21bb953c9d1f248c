namespace Tandem.Scheduling;

/// <summary>
/// Chooses the rates of a <see cref="LagTable"/>. For weighted completion they are the weights. For tardiness they are
/// Lagrange multipliers: raised for the orders that the table's own plan makes late, and lowered for the others.
/// </summary>
internal sealed class LagRates
{
    private const int TrialCells = 128;

    private readonly ShopModel shop;
    private readonly int blend;
    private readonly double typical,
        range;
    private double[] best;

    public LagRates(ShopModel shop)
    {
        this.shop = shop;
        Instance instance = shop.Instance;

        // The blend that grows most is the one whose share is nearest the true price of lag, and errs least within a cell.
        blend = Enumerable
            .Range(0, shop.Blends.Shares.Length)
            .MaxBy(blend => Enumerable.Range(0, instance.Count).Sum(j => shop.Blends.LeastGrowth(blend, j)));

        // Good plans let the lag wander like a random walk, to put each order where it is roughed fastest.
        typical = 1 + ((double)instance.Orders.TotalWork / instance.Count);
        range =
            (typical * (2 + (0.7 * Math.Sqrt(instance.Count))))
            + Math.Min(Math.Max(instance.M2Ready - instance.M1Ready, 0), instance.Orders.TotalWork);
        best = [.. instance.Orders.Weight.Select((weight, j) => shop.Earliest[j] >= shop.CostsFrom(j) ? weight : 0.0)];
    }

    public static bool Suits(Instance instance) =>
        instance is { HasCalendar: false, Objective: Objective.WeightedCompletion or Objective.WeightedTardiness };

    /// <summary>Improves the rates for some rounds, and offers the plans met on the way.</summary>
    public void Tune(Search search, int rounds)
    {
        Instance instance = shop.Instance;
        if (instance.Objective == Objective.WeightedCompletion || !search.Fits(BytesFor(TrialCells)))
            return;
        var table = new LagTable(shop, blend, range, TrialCells);
        double[] rates = [.. best];
        long[] completions = new long[rates.Length];
        double bestBound = double.NegativeInfinity;
        for (int round = 0; round < rounds && table.Fill(rates, search); round++)
        {
            double bound = table.From(0, Math.Min(instance.M1Ready, instance.M2Ready), instance.M2Ready);
            if (bound > bestBound)
                (bestBound, best) = (bound, [.. rates]);
            var machines = new Machine[rates.Length];
            table.Follow(rates, machines, completions);
            search.Offer(machines);
            double step = 2 / (typical * (round + 2));
            for (int j = 0; j < rates.Length; j++)
            {
                long weight = instance.Orders.Weight[j];
                rates[j] = Math.Clamp(
                    rates[j] + (step * weight * ((double)completions[j] - shop.CostsFrom(j))),
                    0,
                    weight
                );
            }
        }
    }

    public long BytesFor(int cells) => sizeof(double) * (shop.Instance.Count + 1L) * (cells + 2);

    /// <summary>The table for the best rates so far, or null if a limit stopped it.</summary>
    public LagTable? Table(int mostCells, Search search)
    {
        var table = new LagTable(shop, blend, range, mostCells);
        return table.Fill(best, search) ? table : null;
    }
}
