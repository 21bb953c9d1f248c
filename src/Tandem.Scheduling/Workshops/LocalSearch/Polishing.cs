namespace Tandem.Scheduling;

/// <summary>
/// Treats a plan's sequence as a book's, and looks for the best plan within a few places of it by a labelling pass. That
/// changes sequence and machines together. It goes on around each better plan, so an order can travel further than one pass allows.
/// </summary>
internal sealed class Polishing(Search search, Tuning tuning, Dice dice)
{
    private const int NarrowOvertake = 3;
    private const int MostPasses = 4;
    private const int MostOrdersInAllPasses = 3000;
    private const long MostNodes = 100_000;
    private const long LabelsPerPass = 40_000;

    private readonly Instance instance = search.Instance;

    private (Assignment Plan, Int128 Value)? latest;

    /// <summary>The last plan met that is as good as the search's best. To go on from it lets a search drift among equals.</summary>
    public Assignment Latest => latest?.Value == search.Value ? latest.Value.Plan : search.Best!;

    /// <summary>Offers the plan and all that it leads to.</summary>
    public void Run(Assignment plan)
    {
        Offer(plan);
        int passes = Math.Clamp(MostOrdersInAllPasses / instance.Count, 1, MostPasses);
        for (int pass = 0; pass < passes && !search.IsOver && BetterNear(plan) is { } better; pass++)
        {
            plan = better;
            Offer(plan);
        }
    }

    private void Offer(Assignment plan)
    {
        search.Offer(plan);
        if (PlanValue.IfValid(instance, plan) == search.Value)
            latest = (plan, search.Value);
    }

    private Assignment? BetterNear(Assignment plan)
    {
        int[] sequence = Array.ConvertAll(plan.ToSteps(), step => step.Order);
        Instance around = instance with { Orders = instance.Orders.InSequence(sequence) };
        SequenceGraph? graph = null;
        for (int overtake = Math.Min(NarrowOvertake, instance.Overtake); graph is null; overtake--)
        {
            around = around with { Overtake = overtake };
            graph = SequenceGraph.Build(around, MostNodes);
        }

        Search part = search.Step(around);
        var model = new WorkshopModel(around);
        if (!part.Offer(plan with { Sequence = null }) || Passes.Begin(model, graph, part, tuning) is not { } passes)
            return null;

        Int128 before = part.Value;
        passes.MayTakePlace = (order, place) => Math.Abs(sequence[order] - place) <= instance.Overtake;
        int width = (int)Math.Clamp(2 * LabelsPerPass / model.Count / model.Machines.Length, 4, 1024);
        passes.Run(width, Ranking.BestFirstFor(model)[dice.Below(2)]);
        if (part.Value == before)
            return null;
        return Assignment.Of([.. part.Best!.ToSteps().Select(step => step with { Order = sequence[step.Order] })]);
    }
}
