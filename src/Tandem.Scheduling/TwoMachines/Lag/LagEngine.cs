namespace Tandem.Scheduling;

/// <summary>The engine for the paper's model, with pins, and with M2 coming free no earlier than M1.</summary>
internal sealed class LagEngine : IEngine
{
    public static readonly LagEngine Shared = new();

    // Due dates change nothing under the two objectives that it takes, nor does a machine's tooling without setups.
    public Features Supports { get; } =
        Features
            .Paper.With(Columns.Machine, Columns.Due, Columns.Status, Columns.Remaining)
            .With(ShopFeatures.ReadyTimes | ShopFeatures.SetUpMachines);

    public void Run(Search search, Algorithm algorithm, Tuning tuning)
    {
        var shop = new TwoMachineShop(search.Instance);
        search.Statistics.BeginPass("greedy");
        Machine[] greedy = TwoMachineGreedy.Choose(shop);
        search.Offer(greedy);

        var model = LagModel.Of(shop, tuning.Reduce);
        search.RaiseBound(LagSearch.FirstBound(model, tuning));
        if (algorithm == Algorithm.Auto)
            LagSearch.Run(model, greedy, search, tuning);
    }
}
