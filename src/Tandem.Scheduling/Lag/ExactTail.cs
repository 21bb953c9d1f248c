namespace Tandem.Scheduling;

/// <summary>
/// When only the last order counts, the greedy plan, which never idles M2 unless a pin makes it, is at fault only for
/// its final excess. Replanning a short tail nearly always brings that down to the residue bound, which proves the whole plan.
/// </summary>
internal static class ExactTail
{
    private const int FirstBandedLength = 24,
        LongestBandedLength = 2000,
        FirstSparseLength = 16;

    // A tail this long that still misses the bound has lots near a lattice, which the coarse-to-fine search handles better.
    private const int LongestRandomLength = 96,
        MostStatesOfALongTail = 4_000_000;

    /// <summary>
    /// The least idle time plus final excess that the lots' common divisor G allows. If M2 last idles at order j, its
    /// idle time is congruent to the demand so far, D(j), and the final excess to D(j) − D(n), modulo G.
    /// </summary>
    public static long ResidueBound(LagModel model)
    {
        ReadOnlySpan<long> demand = model.Demand.AsSpan(0, model.Count);
        long divisor = 2 * Divisors.Gcd(model.Roughing.AsSpan(0, model.Count)),
            total = 0;
        if (divisor == 0)
            return 0;
        foreach (long d in demand)
            total += d;
        long overshoot = (divisor - (total % divisor)) % divisor,
            least = overshoot,
            soFar = 0;
        for (int j = 0; j < demand.Length && least > 1; j++)
        {
            soFar = (soFar + demand[j]) % divisor;
            least = Math.Min(least, soFar + ((soFar + overshoot) % divisor));
        }

        return least;
    }

    public static void Run(LagModel model, Machine[] greedy, Search search, Tuning tuning)
    {
        for (int length = FirstBandedLength; !search.IsOver; length *= 3)
        {
            var tail = new Tail(model, greedy, length);
            if (Band.First(tail.Model, tuning) is not { } band)
                break;
            search.Statistics.BeginPass("exact tail on the band");
            var machines = new Machine[tail.Model.Count];
            bool narrow = BandPass.SuitsNarrowCells(tail.Model, band, tuning);
            if (BandPass.Run(tail.Model, band, Overflow.Forbidden, narrow, machines, search, tuning) is not { } result)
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
        long lastStates = 0;
        for (int length = FirstSparseLength, growth = 4; !search.IsOver; length += growth)
        {
            var tail = new Tail(model, greedy, length);
            search.Statistics.BeginPass("meet in the middle");
            long statesBefore = search.Statistics.States;
            if (
                !MeetInTheMiddle.TrySolve(
                    tail.Model,
                    (long)model.CostToBeat(search.Value),
                    search,
                    out Machine[]? better
                )
            )
            {
                return;
            }

            if (better is not null)
                search.Offer(tail.Splice(better));
            if (tail.IsWholeBook)
                search.RaiseBound(search.Value);

            // Four more orders quadruple the work, unless sums coincide; then longer strides are affordable.
            long states = search.Statistics.States - statesBefore;
            if (length > LongestRandomLength && states > MostStatesOfALongTail)
                return;
            growth = states < 2 * lastStates ? Math.Min(2 * growth, length) : Math.Max(growth / 2, 4);
            lastStates = states;
        }
    }
}
