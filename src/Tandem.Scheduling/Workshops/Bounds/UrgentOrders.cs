namespace Tandem.Scheduling;

/// <summary>
/// The few orders that are due first, as a book of their own that is short enough to search in every sequence. They meet a
/// shop that is not yet in step, which a pool does not see, and they often decide the value of the whole book.
/// </summary>
/// <remarks>
/// Taking orders out of a plan delays none of the rest, provided that no order inherits a longer setup from one that is taken
/// out; so each setup is cut to the shortest of its family. No order has a negative cost, and a maximum over fewer orders is
/// no larger. A bound for the short book in a free sequence therefore holds for the whole, under any limit on overtaking.
/// </remarks>
internal sealed class UrgentOrders
{
    private const int FirstWidth = 16;
    private const int MostExtensionsPerArc = 16_384;

    private readonly Search search;
    private readonly int[] urgent;
    private readonly Search part;

    /// <summary>Takes at most so many orders. The search must hold a plan.</summary>
    public UrgentOrders(Search search, int count)
    {
        Instance instance = search.Instance;
        this.search = search;
        urgent = [.. Enumerable.Range(0, instance.Count).OrderBy(instance.CountsFrom).Take(count)];
        OrderSteps orders = WithShortestSetups(instance.Orders).InSequence(urgent);
        part = search.Step(instance with { Orders = orders, Overtake = urgent.Length - 1 });

        IEnumerable<Step> steps = search.Best!.ToSteps().Where(step => urgent.Contains(step.Order));
        part.Offer(Assignment.Of([.. steps.Select(step => step with { Order = urgent.IndexOf(step.Order) })]));
    }

    /// <summary>A running task is part of its machine's ready time, and so cannot be taken out.</summary>
    public static bool Suit(WorkshopModel model) =>
        model
            is { HasWorkUnderWay: false, Instance.Objective: not (Objective.Makespan or Objective.WeightedCompletion) };

    /// <summary>Raises the search's bound. False if the short book was too hard to settle, so that a longer one would be too.</summary>
    public bool RaiseBound(Tuning tuning)
    {
        if (part.Value <= search.Bound)
            return true;
        var model = new WorkshopModel(part.Instance);
        if (Passes.Begin(model, SequenceGraph.Build(part.Instance, long.MaxValue)!, part, tuning) is not { } passes)
            return false;

        int pairs = model.Machines.Length * (model.Machines.Length - model.FirstFinisher);
        for (int width = FirstWidth; width * pairs <= MostExtensionsPerArc && part.Value > search.Bound; width *= 8)
        {
            passes.Run(width, Ranking.BestFirstFor(model)[0]);
            search.RaiseBound(part.Bound);
        }

        return part.Value <= search.Bound;
    }

    /// <summary>The best plan for the short book, followed by the other orders as the search's best plan has them.</summary>
    public Assignment AheadOfTheRest()
    {
        // Where only being late counts, an order that is late anyway is best out of the way.
        Instance instance = part.Instance;
        var timetable = new Timetable(instance, part.Best!);
        ILookup<bool, Step> byGivenUp = part.Best!.ToSteps()
            .Index()
            .ToLookup(
                entry =>
                    instance.Objective == Objective.WeightedLate
                    && timetable[entry.Index].Completion > instance.CountsFrom(entry.Item.Order),
                entry => entry.Item with { Order = urgent[entry.Item.Order] }
            );
        IEnumerable<Step> rest = search.Best!.ToSteps().Where(step => !urgent.Contains(step.Order));
        return Assignment.Of([.. byGivenUp[false], .. rest, .. byGivenUp[true]]);
    }

    private static OrderSteps WithShortestSetups(OrderSteps orders)
    {
        if (orders[Columns.Family] is not { } families)
            return orders;
        foreach (TaskKind task in Enum.GetValues<TaskKind>())
        {
            if (orders[Columns.SetupFor(task)] is not { } setups)
                continue;
            long[] shortest = [.. setups];
            foreach (
                IGrouping<int, int> family in Enumerable
                    .Range(0, orders.Count)
                    .GroupBy(order => Tooling.Of(families[order], task))
            )
            {
                if (family.Key == Tooling.None)
                    continue;
                long least = family.Min(order => setups[order]);
                foreach (int order in family)
                    shortest[order] = least;
            }

            orders = orders.With(Columns.SetupFor(task), shortest);
        }

        return orders;
    }
}
