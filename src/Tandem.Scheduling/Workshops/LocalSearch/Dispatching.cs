namespace Tandem.Scheduling;

/// <summary>The classical sequencing rules, as first plans for a search in which orders may overtake.</summary>
internal static class Dispatching
{
    public static void OfferPlans(WorkshopModel model, Pool pool, Search search)
    {
        Instance instance = model.Instance;
        IEnumerable<int> orders = Enumerable.Range(0, model.Count);
        long[] weights = instance.Orders.Weight;
        List<Func<IEnumerable<int>>> rules =
        [
            () =>
                orders.OrderBy(order =>
                    weights[order] > 0 ? pool.WorkOf(order) / weights[order] : double.PositiveInfinity
                ),
            () =>
                orders.OrderBy(order =>
                    Math.Min(instance.Orders.Due?[order] ?? OrderSteps.Blank, instance.DeadlineOf(order))
                ),
            () => orders.OrderBy(instance.ReleaseOf),
            () => orders.OrderBy(order => instance.Orders[Columns.Family]?[order] ?? 0),
            () => Johnson.Sequence(instance, orders),
        ];
        foreach (Func<IEnumerable<int>> rule in rules)
        {
            if (search.IsOver)
                return;
            int[] sequence = [.. rule()];
            if (sequence.Index().All(entry => Math.Abs(entry.Item - entry.Index) <= instance.Overtake))
                search.Offer(WorkshopGreedy.Choose(instance, sequence));
        }
    }
}
