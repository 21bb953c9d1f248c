using System.Runtime.CompilerServices;

namespace Tandem.Research;

/// <summary>
/// Algorithms DP(C) and DP(WC), which join optimal modules across M2's idle times. g(m, i) is the best value of orders
/// i to n alone, with order i roughed on machine m.
/// </summary>
/// <remarks>
/// Going from i = n down to 1, the modules that begin at i are built, used for g(m, i) and dropped. Equations 5 and 6
/// read only g(1, ·), so m = 2 is needed for the first order alone.
/// </remarks>
internal sealed class PartialSchedules(Search search, ModuleTable table)
{
    private readonly OrderSteps orders = search.Instance.Orders;
    private readonly int n = search.Instance.Count;

    // g(1, i). The last entry, of value 0, is the initial condition g(m, n + 1).
    private Choice[] g1 = [];

    /// <summary>Hands the optimum to the search, first as a bound and then as a plan. False if a limit stopped it.</summary>
    public bool Solve()
    {
        if (!table.Reserve((n + 1L) * Unsafe.SizeOf<Choice>()))
            return false;
        g1 = new Choice[n + 1];
        long weight = 0;
        for (int i = n - 1; i >= 0; i--)
        {
            weight += orders.Weight[i];
            if (G(Machine.M1, i, weight) is not { } choice)
                return false;
            g1[i] = choice;
        }

        // The target value. A tie goes to M2, as in Proposition 2.1.
        if (G(Machine.M2, 0, weight) is not { } g2)
            return false;
        (Machine m, Choice best) = g2.G <= g1[0].G ? (Machine.M2, g2) : (Machine.M1, g1[0]);
        search.RaiseBound(best.G);

        var machines = new Machine[n];
        for (int i = 0; i < n; i = best.J + 1, m = Machine.M1, best = g1[i])
        {
            if (!table.Trace(m, i, best.J, best.H, best.L, machines))
                return false;
        }

        search.Offer(machines);
        return true;
    }

    /// <summary>The recurrence formula: the least g over every last order j and every module of orders i to j.</summary>
    private Choice? G(Machine m, int i, long weightFromI)
    {
        bool isMakespan = search.Instance.Objective == Objective.Makespan;
        var best = new Choice(Int128.MaxValue, 0, 0, 0);
        long weightAfterJ = weightFromI;
        table.Start(m, i);
        for (int j = i; j < n; j++)
        {
            if (j > i && !table.Extend())
                return null;
            weightAfterJ -= orders.Weight[j];

            // M2 idles before the next module only if l < a_{j+1}. The virtual order n + 1 has a = +∞.
            bool isLast = j == n - 1;
            foreach ((long h, long l, Int128 f) in table.WithLagUnder(isLast ? long.MaxValue : orders.Roughing[j + 1]))
            {
                Int128 g = isMakespan
                    ? f + (isLast ? l : 0) + g1[j + 1].G // Equation 5
                    : f + g1[j + 1].G + Math.BigMul(weightAfterJ, h); // Equation 6
                if (g < best.G)
                    best = new Choice(g, j, h, l);
            }
        }

        return best;
    }

    /// <summary>A value of g, and the first module of the partial schedule that has it.</summary>
    private readonly record struct Choice(Int128 G, int J, long H, long L);
}
