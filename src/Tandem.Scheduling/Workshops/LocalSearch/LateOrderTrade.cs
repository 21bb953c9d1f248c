namespace Tandem.Scheduling;

/// <summary>
/// A guess at a lighter set of late orders than the best plan's: one or two are taken back, and lighter ones given up for
/// them. Taking an order back gains nothing until every other has made room, so a count of late orders gives a search no
/// direction. The tardiness of the orders that are not given up does, and a plan without any is a better plan.
/// </summary>
internal sealed class LateOrderTrade
{
    private const int MostOrders = 2000;
    private const int MostGuesses = 20;

    private readonly Instance instance;
    private readonly Pool pool;
    private readonly Step[] steps;

    // By order.
    private readonly long[] completions;
    private readonly bool[] isGivenUp;

    private readonly List<int> takenBack = [];

    private LateOrderTrade(Instance instance, Pool pool, Assignment best)
    {
        this.instance = instance;
        this.pool = pool;
        steps = best.ToSteps();
        var timetable = new Timetable(instance, best);
        completions = Array.ConvertAll(best.Places(), place => timetable[place].Completion);
        isGivenUp = [.. completions.Select((completion, order) => completion > instance.CountsFrom(order))];
    }

    public static bool Suits(Instance instance) =>
        instance is { Objective: Objective.WeightedLate, Count: <= MostOrders };

    /// <summary>Null if the pool has no room for any trade that was tried. The plan must have a late order of some weight.</summary>
    public static LateOrderTrade? Guess(Instance instance, Pool pool, Assignment best, Dice dice)
    {
        for (int guess = 0; guess < MostGuesses; guess++)
        {
            var trade = new LateOrderTrade(instance, pool, best);
            if (trade.Choose(dice))
                return trade;
        }

        return null;
    }

    /// <summary>The instance in which only the orders that are not given up have due dates, and tardiness counts.</summary>
    public Instance AsTardiness()
    {
        long[] due = [.. instance.Orders.Due!.Select((date, order) => isGivenUp[order] ? OrderSteps.Blank : date)];
        return instance with
        {
            Orders = instance.Orders.With(Columns.Due, due),
            Objective = Objective.WeightedTardiness,
        };
    }

    /// <summary>The best plan, with the orders taken back at their due dates and those given up at the end.</summary>
    public Assignment Rearranged() =>
        Assignment.Of([
            .. steps.OrderBy(step =>
                isGivenUp[step.Order]
                    ? long.MaxValue
                    : Math.Min(completions[step.Order], instance.CountsFrom(step.Order))
            ),
        ]);

    /// <summary>Makes the guess. False if even the pool has no room for it.</summary>
    private bool Choose(Dice dice)
    {
        long[] weights = instance.Orders.Weight;
        List<int> late =
        [
            .. Enumerable.Range(0, instance.Count).Where(order => isGivenUp[order] && weights[order] > 0),
        ];
        for (int count = 1 + dice.Below(2); count > 0 && late.Count > 0; count--)
        {
            int order = late[dice.Below(late.Count)];
            late.Remove(order);
            takenBack.Add(order);
            isGivenUp[order] = false;
        }

        // As in Moore and Hodgson's rule: where the pool is tightest, give up much work for little weight.
        long weightToSpare = takenBack.Sum(order => weights[order]) - 1;
        while (true)
        {
            (int[] upToTightest, double overload) = Tightest();
            int[] affordable = Array.FindAll(upToTightest, order => weights[order] <= weightToSpare);
            if (affordable.Length == 0)
                return overload <= 0;
            int chosen = affordable.MaxBy(order => (8 + dice.Below(8)) * pool.WorkOf(order) / (weights[order] + 1e-9));
            isGivenUp[chosen] = true;
            weightToSpare -= weights[chosen];
        }
    }

    /// <summary>
    /// The pool does the orders that are not given up, by due date. Finds where its load is furthest over what a due date
    /// allows, from the first order taken back on, and returns the other orders up to there.
    /// </summary>
    private (int[] Orders, double Overload) Tightest()
    {
        int[] byDue =
        [
            .. Enumerable
                .Range(0, instance.Count)
                .Where(order => !isGivenUp[order] && instance.CountsFrom(order) != OrderSteps.Blank)
                .OrderBy(instance.CountsFrom),
        ];
        (int Count, double Overload) tightest = (0, double.NegativeInfinity);
        bool isAffected = false;
        double load = 0;
        foreach ((int before, int order) in byDue.Index())
        {
            load += pool.WorkOf(order);
            isAffected |= takenBack.Contains(order);
            double overload = load - pool.HighestLoad(order, instance.CountsFrom(order));
            if (isAffected && overload > tightest.Overload)
                tightest = (before + 1, overload);
        }

        return ([.. byDue[..tightest.Count].Except(takenBack)], tightest.Overload);
    }
}
