namespace Tandem.Scheduling;

/// <summary>A machine during a <see cref="Replay"/>: when it comes free, and how its closed periods stretch work.</summary>
internal sealed class ReplayedMachine(ShopMachine machine) : IDisposable
{
    private readonly IEnumerator<Period>? unread = machine.Closed?.GetEnumerator();
    private readonly List<Period> periods = [];

    // The latest end among each period and those before it; periods may overlap.
    private readonly List<Rational> closedUntil = [];

    public Machine Name => machine.Id;

    public Rational Free { get; set; } = Rational.Max(machine.Ready, 0);

    public int LastPlace { get; set; } = -1;

    public string? LastLabel { get; set; }

    /// <summary>The family and the name of its last task.</summary>
    public (string? Family, string? Task) Tooling { get; set; }

    /// <summary>The one order that it is set up for at time 0, if that has no family.</summary>
    public int? SetUpForOrder { get; set; }

    /// <summary>When its running task goes on, and how much of that is left.</summary>
    public (Rational From, Rational Length) Running { get; set; }

    /// <summary>When work that may begin at <paramref name="now"/> ends.</summary>
    public Rational EndOf(Rational now, Rational length)
    {
        for (int index = FirstRelevant(now); length > 0 && Has(index); index++)
        {
            Period closed = periods[index];
            if (closed.Start >= now + length)
                break;
            if (closed.End <= now)
                continue;
            length -= Rational.Max(closed.Start - now, 0);
            now = closed.End;
        }

        return now + length;
    }

    public Rational NextOpen(Rational now)
    {
        for (int index = FirstRelevant(now); Has(index) && periods[index].Start <= now; index++)
            now = Rational.Max(now, periods[index].End);
        return now;
    }

    public bool IsOpenJustBefore(Rational time)
    {
        for (int index = FirstRelevant(time); Has(index) && periods[index].Start < time; index++)
        {
            if (periods[index].End >= time)
                return false;
        }

        return true;
    }

    public void Dispose() => unread?.Dispose();

    /// <summary>The first period that, or one before which, lasts until the time.</summary>
    private int FirstRelevant(Rational time)
    {
        if (unread is null)
            return 0;
        bool hasMore = true;
        while (hasMore && (periods.Count == 0 || closedUntil[^1] < time))
            hasMore = Has(periods.Count);

        int low = 0;
        int high = periods.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (closedUntil[middle] < time)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    /// <summary>Whether there is a period at this position, which is read if it has not been.</summary>
    private bool Has(int index)
    {
        while (unread is not null && index >= periods.Count && unread.MoveNext())
        {
            Period period = unread.Current;
            if (periods.Count == Limits.ClosedPeriods)
                throw new OrderBookException($"The plan runs past the limit of 2,000,000 closed periods of {Name}.");
            if (period.End < period.Start || (periods.Count > 0 && period.Start < periods[^1].Start))
            {
                throw new OrderBookException(
                    $"{Name}'s closed periods are out of order; expected them sorted by start, each ending after it starts."
                );
            }

            closedUntil.Add(periods.Count == 0 ? period.End : Rational.Max(closedUntil[^1], period.End));
            periods.Add(period);
        }

        return index < periods.Count;
    }
}
