namespace Tandem.Scheduling;

/// <summary>The engine for any shop: several machines, setups, transfers and overtaking (docs/method.md).</summary>
internal sealed class WorkshopEngine : IEngine
{
    public static readonly WorkshopEngine Shared = new();

    private const long MostNodes = 1_000_000;

    public Features Supports { get; } =
        Features
            .Paper.With(Columns.Release, Columns.Due, Columns.Deadline)
            .With(Columns.RoughingSetup, Columns.FinishingSetup, Columns.Transfer)
            .With(Columns.NamingMachines)
            .With(ShopFeatures.DueDateObjective | ShopFeatures.ReadyTimes | ShopFeatures.M1ReadyAfterM2)
            .With(ShopFeatures.Calendars | ShopFeatures.MoreMachines | ShopFeatures.Overtaking);

    public void Run(Search search, Algorithm algorithm, Tuning tuning)
    {
        Instance instance = search.Instance;
        search.Statistics.BeginPass("greedy");
        search.Offer(WorkshopGreedy.Choose(instance));
        search.Offer(PlainRule.Of(instance));

        var model = new WorkshopModel(instance);
        search.RaiseBound(FirstBound(model));
        if (algorithm != Algorithm.Auto || search.IsOver)
            return;
        if (search.Best is null)
            MeetDeadlines(search, tuning);
        if (search.Best is not null && !search.IsOver)
            Improve(model, search, tuning);
    }

    private static Int128 FirstBound(WorkshopModel model)
    {
        var rounding = new Rounding(model);
        Pool[] pools = Pools.Simple(model, rounding);
        if (model.Instance.Overtake > 0)
            return -Limits.TotalSteps;
        return new EarliestTimes(model, SequenceGraph.Build(model.Instance, MostNodes)!, pools).BoundInBookSequence();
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
        if (SequenceGraph.Build(model.Instance, MostNodes) is not { } graph)
            return;
        if (WorkshopSearch.Begin(model, graph, search, tuning) is not { } passes)
            return;
        foreach (int width in WorkshopSearch.Widths(tuning))
        {
            if (!passes.Pass(width))
                return;
        }
    }
}
