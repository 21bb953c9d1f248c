namespace Tandem.Scheduling;

/// <summary>
/// Chooses the rate at which a <see cref="LagTable"/> charges each order's completion. For weighted completion the rates
/// are the weights. For tardiness they are Lagrange multipliers, found by subgradient steps: raised for the orders that
/// the table's own plan makes late, and lowered for the others.
/// </summary>
internal sealed class CompletionRates
{
    private const int TrialCells = 128;

    private readonly LabellingModel model;
    private readonly int surrogate;
    private readonly double meanWork;
    private readonly double lagRange;
    private double[] bestRates;

    public CompletionRates(LabellingModel model)
    {
        this.model = model;
        TwoMachineShop shop = model.Shop;

        // The surrogate that grows most prices the lag most nearly right, so its table errs least within a cell.
        surrogate = Enumerable.Range(0, model.Relaxation.Multipliers.Length).MaxBy(TotalGrowth);

        // Good plans let the lag wander like a random walk, to put each order where it is roughed fastest.
        meanWork = 1 + ((double)shop.Orders.Totals.Work / shop.Count);
        double wandering = meanWork * (2 + (0.7 * Math.Sqrt(shop.Count)));
        long startLag = Math.Max(shop.M2Ready - shop.M1Ready, 0);
        lagRange = wandering + Math.Min(startLag, shop.Orders.Totals.Work);

        // At first, charge only the orders that cannot be early.
        bestRates = [.. shop.Orders.Weight.Select((weight, order) => CannotBeEarly(order) ? weight : 0.0)];

        double TotalGrowth(int candidate) =>
            Enumerable.Range(0, shop.Count).Sum(order => model.Relaxation.LeastGrowth(candidate, order));

        bool CannotBeEarly(int order) => model.Earliest[order] >= model.DueOf(order);
    }

    public static bool Suits(TwoMachineShop shop) =>
        !shop.HasCalendar && shop.Objective is Objective.WeightedCompletion or Objective.WeightedTardiness;

    public long BytesFor(int cells) => sizeof(double) * (model.Shop.Count + 1L) * (cells + 2);

    /// <summary>Improves the rates for some rounds on a small table, and offers the plans met on the way.</summary>
    public void Tune(Search search, int rounds)
    {
        TwoMachineShop shop = model.Shop;
        if (shop.Objective == Objective.WeightedCompletion || !search.Fits(BytesFor(TrialCells)))
            return;
        var table = new LagTable(model, surrogate, lagRange, TrialCells);
        double[] rates = [.. bestRates];
        long[] completions = new long[rates.Length];
        double bestBound = double.NegativeInfinity;
        for (int round = 0; round < rounds; round++)
        {
            bool isFilled = table.Fill(rates, search);
            if (!isFilled)
                return;
            double bound = table.Bound(0, Math.Min(shop.M1Ready, shop.M2Ready), shop.M2Ready);
            if (bound > bestBound)
            {
                bestBound = bound;
                bestRates = [.. rates];
            }

            var machines = new Machine[rates.Length];
            table.Follow(rates, machines, completions);
            search.Offer(machines);

            double step = 2 / (meanWork * (round + 2));
            for (int order = 0; order < rates.Length; order++)
            {
                long weight = shop.Orders.Weight[order];
                double lateness = (double)completions[order] - model.DueOf(order);
                rates[order] = Math.Clamp(rates[order] + (step * weight * lateness), 0, weight);
            }
        }
    }

    /// <summary>The table for the best rates so far, or null if a limit stopped it.</summary>
    public LagTable? BuildTable(int mostCells, Search search)
    {
        var table = new LagTable(model, surrogate, lagRange, mostCells);
        bool isFilled = table.Fill(bestRates, search);
        return isFilled ? table : null;
    }
}
