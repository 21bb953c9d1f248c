using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The points (time, cost) seen so far that no other dominates, which is to be at or under it in both. They are kept by
/// falling time, and so by rising cost.
/// </summary>
internal sealed class ParetoFront<TCost>
    where TCost : struct, IBinaryInteger<TCost>
{
    // Labels arrive with mostly falling times, so most changes are near the end and move few points.
    private (long Time, TCost Cost)[] points = new (long, TCost)[16];
    private int count;

    public void Clear() => count = 0;

    /// <summary>Adds the point in place of those that it dominates. False if it is dominated itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(long time, TCost cost)
    {
        // Of the points that are no later, the first is the cheapest.
        int noLater = FirstNoLaterThan(time);
        if (noLater < count && points[noLater].Cost <= cost)
            return false;

        // The new point dominates those from start up to end.
        int end = noLater < count && points[noLater].Time == time ? noLater + 1 : noLater;
        int start = noLater;
        while (start > 0 && points[start - 1].Cost >= cost)
            start--;

        // Leave exactly one place where they were.
        if (end != start + 1)
        {
            if (count == points.Length)
                Array.Resize(ref points, 2 * count);
            if (end < count)
                points.AsSpan(end, count - end).CopyTo(points.AsSpan(start + 1));
            count += start + 1 - end;
        }

        points[start] = (time, cost);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstNoLaterThan(long time)
    {
        int low = 0;
        int high = count;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (points[middle].Time > time)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
