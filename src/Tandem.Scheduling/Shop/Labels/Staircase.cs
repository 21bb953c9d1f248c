using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>The pairs (time, cost) seen so far that no other is at or under in both, by falling time and rising cost.</summary>
internal sealed class Staircase<TCost>
    where TCost : struct, IBinaryInteger<TCost>
{
    // Labels arrive with mostly falling times, so most changes are near the end and move little.
    private (long Time, TCost Cost)[] steps = new (long, TCost)[16];
    private int count;

    public void Clear() => count = 0;

    /// <summary>Adds the pair, unless an earlier one is at or under it in both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(long time, TCost cost)
    {
        int at = 0;
        for (int high = count; at < high; )
        {
            int middle = (at + high) >>> 1;
            if (steps[middle].Time > time)
                at = middle + 1;
            else
                high = middle;
        }

        if (at < count && steps[at].Cost <= cost)
            return false;
        int end = at < count && steps[at].Time == time ? at + 1 : at;
        while (at > 0 && steps[at - 1].Cost >= cost)
            at--;
        if (end != at + 1)
        {
            if (count == steps.Length)
                Array.Resize(ref steps, 2 * count);
            if (end < count)
                steps.AsSpan(end, count - end).CopyTo(steps.AsSpan(at + 1));
            count += at + 1 - end;
        }

        steps[at] = (time, cost);
        return true;
    }
}
