namespace Tandem.Scheduling;

/// <summary>A quote is a search for the new order's earliest completion, in which the promises are deadlines.</summary>
internal static class Quoting
{
    // Trying a place takes a pass over the book, so a long book tries only the last ones before it searches.
    private const long MostStepsTried = 20_000_000;

    /// <summary>Quotes against the plan that <paramref name="solve"/> gives, which may come from any algorithm.</summary>
    public static Quote Quote(
        OrderBook book,
        Order order,
        SolveOptions options,
        Func<SolveOptions, Solution> solve,
        CancellationToken cancellation
    )
    {
        if (order.Status is not (null or OrderStatus.Open))
            throw new OrderBookException("an order to be quoted must be open.", Columns.Status.Name, book.Count);
        var extended = new OrderBook(book.Append(order));
        BookFit.Check(extended.Steps, options with { Objective = Objective.Makespan });
        Solution before = solve(options);
        if (before.Plan is null)
            return new Quote(before, before) { Status = before.Status, LowerBound = before.LowerBound };

        int added = book.Count;
        Step[] promised = before.Plan.Assignment.ToSteps();
        Instance instance = WithPromises(
            Instances.Of(extended, options with { Objective = Objective.Makespan }),
            promised
        );
        var budget = new Budget(
            TimeLeft(options.TimeLimit, before.Statistics.Elapsed),
            options.MemoryLimit,
            options.Threads,
            cancellation
        );
        var search = new Search(instance.Hastening(added), budget, options.Gap, options.Progress)
        {
            Seed = options.Seed,
        };

        // Offered first, so that no order moves unless that makes the delivery earlier.
        OfferInsertions(search, promised);
        Engines.Run(search, options.Algorithm, Tuning.Default);
        Moves.TakeBackNeedless(search, promised);

        Solution earliest = Engines.Conclude(extended, search, Tuning.Default);
        Solution after =
            earliest.Objective == Objective.Makespan ? earliest : ByMakespan(extended, instance, search, earliest);
        Step[] planned = search.Best?.ToSteps() ?? [];
        HashSet<Step> kept = [.. promised];
        return new Quote(before, after)
        {
            Completion = earliest.Value,
            Status = earliest.Status,
            LowerBound = earliest.LowerBound,
            MovedOrders =
            [
                .. planned
                    .Where(step => step.Order != added && !kept.Contains(step))
                    .Select(step => step.Order)
                    .Order(),
            ],
            OvertakenOrders =
            [
                .. planned.Select(step => step.Order).SkipWhile(index => index != added).Skip(1).Order(),
            ],
        };
    }

    /// <summary>Gives each order without a deadline its completion in the promised plan as one.</summary>
    private static Instance WithPromises(Instance instance, Step[] promised)
    {
        long[] deadlines = [.. Enumerable.Range(0, instance.Count).Select(instance.DeadlineOf)];
        var floor = new ShopFloor(instance);
        foreach (Step step in promised)
        {
            long completion = floor.Do(step);
            if (deadlines[step.Order] == OrderSteps.Blank)
                deadlines[step.Order] = completion;
        }

        return instance.With(Columns.Deadline, deadlines);
    }

    /// <summary>Offers the promised plan with the new order on each pair of machines, from the last place forward.</summary>
    private static void OfferInsertions(Search search, Step[] promised)
    {
        Instance instance = search.Instance;
        int added = promised.Length;
        long tried = 0;
        for (int place = added; place >= added - instance.Overtake && tried < MostStepsTried; place--)
        {
            foreach (Machine rougher in instance.Allowed(added, TaskKind.Roughing))
            {
                foreach (Machine finisher in instance.Allowed(added, TaskKind.Finishing))
                {
                    search.Offer(
                        Assignment.Of([
                            .. promised.AsSpan(0, place),
                            new Step(added, rougher, finisher),
                            .. promised.AsSpan(place),
                        ])
                    );
                    tried += instance.Count;
                }
            }

            if (search.Budget.Check() is not null)
                return;
        }
    }

    /// <summary>A rush order need not be the last to complete. Its bound still holds for the makespan.</summary>
    private static Solution ByMakespan(OrderBook extended, Instance instance, Search search, Solution earliest)
    {
        var restated = new Search(instance, search.Budget) { Statistics = search.Statistics };
        if (search.Best is not null)
            restated.Offer(search.Best);
        restated.RaiseBound(search.Bound);
        return restated.ToSolution(extended, earliest.Conflict, earliest.StopReason);
    }

    // The first solve gets the whole limit, so that it is the plan `solve` gives. The quote itself always gets a tenth.
    private static TimeSpan TimeLeft(TimeSpan limit, TimeSpan spent) =>
        limit == Timeout.InfiniteTimeSpan
            ? limit
            : TimeSpan.FromTicks(Math.Max((limit - spent).Ticks, limit.Ticks / 10));
}
