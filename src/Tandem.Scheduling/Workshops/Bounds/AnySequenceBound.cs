namespace Tandem.Scheduling;

/// <summary>
/// Bounds that hold whatever the sequence. A pool becomes one machine whose work may be interrupted at will, and for that
/// the classical rules are exact: earliest due date for lateness, and least work per weight for weighted completion.
/// </summary>
/// <remarks>
/// If only one machine finishes, an order's finishing starts after all work on the orders before it has ended. While it runs
/// the pool can count only that machine's share toward those orders, so the rest of its length is a <i>tail</i>: the order
/// completes at least that long after the pooled machine, giving priority to the plan's sequence, would be done with it.
/// </remarks>
internal sealed class AnySequenceBound
{
    private readonly Instance instance;
    private readonly WorkshopModel model;
    private readonly Rounding rounding;
    private readonly Pool pool;

    // For each order, the pooled time before which none of its work need be done; and the orders by that time.
    private readonly double[] releases;
    private readonly int[] byRelease;

    public AnySequenceBound(WorkshopModel model, Rounding rounding, Pool pool)
    {
        instance = model.Instance;
        this.model = model;
        this.rounding = rounding;
        this.pool = pool;
        releases = new double[model.Count];
        for (int order = 0; instance.Orders.Release is not null && order < model.Count; order++)
        {
            long release = instance.ReleaseOf(order);
            releases[order] = pool.Clock.At(
                Enumerable.Range(0, model.Machines.Length).Min(slot => model.IdleUntil(slot, release))
            );
        }

        byRelease = [.. Enumerable.Range(0, model.Count).OrderBy(order => releases[order])];
    }

    /// <summary>The value if each order had the shop to itself, or the highest value of all if one then misses its deadline.</summary>
    public static Int128 OneByOne(WorkshopModel model)
    {
        Instance instance = model.Instance;
        Int128 bound = instance.IsBottleneck ? -Limits.TotalSteps : 0;
        for (int order = 0; order < model.Count; order++)
        {
            long completion = model.EarliestCompletion(order, 0);
            if (completion > instance.DeadlineOf(order))
                return Int128.MaxValue;
            bound = PlanValue.Including(instance, bound, order, completion);
        }

        return bound;
    }

    /// <summary>Under a limit of K on overtaking, an order still follows all that are more than 2K places before it in the book.</summary>
    public static Int128 WithinLimit(WorkshopModel model, Pool pool)
    {
        Instance instance = model.Instance;
        Int128 bound = instance.IsBottleneck ? -Limits.TotalSteps : 0;
        double ahead = 0;
        for (int order = 0; order < model.Count; order++)
        {
            int lastAhead = order - (2 * instance.Overtake) - 1;
            ahead += lastAhead < 0 ? 0 : pool.WorkOf(lastAhead);
            long completion = (long)Math.Ceiling(pool.Completion(order, ahead + pool.WorkOf(order)));
            bound = PlanValue.Including(
                instance,
                bound,
                order,
                Math.Max(completion, model.EarliestCompletion(order, 0))
            );
        }

        return bound;
    }

    /// <summary>Tardiness takes several rounds to find good multipliers; the other objectives need one.</summary>
    public Int128 Value(int rounds, Search search) =>
        instance.Objective switch
        {
            Objective.Makespan or Objective.MaxLateness => Lateness(),
            Objective.WeightedCompletion => WeightedSum(1, search),
            Objective.WeightedTardiness => WeightedSum(rounds, search),
            _ => LateWeight(),
        };

    private double TailOf(int order) =>
        model.HasOneFinisher
            ? (1 - pool.Shares[model.FirstFinisher]) * model.Duration(order, TaskKind.Finishing, model.FirstFinisher)
            : 0;

    private Int128 Lateness()
    {
        (double[] ends, _) = Interrupting(order => instance.CountsFrom(order));
        Int128 bound = -Limits.TotalSteps;
        for (int order = 0; order < ends.Length; order++)
        {
            double completion = pool.Clock.FirstReaching(ends[order] - rounding.Time) - rounding.Time;
            bound = PlanValue.Including(instance, bound, order, (long)Math.Ceiling(completion));
        }

        // With tails, the order that must leave the pool first goes first (Jackson's rule).
        (ends, _) = Interrupting(order => instance.CountsFrom(order) - TailOf(order));
        for (int order = 0; order < ends.Length; order++)
        {
            double completion = ends[order] + TailOf(order) - (2 * rounding.Time);
            bound = PlanValue.Including(instance, bound, order, (long)Math.Ceiling(completion));
        }

        if (instance.Objective != Objective.Makespan)
            return bound;

        // Some order is the last, and its finishing follows all other work.
        double load = Enumerable.Range(0, model.Count).Sum(pool.WorkOf);
        return Int128.Max(
            bound,
            rounding.Value(Enumerable.Range(0, model.Count).Min(order => pool.Completion(order, load)))
        );
    }

