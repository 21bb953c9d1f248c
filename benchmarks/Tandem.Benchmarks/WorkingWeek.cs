namespace Tandem.Benchmarks;

/// <summary>
/// The same shifts from Monday to Friday, in minutes from a Monday's midnight. The two machines' hours differ but add up
/// to the same 16 a day, so that neither starves the other.
/// </summary>
internal sealed class WorkingWeek(params (int Start, int End)[] shifts)
{
    /// <summary>06:00 to 22:00.</summary>
    public static readonly WorkingWeek OfM1 = new((6 * Hour, 22 * Hour));

    /// <summary>07:00 to 15:00, and 15:30 to 23:30.</summary>
    public static readonly WorkingWeek OfM2 = new((7 * Hour, 15 * Hour), ((15 * Hour) + 30, (23 * Hour) + 30));

    private const int Hour = 60;
    private const int Day = 24 * Hour;

    /// <summary>The times between the shifts, without end.</summary>
    public IEnumerable<Period> Closed()
    {
        long closedSince = 0;
        foreach ((long start, long end) in Open())
        {
            yield return new Period(closedSince, start);
            closedSince = end;
        }
    }

    /// <summary>The first moment by which the machine has been open this long.</summary>
    public long WhenOpenFor(long minutes)
    {
        using IEnumerator<(long Start, long End)> shift = Open().GetEnumerator();
        while (shift.MoveNext() && minutes > shift.Current.End - shift.Current.Start)
            minutes -= shift.Current.End - shift.Current.Start;
        return shift.Current.Start + minutes;
    }

    private IEnumerable<(long Start, long End)> Open()
    {
        for (long day = 0; ; day++)
        {
            bool isWeekend = day % 7 >= 5;
            if (isWeekend)
                continue;
            foreach ((int start, int end) in shifts)
                yield return ((day * Day) + start, (day * Day) + end);
        }
    }
}
