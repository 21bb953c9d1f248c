namespace Tandem.Scheduling;

/// <summary>Solves a book under ever wider limits on overtaking, each from the plan of the one before.</summary>
internal static class FairnessComparison
{
    private static readonly int[] Overtakes = [0, 1, 2, 3, 5, SolveOptions.OvertakeAny];

    public static FairnessLevel[] Run(OrderBook book, SolveOptions options, CancellationToken cancellation)
    {
        var whole = new Budget(options.TimeLimit, options.MemoryLimit, options.Threads, cancellation);
        Instance strict = Instances.Of(book, options with { Overtake = 0 });
        PreviousPlan? previous = options.Previous is null ? null : new PreviousPlan(book, options.Previous);
        var searches = new Search[Overtakes.Length];
        var conflicts = new Conflict?[Overtakes.Length];
        for (int level = 0; level < Overtakes.Length; level++)
        {
            Instance instance = strict with { Overtake = Math.Min(Overtakes[level], book.Count - 1) };
            var budget = new Budget(
                Share(options.TimeLimit, whole.Elapsed, Overtakes.Length - level),
                options.MemoryLimit,
                options.Threads,
                cancellation
            );
            searches[level] = new Search(instance, budget, options.Gap, options.Progress)
            {
                Seed = options.Seed,
                Previous = previous,
            };
            if (level > 0 && searches[level - 1].Best is { } narrower)
                searches[level].Offer(narrower);
            conflicts[level] = Engines.Solve(book, searches[level], options.Algorithm, Tuning.Default).Conflict;

            // The previous plan may have been kept for being within the gap, though a narrower limit did better.
            if (level > 0 && searches[level - 1].Best is { } floor)
                searches[level].Offer(floor);
        }

        // No plan under a limit beats the bound of a wider one. A proof that there is none would lack its explanation.
        for (int level = Overtakes.Length - 2; level >= 0; level--)
        {
            if (searches[level + 1].Bound != Int128.MaxValue)
                searches[level].RaiseBound(searches[level + 1].Bound);
        }

        Solution[] solutions = [.. searches.Zip(conflicts, (search, conflict) => search.ToSolution(book, conflict))];
        return [.. Overtakes.Zip(solutions, (overtake, solution) => Compare(overtake, solution, solutions[0]))];
    }

    /// <summary>An equal part of the time that is left, so that a quick proof leaves more for the wider limits.</summary>
    private static TimeSpan Share(TimeSpan limit, TimeSpan spent, int levelsLeft) =>
        limit == Timeout.InfiniteTimeSpan ? limit : TimeSpan.FromTicks(Math.Max((limit - spent).Ticks, 0) / levelsLeft);

    private static FairnessLevel Compare(int overtake, Solution solution, Solution strict)
    {
        if (solution.Plan is not { } plan)
            return new FairnessLevel(overtake, solution);

        long[] completions = plan.CompletionsByOrder();
        int late = plan.Instance.Orders.Due?.Where((due, order) => completions[order] > due).Count() ?? 0;
        if (strict.Plan is null)
            return new FairnessLevel(overtake, solution) { LateOrders = late };

        long[] delays = [.. completions.Zip(strict.Plan.CompletionsByOrder(), (now, before) => now - before)];
        long longest = Math.Max(delays.Max(), 0);
        return new FairnessLevel(overtake, solution)
        {
            LateOrders = late,
            Saving = strict.Value - solution.Value,
            DelayedOrders = delays.Count(delay => delay > 0),
            MostDelayedOrder = longest > 0 ? Array.IndexOf(delays, longest) : null,
            LongestDelay = plan.Instance.Time(longest),
        };
    }
}
