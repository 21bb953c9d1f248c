using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Iterated dynasearch for weighted tardiness on one machine without releases (Congram, Potts and van de Velde). A move
/// within a stretch of the sequence changes nothing outside it, so a small dynamic program picks the best set of moves on
/// stretches that do not overlap, and makes them all at once.
/// </summary>
internal sealed class Dynasearch
{
    private const int SwapsPerKick = 6;
    private const int KicksBeforeReturning = 5;

    private readonly Search search;
    private readonly Job[] jobs;

    // By place: when the order there ends, and what it costs.
    private readonly double[] ends;
    private readonly double[] costs;

    // For the first k places: the most that moves among them can gain, and the last of those moves.
    private readonly double[] gains;
    private readonly (int First, Kind Kind)[] lastMoves;
    private long workDone;

    /// <summary>Takes a <see cref="PooledBook"/> and the sequence to begin with.</summary>
    public Dynasearch(Instance pooled, IEnumerable<int> sequence, Search search)
    {
        this.search = search;
        OrderSteps orders = pooled.Orders;
        jobs =
        [
            .. sequence.Select(order => new Job(
                order,
                orders.Finishing[order],
                orders.Weight[order],
                orders.Due![order]
            )),
        ];
        ends = new double[jobs.Length];
        costs = new double[jobs.Length];
        gains = new double[jobs.Length + 1];
        lastMoves = new (int, Kind)[jobs.Length + 1];
    }

    private enum Kind
    {
        None,
        Swap,
        FirstToEnd,
        LastToFront,
    }

    /// <summary>Its moves take no heed of releases, or of how far an order may move.</summary>
    public static bool Suits(Instance instance) =>
        instance is { Objective: Objective.WeightedTardiness, Orders.Release: null, Count: <= 2000 }
        && instance.Overtake == instance.Count - 1;

    /// <summary>The best sequence found within about this many pairs of places looked at.</summary>
    public int[] Run(Dice dice, long work)
    {
        Job[] best = [.. jobs];
        double leastCost = double.PositiveInfinity;
        for (int kick = 1; workDone < work && leastCost > 0 && !search.IsOver; kick++)
        {
            double cost = Descend(work);
            if (cost < leastCost)
            {
                leastCost = cost;
                jobs.CopyTo(best, 0);
            }

            if (kick % KicksBeforeReturning == 0)
                best.CopyTo(jobs, 0);
            for (int swap = 0; swap < SwapsPerKick; swap++)
                Swap(dice.Below(jobs.Length), dice.Below(jobs.Length));
        }

        return Array.ConvertAll(best, job => job.Order);
    }

    private void Swap(int one, int other) => (jobs[one], jobs[other]) = (jobs[other], jobs[one]);

    /// <summary>Makes moves until none gains, and returns the cost.</summary>
    private double Descend(long work)
    {
        while (true)
        {
            double cost = Time();
            Array.Clear(gains);
            Array.Clear(lastMoves);
            for (int place = 0; place < jobs.Length; place++)
            {
                Consider(place, place, Kind.None, 0);
                ConsiderMovesEndingAt(place);
                ConsiderMovesStartingAt(place);
            }

            long pairs = (long)jobs.Length * jobs.Length;
            workDone += pairs;
            if (gains[^1] <= 1e-12 * cost || workDone >= work || search.Spend(pairs))
                return cost;
            MakeMoves();
        }
    }

    private double Time()
    {
        double now = 0;
        double cost = 0;
        for (int place = 0; place < jobs.Length; place++)
        {
            now += jobs[place].Length;
            ends[place] = now;
            costs[place] = jobs[place].CostAt(now);
            cost += costs[place];
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider(int first, int last, Kind kind, double gain)
    {
        if (gains[first] + gain <= gains[last + 1])
            return;
        gains[last + 1] = gains[first] + gain;
        lastMoves[last + 1] = (first, kind);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ConsiderMovesEndingAt(int last)
    {
        Job moved = jobs[last];
        double gain = costs[last];
        for (int first = last - 1; first >= 0 && gain > 0; first--)
        {
            gain += costs[first] - jobs[first].CostAt(ends[first] + moved.Length);
            Consider(
                first,
                last,
                Kind.LastToFront,
                gain - moved.CostAt(ends[first] - jobs[first].Length + moved.Length)
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ConsiderMovesStartingAt(int first)
    {
        Job moved = jobs[first];
        double start = ends[first] - moved.Length;
        double gainOfPassed = 0;
        double lateWeightBetween = 0;
        for (int last = first + 1; last < jobs.Length; last++)
        {
            Job other = jobs[last];
            double ownGain = costs[first] - moved.CostAt(ends[last]);
            gainOfPassed += costs[last] - other.CostAt(ends[last] - moved.Length);
            Consider(first, last, Kind.FirstToEnd, ownGain + gainOfPassed);

            // The orders between a swapped pair gain at most what those that are late now would, so most swaps need no sum.
            double shift = other.Length - moved.Length;
            double pairGain = ownGain + costs[last] - other.CostAt(start + other.Length);
            if (pairGain - (shift * lateWeightBetween) > 0)
                Consider(first, last, Kind.Swap, pairGain + GainBetween(first, last, shift));
            lateWeightBetween += costs[last] > 0 ? other.Weight : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double GainBetween(int first, int last, double shift)
    {
        double gain = 0;
        for (int place = first + 1; place < last; place++)
            gain += costs[place] - jobs[place].CostAt(ends[place] + shift);
        workDone += (last - first) / 2;
        return gain;
    }

    private void MakeMoves()
    {
        for (int end = jobs.Length; end > 0 && gains[end] > 0; end = lastMoves[end].First)
        {
            (int first, Kind kind) = lastMoves[end];
            if (kind == Kind.Swap)
                Swap(first, end - 1);
            for (int place = first; kind == Kind.FirstToEnd && place < end - 1; place++)
                Swap(place, place + 1);
            for (int place = end - 1; kind == Kind.LastToFront && place > first; place--)
                Swap(place, place - 1);
        }
    }

    private readonly record struct Job(int Order, double Length, double Weight, double Due)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double CostAt(double end) => Weight * double.MaxNative(end - Due, 0);
    }
}
