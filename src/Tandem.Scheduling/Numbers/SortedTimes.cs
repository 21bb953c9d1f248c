using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Rising times from 0 on, with an index of equal buckets. A search looks up a calendar several times for each label, and
/// shifts are so regular that a bucket leaves one or two candidates.
/// </summary>
internal sealed class SortedTimes
{
    private readonly long[] times;
    private readonly int[] firstInBucket;
    private readonly int bucketBits;

    public SortedTimes(long[] times)
    {
        this.times = times;
        while (times[^1] >> bucketBits > 4L * times.Length)
            bucketBits++;
        firstInBucket = new int[(times[^1] >> bucketBits) + 2];
        foreach (long time in times)
            firstInBucket[(time >> bucketBits) + 1]++;
        for (int bucket = 1; bucket < firstInBucket.Length; bucket++)
            firstInBucket[bucket] += firstInBucket[bucket - 1];
    }

    public long this[int index] => times[index];

    /// <summary>The position of the last time before the given one, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastBefore(long time)
    {
        int bucket = (int)Math.Clamp(time >> bucketBits, 0, firstInBucket.Length - 2);
        int low = firstInBucket[bucket],
            high = firstInBucket[bucket + 1];
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (times[middle] < time)
                low = middle + 1;
            else
                high = middle;
        }

        return low - 1;
    }
}
