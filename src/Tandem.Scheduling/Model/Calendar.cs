namespace Tandem.Scheduling;

/// <summary>When one machine is closed, in steps. It converts between elapsed time and the machine's open time.</summary>
internal sealed class Calendar
{
    private readonly long[] starts, ends;

    // The open time that has passed when each closed period starts; strictly rising.
    private readonly long[] openBefore;

    /// <summary>Takes periods that are sorted, apart from each other, and at or after time 0.</summary>
    public Calendar(long[] starts, long[] ends)
    {
        (this.starts, this.ends, openBefore) = (starts, ends, new long[starts.Length]);
        for (int i = 0; i < starts.Length; i++) openBefore[i] = i == 0 ? starts[0] : openBefore[i - 1] + starts[i] - ends[i - 1];
    }

    /// <summary>Every time at which the machine closes or opens.</summary>
    public long[] Edges => [.. starts, .. ends];

    /// <summary>How long the machine has been open between 0 and <paramref name="time"/>.</summary>
    public long OpenTimeAt(long time)
    {
        int last = CountBelow(starts, time) - 1;
        return last < 0 ? time : openBefore[last] + Math.Max(time - ends[last], 0);
    }

    /// <summary>The first moment by which the machine has been open for <paramref name="openTime"/>.</summary>
    private long FirstReaching(long openTime)
    {
        int last = CountBelow(openBefore, openTime) - 1;
        return last < 0 ? openTime : ends[last] + openTime - openBefore[last];
    }

    /// <summary>The last moment at which the machine has been open for no more than <paramref name="openTime"/>.</summary>
    private long LastWithin(long openTime) => FirstReaching(openTime + 1) - 1;

    /// <summary>When work that may begin at <paramref name="from"/> ends. Work of no length waits for no shift.</summary>
    public long End(long from, long length) => length == 0 ? from : FirstReaching(OpenTimeAt(from) + length);

    /// <summary>When that work really begins.</summary>
    public long Start(long from, long length) => length == 0 ? from : LastWithin(OpenTimeAt(from));

    private static int CountBelow(long[] sorted, long value)
    {
        int low = 0, high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) low = middle + 1;
            else high = middle;
        }

        return low;
    }
}
