namespace Tandem.Scheduling;

/// <summary>
/// The shortcut for makespan. The greedy plan never idles M2 unless a pin makes it, so all it can gain is its final
/// excess. Replanning its last few orders nearly always brings that down to the residue bound, which proves the whole plan.
/// </summary>
internal static class ExactTail
{
    private const int FirstBandedLength = 24;
    private const int LongestBandedLength = 2000;
    private const int FirstSparseLength = 16;
    private const int LeastSparseGrowth = 4;

    // With random times a tail this long has enough different sums to meet the bound. If it does not, the lots lie
    // near multiples of one number, which the coarse-to-fine search handles better.
    private const int LongestRandomLength = 96;
    private const int MostStatesOfALongTail = 4_000_000;

    /// <summary>
    /// The least idle time plus final excess that the lots' common divisor G allows. If M2 last idles at order j, its
    /// idle time is congruent to the demand so far, D(j), and the final excess to D(j) − D(n), modulo G.
    /// </summary>
    public static long ResidueBound(LagModel model)
    {
        long divisor = 2 * Divisors.Gcd(model.Roughing.AsSpan(0, model.Count));
        if (divisor == 0)
            return 0;
        ReadOnlySpan<long> demands = model.Demand.AsSpan(0, model.Count);
        long totalDemand = 0;
        foreach (long demand in demands)
            totalDemand += demand;

        long excessIfNeverIdle = (divisor - (totalDemand % divisor)) % divisor;
        long least = excessIfNeverIdle;
        long idle = 0;

        // The divisor is even, so all the sums have the same parity and none can improve on 1.
        for (int order = 0; order < demands.Length && least > 1; order++)
        {
            idle = (idle + demands[order]) % divisor;
            long finalExcess = (idle + excessIfNeverIdle) % divisor;
            least = Math.Min(least, idle + finalExcess);
        }

        return least;
    }

    /// <summary>Replans longer and longer tails: on the band while their times suit a table, and then without one.</summary>
    public static void Run(LagModel model, Machine[] greedy, Search search, Tuning tuning)
    {
        for (int length = FirstBandedLength; !search.IsOver; length *= 3)
        {
            var tail = new Tail(model, greedy, length);
            Band? band = Band.First(tail.Model, tuning);
            if (band is null)
                break;

            search.Statistics.BeginPass("exact tail on the band");
            var machines = new Machine[tail.Model.Count];
            bool narrowCells = BandPass.SuitsNarrowCells(tail.Model, band, tuning);
            BandResult? result = BandPass.Run(
                tail.Model,
                band,
                Overflow.Forbidden,
                narrowCells,
                machines,
                search,
                tuning
            );
            if (result is null)
                return;
            if (result.Cost < model.CostToBeat(search.Value))
                search.Offer(tail.Splice(machines));
            if (tail.IsWholeBook || length > LongestBandedLength)
                return;
        }

        RunSparse(model, greedy, search);
    }

    private static void RunSparse(LagModel model, Machine[] greedy, Search search)
    {
        long previousStates = 0;
        int growth = LeastSparseGrowth;
        for (int length = FirstSparseLength; !search.IsOver; length += growth)
        {
            var tail = new Tail(model, greedy, length);
            search.Statistics.BeginPass("meet in the middle");
            long statesBefore = search.Statistics.States;
            long cutoff = (long)model.CostToBeat(search.Value);
            bool finished = MeetInTheMiddle.TrySolve(tail.Model, cutoff, search, out Machine[]? better);
            if (!finished)
                return;
            if (better is not null)
                search.Offer(tail.Splice(better));
            if (tail.IsWholeBook)
                search.RaiseBound(search.Value);

            long states = search.Statistics.States - statesBefore;
            if (length > LongestRandomLength && states > MostStatesOfALongTail)
                return;

            // Four more orders quadruple the work, unless many sums coincide. Then the tail can afford to grow faster.
            bool workGrewSlowly = states < 2 * previousStates;
            growth = workGrewSlowly ? Math.Min(2 * growth, length) : Math.Max(growth / 2, LeastSparseGrowth);
            previousStates = states;
        }
    }
}
