namespace Tandem.Scheduling.Tests;

/// <summary>The model as the manual states it, tried for every choice of machines. It uses none of the solver's code.</summary>
internal static class Enumeration
{
    public static IEnumerable<Machine[]> Choices(IReadOnlyList<Order> orders) =>
        Enumerable
            .Range(0, 1 << orders.Count)
            .Select(bits => Enumerable.Range(0, orders.Count).Select(j => (Machine)((bits >> j) & 1)).ToArray())
            .Where(machines =>
                orders.Select((order, j) => (order.Machine ?? machines[j]) == machines[j]).All(allowed => allowed)
            );

    /// <summary>The completions of every plan that keeps all pins and deadlines.</summary>
    public static IEnumerable<Rational[]> ValidPlans(IReadOnlyList<Order> orders, SolveOptions options) =>
        Choices(orders)
            .Select(machines => Completions(orders, machines, options))
            .Where(ends => !orders.Where((order, j) => ends[j] > order.Deadline).Any());

    public static Rational? Optimum(IReadOnlyList<Order> orders, SolveOptions options) =>
        ValidPlans(orders, options).Min(ends => (Rational?)Value(orders, ends, options.Objective));

    public static Rational[] Completions(
        IReadOnlyList<Order> orders,
        IReadOnlyList<Machine> machines,
        SolveOptions options
    )
    {
        var ends = new Rational[orders.Count];
        (Rational h, Rational c) = (Later(options.M1Ready, 0), Later(options.M2Ready, 0));
        for (int j = 0; j < ends.Length; j++)
        {
            Order order = orders[j];
            if (machines[j] == Machine.M1)
            {
                h = Work(options.M1Closed, Later(h, order.Release), order.Roughing);
                c = Work(options.M2Closed, Later(c, h), order.Finishing);
            }
            else
            {
                c = Work(
                    options.M2Closed,
                    Later(c, order.Release),
                    (order.RoughingM2 ?? order.Roughing) + order.Finishing
                );
            }

            ends[j] = c;
        }

        return ends;
    }

    public static Rational Value(IReadOnlyList<Order> orders, Rational[] ends, Objective objective)
    {
        var dated = orders
            .Zip(ends)
            .Where(pair => pair.First.Due is not null)
            .Select(pair => (pair.First.Weight, Late: pair.Second - pair.First.Due!.Value));
        return objective switch
        {
            Objective.Makespan => ends[^1],
            Objective.WeightedCompletion => Sum(orders.Zip(ends, (order, end) => order.Weight * end)),
            Objective.WeightedTardiness => Sum(dated.Select(order => order.Weight * Later(order.Late, 0))),
            Objective.WeightedLate => Sum(dated.Where(order => order.Late > 0).Select(order => order.Weight)),
            _ => dated.Max(order => order.Late),
        };
    }

    private static Rational Sum(IEnumerable<Rational> terms) =>
        terms.Aggregate(default(Rational), (sum, term) => sum + term);

    private static Rational Later(Rational first, Rational second) => first > second ? first : second;

    // Step by step: books with calendars have small whole times.
    private static Rational Work(IEnumerable<Period>? closed, Rational now, Rational length)
    {
        if (closed is null)
            return now + length;
        foreach (Period period in closed)
        {
            for (; length > 0 && now < period.Start; now += 1)
                length -= 1;
            if (length == 0)
                return now;
            now = Later(now, period.End);
        }

        return now + length;
    }
}
