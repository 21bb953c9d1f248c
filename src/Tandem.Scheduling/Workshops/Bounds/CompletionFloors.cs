using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// For each order in the book's sequence, a time before which it cannot complete. It tries every assignment of the last few
/// orders up to that one, going backward, and prices all earlier orders as <see cref="SetupPrices"/> does.
/// </summary>
/// <remarks>
/// An assignment of the last orders gives each machine a <see cref="Front"/>. The machine's earlier work, setups included, must
/// fit between time 0 and that front, so the completion is at least that work plus the front's tail. It is then also at least
/// the mean of these sums over the machines, by their shares. Each earlier task is on just one machine, so the shared work is
/// the prices of those tasks plus the costs of the machines' routes, and no route costs less than <see cref="RoutesSoFar"/>.
/// Releases, ready times and calendars are left out, since they only delay.
/// </remarks>
internal sealed class CompletionFloors
{
    private const int MostOrders = 400;

    private readonly WorkshopModel model;
    private readonly Search search;
    private readonly double[] shares;
    private readonly int machines;
    private readonly RoutesSoFar[] routes;
    private readonly double margin;

    // By order: the prices of all tasks before it; and for each tooling the first task from there on that needs it, or −1.
    private readonly double[] pricesBefore;
    private readonly int[][] nextTasks;

    // By order and slot, for the assignment being tried.
    private readonly Front[] fronts;

    private long workLeft;
    private double leastRefused;

    public CompletionFloors(WorkshopModel model, Pool pool, Search search)
    {
        this.model = model;
        this.search = search;
        shares = pool.Shares;
        machines = shares.Length;
        double[] prices = (pool.Prices ?? new SetupPrices(model, shares)).Prices;
        routes = [.. shares.Select((share, slot) => new RoutesSoFar(model, slot, share, prices))];
        fronts = new Front[(model.Count + 1) * machines];
        pricesBefore = new double[model.Count + 1];
        nextTasks = new int[model.Count][];
        IEnumerable<int> toolings = Enumerable.Range(0, model.Toolings.Count);
        for (int order = 0; order < model.Count; order++)
        {
            pricesBefore[order + 1] = pricesBefore[order] + prices[2 * order] + prices[(2 * order) + 1];
            nextTasks[order] = [.. toolings.Select(tooling => model.Toolings.NextTask(tooling, order))];
        }

        // A route takes some thousand roundings, each of at most 2^-53 of the prices and the work together.
        margin = Math.ScaleB(machines * (pricesBefore[^1] + model.Instance.Orders.Totals.Work), -38);
    }

    /// <summary>The routes begin with no task done and no machine set up.</summary>
    public static bool Suit(WorkshopModel model) =>
        model is { HasWorkUnderWay: false, Instance: { Overtake: 0, Count: <= MostOrders } }
        && !model.Instance.Shop.Features.HasFlag(ShopFeatures.SetUpMachines);

    /// <summary>Raises the given earliest completions, with about this much work in all.</summary>
    public long[] Above(long[] earliest, long work)
    {
        search.Statistics.BeginPass("completion floors");
        int first = model.Instance.Objective == Objective.Makespan ? model.Count - 1 : 0;
        long[] floors = [.. earliest];
        long previous = 0;
        for (int order = first; order < floors.Length; order++)
        {
            workLeft = work / (floors.Length - first);
            floors[order] = FloorOf(order, Math.Max(floors[order], previous));
            previous = floors[order];
        }

        return floors;
    }

    /// <summary>Refutes later and later completions, until one cannot be refuted with the work that is left.</summary>
    private long FloorOf(int order, long floor)
    {
        long stride = (long)(model.Instance.TypicalWork / 100);
        fronts.AsSpan((order + 1) * machines, machines).Clear();
        while (true)
        {
            leastRefused = double.PositiveInfinity;
            if (MightFit(order, floor + stride + (2 * margin)))
                return floor;
            floor = Math.Max(floor + 1, (long)Math.Ceiling(leastRefused - margin));
        }
    }

    /// <summary>Depth first. False only if every assignment of this order and the earlier ones completes after the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MightFit(int order, double limit)
    {
        int work = machines * machines * (machines - model.FirstFinisher);
        workLeft -= work;
        if (order < 0 || workLeft < 0 || search.Spend(work))
            return true;

        ReadOnlySpan<Front> after = fronts.AsSpan((order + 1) * machines, machines);
        Span<Front> before = fronts.AsSpan(order * machines, machines);
        for (int finisher = model.FirstFinisher; finisher < machines; finisher++)
        {
            for (int rougher = 0; rougher < machines; rougher++)
            {
                if (!model.IsWorthTryingAhead(order, after, rougher, finisher))
                    continue;
                after.CopyTo(before);
                before[finisher] = Ahead(before[finisher], order, TaskKind.Finishing, finisher, 0);
                long handover = before[finisher].Tail + (rougher == finisher ? 0 : model.Transfer(order));
                before[rougher] = Ahead(before[rougher], order, TaskKind.Roughing, rougher, handover);

                double completion = LeastCompletion(order, before);
                if (completion > limit)
                    leastRefused = Math.Min(leastRefused, completion);
                else if (MightFit(order - 1, limit))
                    return true;
            }
        }

        return false;
    }

    /// <summary>Puts a task ahead of a machine's front. It must end at least <paramref name="handover"/> before the completion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Front Ahead(Front front, int order, TaskKind task, int slot, long handover)
    {
        int tooling = model.Toolings.For(order, task);
        long setup = tooling != Toolings.None && tooling == front.Tooling ? 0 : front.Setup;
        long tail = Math.Max(front.Tail + setup, handover) + model.Duration(order, task, slot);
        return new Front(tail, model.Setup(order, task), tooling);
    }

    /// <summary>The bound, once all orders from this one on are assigned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LeastCompletion(int order, ReadOnlySpan<Front> before)
    {
        // Every earlier order is finished ahead of some finishing machine's front, so no earlier task ends later than that.
        long leastTail = long.MaxValue;
        foreach (Front front in before[model.FirstFinisher..])
            leastTail = Math.Min(leastTail, front.Tail);

        double pooled = pricesBefore[order];
        long longestTail = 0;
        for (int slot = 0; slot < machines; slot++)
        {
            Front front = before[slot];
            double cost = routes[slot].Any[order] + (shares[slot] * Math.Max(front.Tail + front.Setup, leastTail));
            if (front.Tooling != Toolings.None)
            {
                double setUp = routes[slot].SetUpFor[nextTasks[order][front.Tooling]];
                cost = double.MinNative(cost, setUp + (shares[slot] * Math.Max(front.Tail, leastTail)));
            }

            pooled += cost;
            longestTail = Math.Max(longestTail, order == 0 ? front.Tail + front.Setup : front.Tail);
        }

        return double.MaxNative(pooled, longestTail);
    }

    /// <summary>A machine's first task among the orders assigned so far; all 0 if it has none.</summary>
    /// <param name="Tail">The least time from its start to the completion.</param>
    /// <param name="Setup">The setup that it needs, unless the machine's task before it has the same tooling.</param>
    /// <param name="Tooling">Its tooling.</param>
    private readonly record struct Front(long Tail, long Setup, int Tooling);
}
