using System.Runtime.CompilerServices;

namespace Tandem.Research;

/// <summary>
/// Algorithms DP(C) and DP(WC), which join optimal modules across M2's idle times. The paper's g(m, i) is the best value
/// of orders i to n alone, with order i roughed on machine m.
/// </summary>
/// <remarks>
/// Going from i = n down to 1, the modules that begin at i are built, used for g(m, i) and dropped. Equations 5 and 6
/// read only g(1, ·), so m = 2 is needed for the first order alone.
/// </remarks>
internal sealed class PartialSchedules(Search search, ModuleTable table)
{
    private readonly OrderSteps orders = search.Instance.Orders;
    private readonly int count = search.Instance.Count;

    // g(1, i). The last entry, of value 0, is the initial condition g(m, n + 1).
    private Schedule[] startingOnM1 = [];

    /// <summary>Hands the optimum to the search, first as a bound and then as a plan. False if a limit stopped it.</summary>
    public bool Solve()
    {
        bool fits = table.Reserve((count + 1L) * Unsafe.SizeOf<Schedule>());
        if (!fits)
            return false;

        startingOnM1 = new Schedule[count + 1];
        long remainingWeight = 0;
        for (int first = count - 1; first >= 0; first--)
        {
            remainingWeight += orders.Weight[first];
            Schedule? best = BestFrom(Machine.M1, first, remainingWeight);
            if (best is null)
                return false;
            startingOnM1[first] = best.Value;
        }

        Schedule? startingOnM2 = BestFrom(Machine.M2, 0, remainingWeight);
        if (startingOnM2 is not { } onM2)
            return false;

        // The target value. A tie goes to M2, as in Proposition 2.1.
        bool startsOnM2 = onM2.Value <= startingOnM1[0].Value;
        Schedule optimum = startsOnM2 ? onM2 : startingOnM1[0];
        search.RaiseBound(optimum.Value);
        return OfferPlan(startsOnM2 ? Machine.M2 : Machine.M1, optimum);
    }

    /// <summary>The recurrence formula for g: the best over every last order and every module that ends with it.</summary>
    private Schedule? BestFrom(Machine firstMachine, int first, long remainingWeight)
    {
        bool isMakespan = search.Instance.Objective == Objective.Makespan;
        var best = new Schedule(Int128.MaxValue, 0, 0, 0);
        long weightAfterModule = remainingWeight;
        table.Start(firstMachine, first);
        for (int last = first; last < count; last++)
        {
            if (last > first)
            {
                bool isExtended = table.Extend();
                if (!isExtended)
                    return null;
            }

            weightAfterModule -= orders.Weight[last];

            // M2 idles before the next module only if l < a_{j+1}. The virtual order n + 1 has a = +∞.
            bool endsBook = last == count - 1;
            long lagLimit = endsBook ? long.MaxValue : orders.Roughing[last + 1];
            Int128 rest = startingOnM1[last + 1].Value;
            foreach (ModuleCell module in table.WithLagUnder(lagLimit))
            {
                Int128 value = isMakespan
                    ? module.Value + (endsBook ? module.Lag : 0) + rest // Equation 5
                    : module.Value + rest + Math.BigMul(weightAfterModule, module.Load); // Equation 6
                if (value < best.Value)
                    best = new Schedule(value, last, module.Load, module.Lag);
            }
        }

        return best;
    }

    /// <summary>Traces the schedule's modules one after another. False if a limit stopped it.</summary>
    private bool OfferPlan(Machine firstMachine, Schedule schedule)
    {
        var machines = new Machine[count];
        int first = 0;
        while (first < count)
        {
            bool isTraced = table.Trace(firstMachine, first, schedule.Last, schedule.Load, schedule.Lag, machines);
            if (!isTraced)
                return false;

            // M2 idles only while it waits for M1, so every later module starts on M1.
            first = schedule.Last + 1;
            firstMachine = Machine.M1;
            schedule = startingOnM1[first];
        }

        search.Offer(machines);
        return true;
    }

    /// <summary>A partial schedule: its value g, and the last order, load and lag of its first module.</summary>
    private readonly record struct Schedule(Int128 Value, int Last, long Load, long Lag);
}
