namespace Tandem.Scheduling;

/// <summary>
/// For a limit on overtaking that is too wide for an exact search. It begins with the best plan under a narrow limit, and
/// then takes turns: annealing moves orders far, and a labelling pass around the new sequence puts its details right.
/// It does a fixed amount of work, so a search that ends by itself always gives the same plan.
/// </summary>
internal sealed class WideSequenceSearch(WorkshopModel model, Search search, Tuning tuning)
{
    private const int NarrowOvertake = 3;
    private const long MostNodesAround = 100_000;
    private const long LabelsPerPass = 40_000;
    private const int BoundRounds = 200;

    // In orders timed. A short book has few sequences worth trying, and gets less.
    private const long MostWorkPerRun = 12_000_000;
    private const long PairsPerOrderTimed = 40;
    private static readonly double[] Heats = [1, 0.1, 0.3, 0.02, 0.1, 0.01, 0.3, 0.03];

    private readonly Instance instance = model.Instance;
    private readonly Dice dice = new(search.Seed);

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
        Polish(WorkshopGreedy.Choose(instance));
        Polish(best);

        long work = (long)Math.Min(200.0 * model.Count * model.Count * model.Count, MostWorkPerRun);
        if (!search.IsOver && PooledSequence(pools[0], work) is { } sequence)
            Polish(WorkshopGreedy.Choose(instance, sequence));

        var annealing = new Annealing(model, search, dice);
        foreach (double heat in Heats)
        {
            if (search.IsOver)
                return;
            Assignment end = annealing.Run(search.Best!, heat, work);
            Polish(end);
        }

        Polish(search.Best!);
    }

    private int[]? PooledSequence(Pool pool, long work)
    {
        var pooled = new WorkshopModel(PooledBook.Of(model, pool));
        Search part = search.Step(pooled.Instance);
        if (Dynasearch.Suits(instance) && !model.Toolings.Matter)
        {
            return new Dynasearch(pooled.Instance, search.Best!.ToSteps().Select(step => step.Order), part).Run(
                dice,
                PairsPerOrderTimed * work
            );
        }

        var start = new Assignment(new Machine[model.Count], Sequence: search.Best!.Sequence);
        part.Offer(start);
        var annealing = new Annealing(pooled, part, dice);
        foreach (double heat in Heats[..3])
            start = annealing.Run(part.Best ?? start, heat, work);
        return (part.Best ?? start).Sequence;
    }

    /// <summary>Treats a plan's sequence as a book's, and looks for the best plan within a few places of it.</summary>
    private void Polish(Assignment plan)
    {
        if (search.IsOver)
            return;
        search.Offer(plan);
        Step[] steps = plan.ToSteps();
        int[] sequence = Array.ConvertAll(steps, step => step.Order);
        Instance around = instance with { Orders = instance.Orders.InSequence(sequence) };
        SequenceGraph? graph = null;
        for (int overtake = Math.Min(NarrowOvertake, instance.Overtake); graph is null; overtake--)
        {
            around = around with { Overtake = overtake };
            graph = SequenceGraph.Build(around, MostNodesAround);
        }

        Search part = search.Step(around);
        if (
            !part.Offer(plan with { Sequence = null })
            || Passes.Begin(new WorkshopModel(around), graph, part, tuning) is not { } passes
        )
        {
            return;
        }
        passes.MayTakePlace = (order, place) => Math.Abs(sequence[order] - place) <= instance.Overtake;
        int width = (int)Math.Clamp(2 * LabelsPerPass / model.Count / model.Machines.Length, 4, 1024);
        passes.Run(width, Ranking.BestFirstFor(model)[dice.Below(2)]);
        search.Offer(
            Assignment.Of([.. part.Best!.ToSteps().Select(step => step with { Order = sequence[step.Order] })])
        );
    }
}