    /// <summary>Any rate from 0 to an order's weight, times its completion less its due date, is at most its cost.</summary>
    private Int128 WeightedSum(int rounds, Search search)
    {
        double[] weights =
        [
            .. instance.Orders.Weight.Select(
                (weight, order) => instance.CountsFrom(order) == OrderSteps.Blank ? 0.0 : weight
            ),
        ];
        double[] rates = [.. weights];
        double span = 1 + Enumerable.Range(0, model.Count).Sum(pool.WorkOf);
        double best = 0;
        double step = 2;
        for (int round = 0; round < rounds && (round == 0 || !search.Spend(64L * model.Count)); round++)
        {
            (_, double[] completions) = Interrupting(order =>
                rates[order] > 0 ? pool.WorkOf(order) / rates[order] : double.PositiveInfinity
            );
            double bound = 0;
            double magnitude = 0;
            for (int order = 0; order < rates.Length; order++)
            {
                if (weights[order] == 0)
                    continue;
                double lateness = completions[order] + TailOf(order) - rounding.Time - instance.CountsFrom(order);
                bound += rates[order] * lateness;
                magnitude += rates[order] * Math.Abs(lateness);
                rates[order] = Math.Clamp(rates[order] + (step * weights[order] * lateness / span), 0, weights[order]);
            }

            best = Math.Max(best, bound - (magnitude - rounding.Lowered(magnitude)));
            step *= 1 - (5.0 / Math.Max(rounds, 10));
        }

        return rounding.Value(best);
    }

    /// <summary>An order is on time only up to some load. What does not fit is shed, in parts, least weight per work first.</summary>
    private Int128 LateWeight()
    {
        PriorityQueue<(int Order, double Work), double> onTime = new();
        double load = 0;
        double late = 0;
        IEnumerable<(int Order, double Capacity)> capacities = Enumerable
            .Range(0, model.Count)
            .Where(order => instance.CountsFrom(order) != OrderSteps.Blank)
            .Select(order => (order, pool.HighestLoad(order, instance.CountsFrom(order))));
        foreach ((int order, double capacity) in capacities.OrderBy(entry => entry.Capacity))
        {
            if (model.EarliestCompletion(order, 0) > instance.CountsFrom(order))
            {
                late += instance.Orders.Weight[order];
                continue;
            }

            load += pool.WorkOf(order);
            if (pool.WorkOf(order) > 0)
                onTime.Enqueue((order, pool.WorkOf(order)), instance.Orders.Weight[order] / pool.WorkOf(order));
            while (
                load > capacity && onTime.TryDequeue(out (int Order, double Work) cheapest, out double weightPerWork)
            )
            {
                double shed = Math.Min(cheapest.Work, load - capacity);
                late += shed * weightPerWork;
                load = shed < cheapest.Work ? capacity : load - shed;
                if (shed < cheapest.Work)
                    onTime.Enqueue((cheapest.Order, cheapest.Work - shed), weightPerWork);
            }
        }

        return rounding.Value(late);
    }

    /// <summary>
    /// Always works on the released order with the lowest priority number. Returns, in pooled time, when each order ends,
    /// and when it would end if done in one piece around the mean moment of its work.
    /// </summary>
    private (double[] Ends, double[] EndsInOnePiece) Interrupting(Func<int, double> priority)
    {
        double[] left = [.. Enumerable.Range(0, model.Count).Select(pool.WorkOf)];
        double[] ends = [.. releases];
        double[] inOnePiece = [.. left.Select((work, order) => work > 0 ? work / 2 : releases[order])];
        PriorityQueue<int, (double, int)> released = new();
        double now = 0;
        int next = 0;
        while (next < byRelease.Length || released.Count > 0)
        {
            if (released.Count == 0)
                now = Math.Max(now, releases[byRelease[next]]);
            for (; next < byRelease.Length && releases[byRelease[next]] <= now; next++)
            {
                if (left[byRelease[next]] > 0)
                    released.Enqueue(byRelease[next], (priority(byRelease[next]), byRelease[next]));
            }

            if (!released.TryPeek(out int order, out _))
                continue;
            double interruption = next < byRelease.Length ? releases[byRelease[next]] : double.PositiveInfinity;
            bool isInterrupted = now + left[order] > interruption;
            double piece = isInterrupted ? Math.Min(interruption - now, left[order]) : left[order];
            inOnePiece[order] += piece / pool.WorkOf(order) * (now + (piece / 2));
            left[order] -= piece;
            now = isInterrupted ? interruption : now + piece;
            if (!isInterrupted)
                ends[released.Dequeue()] = now;
        }

        return (ends, inOnePiece);
    }
}
