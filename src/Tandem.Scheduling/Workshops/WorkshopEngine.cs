namespace Tandem.Scheduling;

/// <summary>The engine for any shop: several machines, setups, transfers and overtaking (docs/method.md).</summary>
internal sealed class WorkshopEngine : IEngine
{
    public static readonly WorkshopEngine Shared = new();

    // Up to this limit on overtaking the search is exact whenever memory allows; past it, only if its graph is small.
    private const int WidestSureOvertake = 3;
    private const long MostNodes = 20_000_000;

    public Features Supports { get; } =
        Features
            .Paper.With(Columns.Release, Columns.Due, Columns.Deadline)
            .With(Columns.RoughingSetup, Columns.FinishingSetup, Columns.Transfer)
            .With(Columns.NamingMachines)
            .With(Columns.Status, Columns.Remaining)
            .With(ShopFeatures.SetUpMachines)
            .With(ShopFeatures.DueDateObjective | ShopFeatures.ReadyTimes | ShopFeatures.M1ReadyAfterM2)
            .With(ShopFeatures.Calendars | ShopFeatures.MoreMachines | ShopFeatures.Overtaking);

    public void Run(Search search, Algorithm algorithm, Tuning tuning)
    {
        Instance instance = search.Instance;
        search.Statistics.BeginPass("greedy");
        search.Offer(WorkshopGreedy.Choose(instance));
        search.Offer(PlainRule.Of(instance));

        var model = new WorkshopModel(instance);
        var rounding = new Rounding(model);
        Pool[] pools = Pools.Simple(model, rounding);
        search.RaiseBound(FirstBound(model, rounding, pools, search));
        if (algorithm != Algorithm.Auto || search.IsOver)
            return;

        if (instance.Overtake > WidestSureOvertake)
            Dispatching.OfferPlans(model, pools[0], search);
        if (search.Best is null && !search.IsOver)
            MeetDeadlines(search, tuning);
        if (search.Best is not null && !search.IsOver)
            Improve(model, search, tuning);
    }

    private static Int128 FirstBound(WorkshopModel model, Rounding rounding, Pool[] pools, Search search)
    {
        Instance instance = model.Instance;
        if (instance.Overtake == 0)
            return new EarliestTimes(model, SequenceGraph.Build(instance, 0)!, pools).BoundInBookSequence();

        Int128 bound = AnySequenceBound.OneByOne(model);
        foreach (Pool pool in pools)
        {
            bound = Int128.Max(bound, new AnySequenceBound(model, rounding, pool).Value(rounds: 1, search));
            bound = Int128.Max(bound, AnySequenceBound.WithinLimit(model, pool));
        }
        return instance.Objective == Objective.Makespan ? Int128.Max(bound, Johnson.Bound(instance)) : bound;
    }

    /// <summary>With the deadlines as due dates, a plan meets them all if its largest lateness is 0 or less.</summary>
    private void MeetDeadlines(Search search, Tuning tuning)
    {
        Instance relaxed = search
            .Instance.With(Columns.Due, search.Instance.Orders.Deadline)
            .With(Columns.Deadline, null);
        Search part = search.Step(relaxed with { Objective = Objective.MaxLateness }, goal: 0);
        Run(part, Algorithm.Auto, tuning);
        if (part.Value <= 0)
            search.Offer(part.Best!);
        else if (part.Bound > 0)
            search.RaiseBound(Int128.MaxValue);
    }

    private static void Improve(WorkshopModel model, Search search, Tuning tuning)
    {
        int overtake = model.Instance.Overtake;
        long mostNodes = overtake <= WidestSureOvertake ? MostNodes : tuning.MostArcs / (overtake + 1);
        SequenceGraph? graph = SequenceGraph.Build(model.Instance, mostNodes);
        bool isExact =
            graph is not null
            && (overtake == 0 || Forecast.LeastBytesFor(model, graph) <= search.Budget.MemoryLimit / 2);
        if (!isExact)
            new WideSequenceSearch(model, search, tuning).Run();
        else if (Passes.Begin(model, graph!, search, tuning) is { } passes)
            new ExactSearch(model, passes, search, tuning).Run();
    }
}
