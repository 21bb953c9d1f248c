namespace Tandem.Scheduling.Tests;

/// <summary>A plain dynamic program over every lag c − h of the paper's model, for books too long to enumerate.</summary>
internal static class UnbandedTable
{
    public static Rational Optimum(IReadOnlyList<Order> orders, Objective objective)
    {
        long[] weights =
        [
            .. orders.Select(
                (order, j) =>
                    objective == Objective.Makespan ? (j == orders.Count - 1 ? 1 : 0) : (long)order.Weight.Numerator
            ),
        ];
        Dictionary<long, long> costByLag = new() { [0] = 0 };
        for (int j = 0; j < orders.Count; j++)
        {
            // Each step that c advances delays this order and all later ones.
            long a = (long)orders[j].Roughing.Numerator,
                b = (long)orders[j].Finishing.Numerator,
                delayed = weights[j..].Sum();
            Dictionary<long, long> next = [];
            foreach ((long lag, long cost) in costByLag)
            {
                if (orders[j].Machine != Machine.M2)
                    Keep(Math.Max(lag - a, 0) + b, cost + (delayed * (Math.Max(a - lag, 0) + b)));
                if (orders[j].Machine != Machine.M1)
                    Keep(lag + a + b, cost + (delayed * (a + b)));
            }

            costByLag = next;

            void Keep(long lag, long cost) => next[lag] = Math.Min(next.GetValueOrDefault(lag, long.MaxValue), cost);
        }

        return costByLag.Values.Min();
    }
}
