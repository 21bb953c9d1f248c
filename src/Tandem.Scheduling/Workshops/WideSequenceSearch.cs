namespace Tandem.Scheduling;

/// <summary>
/// For a limit on overtaking that is too wide for an exact search. It begins with the best plan under a narrow limit, and
/// then takes turns: annealing moves orders far, and <see cref="Polishing"/> puts the details of the new sequence right.
/// It does a fixed amount of work, so a search that ends by itself always gives the same plan.
/// </summary>
internal sealed class WideSequenceSearch
{
    private const int BoundRounds = 200;

    // Annealing's work is in orders timed. A short book gains more from many short runs than from a few long ones.
    private const long WorkPerOrderInRun = 75_000;
    private const long MostWorkPerRun = 12_000_000;
    private const long PairsPerOrderTimed = 40;

    // The turns end after this many, or once the search has counted this much work in them.
    private const int MostTurns = 40;
    private const long WorkForTurns = 520_000_000;

    // A run cannot put a longer book in order again after the full heat, so such a book gets less.
    private const double LongestBookAtFullHeat = 60;
    private static readonly double[] Heats = [1, 0.1, 0.3, 0.02, 0.1, 0.01, 0.3, 0.03];
    private static readonly int[] UrgentCounts = [7, 11, 15];

    private readonly WorkshopModel model;
    private readonly Instance instance;
    private readonly Search search;
    private readonly Tuning tuning;
    private readonly Dice dice;
    private readonly Polishing polishing;
    private readonly long workPerRun;

    public WideSequenceSearch(WorkshopModel model, Search search, Tuning tuning)
    {
        this.model = model;
        this.search = search;
        this.tuning = tuning;
        instance = model.Instance;
        dice = new Dice(search.Seed);
        polishing = new Polishing(search, tuning, dice);

        // A very short book has few sequences worth trying.
        long perOrder = Math.Min(50L * model.Count * model.Count, WorkPerOrderInRun);
        workPerRun = Math.Min(perOrder * model.Count, MostWorkPerRun);
    }

    /// <summary>The search must hold a plan already.</summary>
    public void Run()
    {
        var rounding = new Rounding(model);
        if (!search.Fits(Pools.BytesFor(model) + (2 * Annealing.BytesFor(model))))
            return;
        Pool[] pools = Pools.Tuned(model, rounding, search);
        foreach (Pool pool in pools[..2])
            search.RaiseBound(new AnySequenceBound(model, rounding, pool).Value(BoundRounds, search));

        Assignment best = search.Best!;
        polishing.Run(WorkshopGreedy.Choose(instance));
        polishing.Run(best);
        if (!search.IsOver && PooledSequence(pools[0]) is { } sequence)
            polishing.Run(WorkshopGreedy.Choose(instance, sequence));
        if (UrgentOrders.Suit(model))
            SettleUrgentOrders();
        TakeTurns(pools[0]);
        polishing.Run(search.Best!);
    }

    /// <summary>Their best plan may differ from the search's in sequence and machines at once, which no small change finds.</summary>
    private void SettleUrgentOrders()
    {
        foreach (int count in UrgentCounts)
        {
            if (search.IsOver || count >= model.Count)
                return;
            var urgent = new UrgentOrders(search, count);
            bool isSettled = urgent.RaiseBound(tuning);
            polishing.Run(urgent.AheadOfTheRest());
            if (!isSettled)
                return;
        }
    }

    private void TakeTurns(Pool pool)
    {
        var annealing = new Annealing(model, search, dice);
        long until = search.Statistics.States + WorkForTurns;
        for (int turn = 0; turn < MostTurns && MayGoOn(); turn++)
        {
            double heat = HeatOf(turn);
            polishing.Run(annealing.Run(polishing.Latest, heat, workPerRun));
            bool trades = LateOrderTrade.Suits(instance);
            while (trades && MayGoOn())
                trades = TradeLateOrders(pool, heat);
        }

        bool MayGoOn() => search.Statistics.States < until && !search.IsOver;
    }

    /// <summary>Families take the full heat to regroup, however long the book.</summary>
    private double HeatOf(int turn) =>
        Heats[turn % Heats.Length] * (model.Toolings.Matter ? 1 : Math.Min(LongestBookAtFullHeat / model.Count, 1));

    /// <summary>True if that led to a better plan.</summary>
    private bool TradeLateOrders(Pool pool, double heat)
    {
        if (LateOrderTrade.Guess(instance, pool, polishing.Latest, dice) is not { } trade)
            return false;

        // The rearranged plan may break a deadline or the limit on overtaking, which the best plan never does.
        Search part = search.Step(trade.AsTardiness());
        part.Offer(polishing.Latest);
        var partPolishing = new Polishing(part, tuning, dice);
        partPolishing.Run(trade.Rearranged());
        if (!part.IsOver)
        {
            var annealing = new Annealing(new WorkshopModel(part.Instance), part, dice);
            partPolishing.Run(annealing.Run(part.Best!, heat, workPerRun));
        }

        Int128 before = search.Value;
        polishing.Run(part.Best!);
        return search.Value < before;
    }

    private int[]? PooledSequence(Pool pool)
    {
        var pooled = new WorkshopModel(PooledBook.Of(model, pool));
        Search part = search.Step(pooled.Instance);
        if (Dynasearch.Suits(instance) && !model.Toolings.Matter)
        {
            return new Dynasearch(pooled.Instance, search.Best!.ToSteps().Select(step => step.Order), part).Run(
                dice,
                PairsPerOrderTimed * workPerRun
            );
        }

        var start = new Assignment(new Machine[model.Count], Sequence: search.Best!.Sequence);
        part.Offer(start);
        var annealing = new Annealing(pooled, part, dice);
        for (int turn = 0; turn < 3; turn++)
            start = annealing.Run(part.Best ?? start, HeatOf(turn), workPerRun);
        return (part.Best ?? start).Sequence;
    }
}
