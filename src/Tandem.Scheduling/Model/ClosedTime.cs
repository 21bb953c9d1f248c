namespace Tandem.Scheduling;

/// <summary>Reads a machine's closed periods, which may never end, as far as they can matter.</summary>
internal static class ClosedTime
{
    /// <summary>
    /// The periods, merged and cut to begin at 0 or later, that come before the end of <paramref name="work"/> begun
    /// at <paramref name="from"/>; and that end.
    /// </summary>
    public static (List<Period> Periods, Rational End) Covering(
        IEnumerable<Period>? closed,
        Rational from,
        Rational work,
        Machine machine
    )
    {
        List<Period> periods = [];
        Rational end = from + work;
        Rational? previousStart = null;
        int read = 0;
        foreach (Period period in closed ?? [])
        {
            if (period.End < period.Start || period.Start < previousStart)
            {
                throw new OrderBookException(
                    $"{machine}'s closed period {period.Start} to {period.End} is out of order; expected periods sorted by start, each ending after it starts."
                );
            }

            if (++read > Limits.ClosedPeriods)
            {
                throw new OrderBookException(
                    $"The machines are not open long enough for this work: a plan could run past the limit of 2,000,000 closed periods of {machine}."
                );
            }

            previousStart = period.Start;
            if (period.Start >= end)
                break;
            Rational start = Rational.Max(period.Start, periods.Count > 0 ? periods[^1].End : 0);
            if (period.End <= start)
                continue;
            if (period.End > from)
                end += period.End - Rational.Max(start, from);
            if (periods.Count > 0 && periods[^1].End == start)
                periods[^1] = periods[^1] with { End = period.End };
            else
                periods.Add(new Period(start, period.End));
        }

        return (periods, end);
    }

    /// <summary>Both machines' closed periods, as far as any plan of the orders can reach.</summary>
    public static (List<Period> M1, List<Period> M2) Reachable(OrderSteps orders, SolveOptions options)
    {
        // M1 never waits for M2, so no plan outlasts M1 doing all the work and M2 then doing it all again.
        Rational work = new(orders.TotalWork, orders.StepsPerUnit),
            released = new(orders.LastRelease, orders.StepsPerUnit);
        (List<Period> m1, Rational m1End) = Covering(
            options.M1Closed,
            Rational.Max(options.M1Ready, released),
            work,
            Machine.M1
        );
        return (m1, Covering(options.M2Closed, Rational.Max(options.M2Ready, m1End), work, Machine.M2).Periods);
    }
}
