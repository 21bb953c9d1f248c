using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>When one machine is closed, in steps. It converts between elapsed time and the machine's open time.</summary>
internal sealed class Calendar
{
    private readonly long[] ends;

    // For each closed period: when it starts, and the open time that has passed by then.
    private readonly SortedTimes starts,
        openBefore;

    /// <summary>Takes one or more periods that are sorted, apart from each other, and at or after time 0.</summary>
    public Calendar(long[] starts, long[] ends)
    {
        long[] open = new long[starts.Length];
        for (int i = 0; i < starts.Length; i++)
            open[i] = i == 0 ? starts[0] : open[i - 1] + starts[i] - ends[i - 1];
        (this.starts, this.ends, openBefore) = (new SortedTimes(starts), ends, new SortedTimes(open));
    }

    public IEnumerable<long> Closings => ends.Select((_, i) => starts[i]);

    /// <summary>Every time at which the machine closes or opens.</summary>
    public long[] Edges => [.. Closings, .. ends];

    /// <summary>The end of the last closed period.</summary>
    public long LastOpening => ends[^1];

    /// <summary>How long the machine has been open between 0 and <paramref name="time"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long OpenTimeAt(long time)
    {
        int last = starts.LastBefore(time);
        return last < 0 ? time : openBefore[last] + Math.Max(time - ends[last], 0);
    }

    /// <summary>When work that may begin at <paramref name="from"/> ends. Work of no length waits for no shift.</summary>
    public long End(long from, long length) => length == 0 ? from : FirstReaching(OpenTimeAt(from) + length);

    /// <summary>When that work really begins: one step before its first step of work ends.</summary>
    public long Start(long from, long length) => length == 0 ? from : End(from, 1) - 1;

    /// <summary>The shift that a time falls in, or before.</summary>
    public WorkingShift ShiftAt(long time) => ShiftAfter(starts.LastBefore(time));

    /// <summary>The shift in which the machine's open time reaches a value.</summary>
    public WorkingShift ShiftReaching(long openTime) => ShiftAfter(openBefore.LastBefore(openTime));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ClosingsBefore(long time) => starts.LastBefore(time) + 1;

    /// <summary>The first moment by which the machine has been open for <paramref name="openTime"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long FirstReaching(long openTime)
    {
        int last = openBefore.LastBefore(openTime);
        return last < 0 ? openTime : ends[last] + openTime - openBefore[last];
    }

    /// <summary>The shift after a closed period, or with −1 the one before the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private WorkingShift ShiftAfter(int period)
    {
        long end = period + 1 < ends.Length ? starts[period + 1] : long.MaxValue;
        return period < 0
            ? WorkingShift.Endless with
            {
                End = end,
            }
            : new WorkingShift(starts[period], ends[period], end, ends[period] - openBefore[period]);
    }
}
