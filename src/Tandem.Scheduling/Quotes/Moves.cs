namespace Tandem.Scheduling;

/// <summary>Takes back the changes of machine that a quote does not need, since each one disturbs the shop.</summary>
internal static class Moves
{
    /// <summary>Offers a plan that completes the new order no later, with orders put back on their promised machines.</summary>
    public static void TakeBackNeedless(Search search, Step[] promised)
    {
        if (search.Best is null)
            return;
        Step[] promisedByOrder = [.. promised.OrderBy(step => step.Order)];
        Step[] steps = search.Best.ToSteps();
        bool changed = true;
        while (changed)
            changed = Sweep(search, steps, promisedByOrder);
        search.Offer(Assignment.Of(steps), preferOnTie: true);
    }

    /// <summary>Tries each moved order once. True if any went back and there is time for another sweep.</summary>
    private static bool Sweep(Search search, Step[] steps, Step[] promisedByOrder)
    {
        var floor = new ShopFloor(search.Instance);
        var trial = new ShopFloor(search.Instance);
        bool changed = false;
        for (int place = 0; place < steps.Length; place++)
        {
            Step now = steps[place];
            if (now.Order < promisedByOrder.Length && now != promisedByOrder[now.Order])
            {
                if (search.Budget.Check() is not null)
                    return false;
                steps[place] = promisedByOrder[now.Order];
                trial.CopyFrom(floor);
                if (KeepsPromises(search, trial, steps.AsSpan(place)))
                    changed = true;
                else
                    steps[place] = now;
            }

            floor.Do(steps[place]);
        }

        return changed;
    }

    private static bool KeepsPromises(Search search, ShopFloor floor, ReadOnlySpan<Step> rest)
    {
        Instance instance = search.Instance;
        foreach (Step step in rest)
        {
            long completion = floor.Do(step);
            bool isNew = step.Order == instance.Count - 1;
            if (completion > instance.DeadlineOf(step.Order) || (isNew && completion > search.Value))
                return false;
        }

        return true;
    }
}
