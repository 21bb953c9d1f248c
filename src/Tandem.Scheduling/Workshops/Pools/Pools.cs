namespace Tandem.Scheduling;

/// <summary>Chooses the pools whose bounds a search uses.</summary>
internal static class Pools
{
    // A label whose roughing machines are far ahead of the finishing ones, or far behind, shows best in a tilted pool.
    private static readonly double[] Tilts = [0.75, 1.35];

    // Setups are priced for this many tasks on machines in all, within these numbers of rounds.
    private const long PricingWork = 12_000_000;
    private const int FewestRounds = 30;
    private const int MostRounds = 400;

    // Past this many orders times machines, the prices would crowd the tables out of memory.
    private const long MostPricedTasks = 1_500_000;

    /// <summary>How many pools <see cref="Tuned"/> gives: one for each lane of a vector.</summary>
    public static int Count => 2 + Tilts.Length;

    /// <summary>Two pools that need no tuning: all machines alike, and the finishing machines alone.</summary>
    public static Pool[] Simple(WorkshopModel model, Rounding rounding)
    {
        var balancer = new PoolShares(model, 0);
        long[] edges = PooledClock.EdgesOf(model.Machines);
        return
        [
            new(model, rounding, balancer.Equal(), edges),
            new(model, rounding, balancer.Tilted(balancer.Equal(), 0), edges),
        ];
    }

    public static long BytesFor(WorkshopModel model) =>
        Count * ((8L * model.Count) + (PricesSetups(model) ? SetupPrices.BytesFor(model) : 0));

    /// <summary>Pools whose shares suit the book and the search's best plan. The first is the best for the book as a whole.</summary>
    public static Pool[] Tuned(WorkshopModel model, Rounding rounding, Search search)
    {
        long horizon = new Timetable(model.Instance, search.Best!)[model.Count - 1].Completion;
        var balancer = new PoolShares(model, horizon);
        long[] edges = PooledClock.EdgesOf(model.Machines);
        int rounds = (int)
            Math.Clamp(PricingWork / ((long)model.Count * model.Machines.Length), FewestRounds, MostRounds);
        rounds = Math.Min(rounds, FewestRounds + (4 * model.Count));

        Pool whole = Priced(balancer.Balanced(balancer.Equal()), balancesShares: true);
        Pool finishers = Priced(balancer.Balanced(balancer.Tilted(balancer.Equal(), 0)), balancesShares: true);
        return
        [
            whole,
            finishers,
            .. Tilts.Select(tilt => Priced(balancer.Tilted(whole.Shares, tilt), balancesShares: false)),
        ];

        Pool Priced(double[] shares, bool balancesShares)
        {
            if (!PricesSetups(model))
                return new Pool(model, rounding, shares, edges);
            var prices = new SetupPrices(model, shares);
            prices.Improve(balancer, balancesShares, balancesShares ? rounds : rounds / 2, search);
            return new Pool(model, rounding, prices.Shares, edges, prices);
        }
    }

    private static bool PricesSetups(WorkshopModel model) =>
        model.Toolings.Matter
        && model.Instance.Overtake == 0
        && (long)model.Count * model.Machines.Length <= MostPricedTasks;
}
