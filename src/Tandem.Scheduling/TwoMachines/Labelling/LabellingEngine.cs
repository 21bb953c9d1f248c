namespace Tandem.Scheduling;

/// <summary>The engine for two machines in the book's sequence, without setups or transfers.</summary>
internal sealed class LabellingEngine : IEngine
{
    public static readonly LabellingEngine Shared = new();

    public Features Supports { get; } =
        Features
            .Paper.With(Columns.RoughingM2, Columns.Release, Columns.Due, Columns.Deadline, Columns.Machine)
            .With(Columns.Status, Columns.Remaining)
            .With(ShopFeatures.SetUpMachines | ShopFeatures.DueDateObjective | ShopFeatures.Calendars)
            .With(ShopFeatures.ReadyTimes | ShopFeatures.M1ReadyAfterM2);

    public void Run(Search search, Algorithm algorithm, Tuning tuning)
    {
        var shop = new TwoMachineShop(search.Instance);
        search.Statistics.BeginPass("greedy");
        search.Offer(TwoMachineGreedy.Choose(shop));

        var model = new LabellingModel(shop);
        search.RaiseBound(model.FirstBound());
        if (algorithm == Algorithm.Auto && tuning.UseLagModel && search.Goal is null && !search.IsOver)
            LagSearch.RunRelaxed(search, tuning);
        if (algorithm == Algorithm.Auto && !search.IsOver)
            LabellingSearch.Run(model, search, tuning);
    }
}
