namespace Tandem.Scheduling;

/// <summary>A machine during a <see cref="Replay"/>: when it comes free, and how its closed periods stretch work.</summary>
internal sealed class ReplayedMachine(Machine name, Rational ready, IEnumerable<Period>? closed) : IDisposable
{
    private readonly IEnumerator<Period>? unread = closed?.GetEnumerator();
    private readonly List<Period> periods = [];

    // The latest end among each period and those before it; periods may overlap.
    private readonly List<Rational> closedUntil = [];

    public Machine Name => name;

    public Rational Free { get; set; } = Rational.Max(ready, 0);

    public int LastIndex { get; set; } = -1;

    public string? LastLabel { get; set; }

    /// <summary>When work that may begin at <paramref name="now"/> ends.</summary>
    public Rational EndOf(Rational now, Rational length)
    {
        for (int i = FirstRelevant(now); length > 0 && Has(i) && periods[i].Start < now + length; i++)
        {
            if (periods[i].End <= now)
                continue;
            length -= Rational.Max(periods[i].Start - now, 0);
            now = periods[i].End;
        }

        return now + length;
    }

    public Rational NextOpen(Rational now)
    {
        for (int i = FirstRelevant(now); Has(i) && periods[i].Start <= now; i++)
            now = Rational.Max(now, periods[i].End);
        return now;
    }

    public bool IsOpenJustBefore(Rational time)
    {
        for (int i = FirstRelevant(time); Has(i) && periods[i].Start < time; i++)
        {
            if (periods[i].End >= time)
                return false;
        }

        return true;
    }

    public void Dispose() => unread?.Dispose();

    private int FirstRelevant(Rational time)
    {
        if (unread is null)
            return 0;
        for (bool more = true; more && (periods.Count == 0 || closedUntil[^1] < time); )
            more = Has(periods.Count);
        int low = 0;
        for (int high = periods.Count; low < high; )
        {
            int middle = (low + high) / 2;
            if (closedUntil[middle] < time)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    private bool Has(int index)
    {
        while (unread is not null && index >= periods.Count && unread.MoveNext())
        {
            if (periods.Count == Limits.ClosedPeriods)
                throw new OrderBookException($"The plan runs past the limit of 2,000,000 closed periods of {name}.");
            if (
                unread.Current.End < unread.Current.Start
                || (periods.Count > 0 && unread.Current.Start < periods[^1].Start)
            )
            {
                throw new OrderBookException(
                    $"{name}'s closed periods are out of order; expected them sorted by start, each ending after it starts."
                );
            }

            closedUntil.Add(
                periods.Count == 0 ? unread.Current.End : Rational.Max(closedUntil[^1], unread.Current.End)
            );
            periods.Add(unread.Current);
        }

        return index < periods.Count;
    }
}
