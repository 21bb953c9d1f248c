namespace Tandem.Scheduling;

/// <summary>Reads a machine's closed periods no further than it is asked about, and checks them on the way.</summary>
internal sealed class CalendarReader(ShopMachine machine) : IDisposable
{
    private readonly IEnumerator<Period> unread = (machine.Closed ?? []).GetEnumerator();

    // What has been read, cut so that no two overlap and none begins before time 0.
    private readonly List<Period> periods = [];
    private Period? next;
    private Rational? previousStart;
    private int taken;
    private int firstRelevant;

    public ShopMachine Machine => machine;

    /// <summary>When work that may begin at <paramref name="from"/> ends. Each call must begin no earlier than the last.</summary>
    public Rational End(Rational from, Rational work)
    {
        Rational end = from + work;
        for (int index = firstRelevant; BeginsBefore(index, end); index++)
        {
            Period closed = periods[index];
            if (closed.End <= from)
                firstRelevant = index + 1;
            else
                end += closed.End - Rational.Max(closed.Start, from);
        }

        return end;
    }

    /// <summary>The periods read so far, with those that touch joined.</summary>
    public List<Period> Merged()
    {
        List<Period> merged = [];
        foreach (Period period in periods)
        {
            if (merged.Count > 0 && merged[^1].End == period.Start)
                merged[^1] = merged[^1] with { End = period.End };
            else
                merged.Add(period);
        }

        return merged;
    }

    public void Dispose() => unread.Dispose();

    private bool BeginsBefore(int index, Rational time)
    {
        while (index >= periods.Count)
        {
            next ??= ReadNext();
            if (next is not { } period || period.Start >= time)
                return false;
            next = null;
            Rational start = Rational.Max(period.Start, periods.Count > 0 ? periods[^1].End : 0);
            if (period.End > start)
                periods.Add(new Period(start, period.End));
        }

        return periods[index].Start < time;
    }

    private Period? ReadNext()
    {
        if (!unread.MoveNext())
            return null;
        Period period = unread.Current;
        if (period.End < period.Start || period.Start < previousStart)
        {
            throw new OrderBookException(
                $"{machine.Id}'s closed period {period.Start} to {period.End} is out of order; "
                    + "expected periods sorted by start, each ending after it starts."
            );
        }

        taken++;
        if (taken > Limits.ClosedPeriods)
        {
            throw new OrderBookException(
                "The machines are not open long enough for this work: "
                    + $"a plan could run past the limit of 2,000,000 closed periods of {machine.Id}."
            );
        }

        previousStart = period.Start;
        return period;
    }
}
