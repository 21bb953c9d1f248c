namespace Tandem.Scheduling;

/// <summary>
/// After a search, looks among the plans of the same value for the one that <see cref="Preferences"/> puts first. Its
/// passes are the workshop's, with the tie cost as one more coordinate of a label. They do a fixed amount of work.
/// </summary>
internal sealed class TieBreak
{
    // On two machines, a book this short gets passes wide enough to try everything.
    private const int ShortBook = 30;
    private const int WidestForShortBook = 1 << 18;
    private const int LongestBook = 50_000;
    private const long MostNodes = 200_000;

    // Labels in one pass, times machines. A steady plan is worth more work than a little less tardiness.
    private const long LabelsWithPrevious = 800_000;
    private const long LabelsWithoutPrevious = 10_000;
    private const long MostOrdersRetimed = 20_000_000;

    // One pass ranks labels by their tie cost, and one by their chance of reaching the value at all.
    private static readonly double[] TieWeights = [1000, 0.01];

    private readonly Search search;
    private readonly Search work;
    private readonly Instance instance;
    private readonly PreviousPlan? previous;
    private readonly Preferences preferences;
    private readonly bool isFixedByPrevious;
    private readonly int fewestChanges;
    private Preferences.Standing standing;

    private TieBreak(Search search, PreviousPlan? previous, Budget budget)
    {
        this.search = search;
        this.previous = previous;
        instance = search.Instance;
        work = new Search(instance, budget) { Statistics = search.Statistics };
        preferences = new Preferences(instance, previous);
        standing = preferences.Of(search.Best!);

        // Without new orders only one plan changes nothing. That was offered first, so if it lost, something must change.
        isFixedByPrevious =
            previous is not null && Enumerable.Range(0, instance.Count).All(order => previous[order] is not null);
        fewestChanges = isFixedByPrevious ? 1 : 0;
    }

    public static void Run(Search search, Tuning tuning)
    {
        PreviousPlan? previous = search.Previous;
        if (search.Best is null || !tuning.BreakTies || (previous is null && search.Instance.Orders.Due is null))
            return;

        // A search that used up its time has most likely wandered far from the previous plan, so that is worth a little more.
        Budget budget = previous is null ? search.Budget : search.Budget.WithGrace();
        if (budget.Check() is null)
            new TieBreak(search, previous, budget).Improve(tuning);
    }

    private bool CannotBeBeaten =>
        instance.Orders.Due is null
            ? standing.Changes <= fewestChanges
            : standing.Changes == 0
                && (isFixedByPrevious || (standing.Tardiness == 0 && instance.Objective == Objective.Makespan));

    private void Improve(Tuning tuning)
    {
        if (!CannotBeBeaten && !SearchByPasses(tuning) && previous is not null)
            TakeBackChanges(previous);
    }

    private void Consider(Assignment plan)
    {
        if (PlanValue.IfValid(instance, plan) is not { } value || value > search.Value)
            return;
        Preferences.Standing candidate = preferences.Of(plan);
        if (value == search.Value && !candidate.IsBetterThan(standing))
            return;
        search.Offer(plan, preferOnTie: true);
        standing = candidate;
    }

    /// <summary>True if no better plan is left.</summary>
    private bool SearchByPasses(Tuning tuning)
    {
        if (instance.Count > LongestBook || SequenceGraph.Build(instance, MostNodes) is not { } graph)
            return false;

        // To a planner no two machines are the same: moving an order to its twin is a change.
        var model = new WorkshopModel(instance, findsTwins: previous is null);
        if (!work.Fits(Forecast.LeastBytesFor(model, graph)))
            return false;
        work.Offer(search.Best!);
        var rounding = new Rounding(model);
        var forecast = new Forecast(model, graph, rounding, Pools.Tuned(model, rounding, work));

        long labels = previous is null ? LabelsWithoutPrevious : LabelsWithPrevious;
        bool isShort = instance.Count <= ShortBook && model.Machines.Length == 2;
        int widest = isShort ? WidestForShortBook : (int)Math.Max(labels / instance.Count / model.Machines.Length, 4);
        double typicalCost = instance.IsBottleneck ? instance.TypicalWork : 1 + ((double)search.Value / instance.Count);
        for (int width = Math.Min(64, widest); forecast.Prepare(work, width); width = Math.Min(8 * width, widest))
        {
            foreach (double tieWeight in TieWeights)
            {
                preferences.Highest = preferences.CostOf(standing);
                preferences.RankPerUnit = tieWeight * typicalCost / preferences.TypicalCost;
                var outlook = new Outlook(forecast, search.Value + 1, Ranking.BestFirstFor(model)[0]);
                var pass = new WorkshopPass(outlook, work, tuning, width, preferences);
                Int128 value = search.Value;
                if (!pass.Run())
                    return false;
                if (pass.Found is not null)
                    Consider(pass.Found);
                if (CannotBeBeaten || (pass.TriedEverything && search.Value == value))
                    return true;
            }

            if (width == widest)
                break;
        }

        return false;
    }

    /// <summary>Puts each order that changed machine back, one at a time, where that costs nothing.</summary>
    private void TakeBackChanges(PreviousPlan previous)
    {
        Step[] steps = search.Best!.ToSteps();
        long retimed = 0;
        for (int place = 0; place < steps.Length && retimed < MostOrdersRetimed; place++)
        {
            Step step = steps[place];
            if (previous[step.Order] is not { } line || !SteadyPlan.MayKeep(instance, step.Order, line))
                continue;
            steps[place] = new Step(step.Order, line.Machine, line.FinishingMachine);
            if (steps[place] == step)
                continue;

            var plan = Assignment.Of(steps);
            Consider(plan);
            if (search.Best != plan)
                steps[place] = step;
            retimed += steps.Length;
            if (work.Spend(8L * steps.Length))
                return;
        }
    }
}
