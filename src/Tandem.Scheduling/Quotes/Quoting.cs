namespace Tandem.Scheduling;

/// <summary>A quote is a makespan problem: the promises become deadlines, and the new order is last.</summary>
internal static class Quoting
{
    /// <summary>Quotes against the plan that <paramref name="solve"/> gives, which may come from any algorithm.</summary>
    public static Quote Quote(
        OrderBook book,
        Order order,
        SolveOptions options,
        Func<SolveOptions, Solution> solve,
        CancellationToken cancellation
    )
    {
        var extended = new OrderBook(book.Append(order));
        Solution before = solve(options);
        if (before.Plan is not { } promised)
            return new Quote(before, before, []);

        Instance open = Instance.Of(extended, options with { Objective = Objective.Makespan });
        Machine[] unchanged = [.. promised.Machines, Machine.M1];
        var timetable = new Timetable(open, unchanged);
        long[] deadlines = [.. open.Orders.Deadline ?? Enumerable.Repeat(NumberColumn.Blank, open.Count)];
        for (int j = 0; j < book.Count; j++)
        {
            if (deadlines[j] == NumberColumn.Blank)
                deadlines[j] = timetable.StepsOf(j).FinishingEnd;
        }

        var budget = new Budget(
            TimeLeft(options.TimeLimit, before.Statistics.Elapsed),
            options.MemoryLimit,
            cancellation
        );
        var search = new Search(
            open with
            {
                Orders = open.Orders with { Deadline = deadlines },
            },
            budget,
            options.Gap,
            options.Progress
        );

        // Offered first, so that no order moves unless that makes the delivery earlier.
        search.Offer(unchanged);
        search.Offer([.. promised.Machines, Machine.M2]);
        Engine.Run(search, options.Algorithm, Tuning.Default);
        if (search.Best is not null)
            search.Offer(Moves.TakeBackNeedless(search, promised.Machines), preferOnTie: true);
        Solution after = Engine.Conclude(extended, search, Tuning.Default);
        int[] moved = after.Plan is { } plan
            ? [.. Enumerable.Range(0, book.Count).Where(j => plan.Machines[j] != promised.Machines[j])]
            : [];
        return new Quote(before, after, moved);
    }

    // The first solve gets the whole limit, so that it is the plan `solve` gives. The quote itself always gets a tenth.
    private static TimeSpan TimeLeft(TimeSpan limit, TimeSpan spent) =>
        limit == Timeout.InfiniteTimeSpan
            ? limit
            : TimeSpan.FromTicks(Math.Max((limit - spent).Ticks, limit.Ticks / 10));
}
