using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Brings setups into a pool's work, for the book's own sequence. The rule that each task is done exactly once is replaced
/// by a price on each task (a Lagrangian relaxation), which leaves one <see cref="MachineRoute"/> for each machine. At any
/// prices, the load still to come is at least the prices of the tasks left plus the cost of the cheapest routes.
/// </summary>
internal sealed class SetupPrices
{
    private readonly WorkshopModel model;

    // One for each slot; twins share theirs.
    private readonly MachineRoute[] routes;
    private double[] prices;

    public SetupPrices(WorkshopModel model, double[] shares)
    {
        this.model = model;
        Shares = shares;
        routes = new MachineRoute[shares.Length];
        for (int slot = 0; slot < routes.Length; slot++)
            routes[slot] = model.IsTwinOfPrevious[slot] ? routes[slot - 1] : new MachineRoute(model, slot);

        prices = new double[2 * model.Count];
        for (int task = 0; task < prices.Length; task++)
            prices[task] = CheapestTime(model, shares, task / 2, (TaskKind)(task % 2));
    }

    public double[] Shares { get; private set; }

    /// <summary>By task: 2 × order, and 1 more for the finishing.</summary>
    public double[] Prices => prices;

    public static long BytesFor(WorkshopModel model) => (model.Count + 1L) * ((49 * model.Machines.Length) + 96);

    /// <summary>
    /// Raises the price of each task that no machine takes, and lowers that of each one that several take. If
    /// <paramref name="balancesShares"/>, the shares follow the machines' loads meanwhile.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Improve(PoolShares balancer, bool balancesShares, int rounds, Search search)
    {
        double typical = model.Instance.TypicalWork / routes.Length;
        double highest = 4.0 * model.Instance.Orders.Totals.Work / routes.Length;
        double[] timesDone = new double[prices.Length];
        double[] shortfall = new double[prices.Length];
        double[] loads = new double[routes.Length];
        (double Busy, double[] Shares, double[] Prices) best = (double.NegativeInfinity, Shares, [.. prices]);
        double cooling = 1;
        for (int round = 0; round < rounds && !search.Spend(16L * model.Count * routes.Length); round++)
        {
            double busy = SolveRoutes() / PoolShares.Weighted(Shares, balancer.Capacities);
            if (busy > best.Busy)
            {
                best = (busy, Shares, best.Prices);
                prices.CopyTo(best.Prices, 0);
            }

            FollowRoutes(timesDone, loads);

            // The routes swing from round to round, so each price follows a running mean of its task's shortfall.
            cooling *= 1 - (4.5 / rounds);
            for (int task = 0; task < prices.Length; task++)
            {
                // A task that is done or running is on no machine's route, so nothing may be counted for it.
                if (model.HasWorkUnderWay && model.Instance.IsPast(task / 2, (TaskKind)(task % 2)))
                    continue;
                shortfall[task] += 0.5 * (1 - timesDone[task] - shortfall[task]);
                prices[task] = Math.Clamp(prices[task] + (0.04 * typical * cooling * shortfall[task]), 0, highest);
            }

            double meanLoad = PoolShares.Weighted(Shares, loads) / PoolShares.Weighted(Shares, balancer.Capacities);
            if (balancesShares && meanLoad > 0)
                Shares = balancer.Shifted(Shares, loads, meanLoad, 0.05 * cooling);
        }

        Shares = best.Shares;
        prices = best.Prices;
        SolveRoutes();
    }

    /// <summary>How much less load is sure to come after an order than before it.</summary>
    public double WorkOf(int order)
    {
        double work = prices[2 * order] + prices[(2 * order) + 1];
        foreach (MachineRoute route in routes)
            work += route.Cold[order] - route.Cold[order + 1];
        return work;
    }

    public MachineRoute RouteOf(int slot) => routes[slot];

    /// <summary>The least that a task adds to the load, if it is spared its setup where it can be.</summary>
    public static double CheapestTime(WorkshopModel model, double[] shares, int order, TaskKind task)
    {
        double cheapest = double.PositiveInfinity;
        for (int slot = 0; slot < shares.Length; slot++)
        {
            if (model.Allows(order, task, slot))
                cheapest = Math.Min(cheapest, shares[slot] * Pool.LeastTime(model, order, task, slot, rougher: -1));
        }

        return cheapest;
    }

    /// <summary>Returns the least load of the whole book.</summary>
    private double SolveRoutes()
    {
        double load = prices.Sum();
        for (int slot = 0; slot < routes.Length; slot++)
        {
            if (!model.IsTwinOfPrevious[slot])
                routes[slot].Solve(Shares[slot], prices);
            load += routes[slot].Cold[0];
        }

        return load;
    }

    private void FollowRoutes(double[] timesDone, double[] loads)
    {
        Array.Clear(timesDone);
        for (int slot = 0; slot < routes.Length; slot++)
        {
            loads[slot] = model.IsTwinOfPrevious[slot]
                ? loads[slot - 1]
                : routes[slot].Follow(timesDone, copies: routes.Count(route => route == routes[slot]));
        }
    }
}
