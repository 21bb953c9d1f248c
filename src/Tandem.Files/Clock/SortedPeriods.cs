namespace Tandem.Files;

/// <summary>Combines sequences of periods that are sorted by their start. They may be endless, so all is done lazily.</summary>
internal static class SortedPeriods
{
    public static IEnumerable<Period> Merged(IEnumerable<Period> first, IEnumerable<Period> second)
    {
        using IEnumerator<Period> waiting = second.GetEnumerator();
        bool isWaiting = waiting.MoveNext();
        foreach (Period period in first)
        {
            for (; isWaiting && waiting.Current.Start < period.Start; isWaiting = waiting.MoveNext())
                yield return waiting.Current;
            yield return period;
        }

        for (; isWaiting; isWaiting = waiting.MoveNext())
            yield return waiting.Current;
    }

    /// <summary>Makes one of periods that touch or overlap, and cuts off all before <paramref name="since"/>.</summary>
    public static IEnumerable<Period> Joined(IEnumerable<Period> periods, Rational since)
    {
        var current = new Period(since, since);
        foreach (Period period in periods)
        {
            if (period.Start <= current.End)
            {
                current = current with { End = Rational.Max(current.End, period.End) };
                continue;
            }

            if (current.End > current.Start)
                yield return current;
            current = period;
        }

        if (current.End > current.Start)
            yield return current;
    }

    /// <summary>What is left of the periods outside the holes. Both must be joined, and the holes must end.</summary>
    public static IEnumerable<Period> Without(IEnumerable<Period> periods, IEnumerable<Period> holes)
    {
        var ahead = new Queue<Period>(holes);
        foreach (Period period in periods)
        {
            Rational start = period.Start;
            while (ahead.Count > 0 && ahead.Peek().Start < period.End)
            {
                Period hole = ahead.Peek();
                if (hole.Start > start)
                    yield return new Period(start, hole.Start);
                start = Rational.Max(start, hole.End);

                // It may cut into the next period too.
                if (hole.End > period.End)
                    break;
                ahead.Dequeue();
            }

            if (start < period.End)
                yield return new Period(start, period.End);
        }
    }
}
