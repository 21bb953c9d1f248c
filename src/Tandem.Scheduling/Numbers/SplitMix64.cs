using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The SplitMix64 generator of Steele, Lea and Flood. <see cref="Random"/> does not promise the same numbers for a seed in
/// every version of .NET; this does.
/// </summary>
internal sealed class SplitMix64(long seed)
{
    private ulong state = unchecked((ulong)seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        unchecked
        {
            state += 0x9E3779B97F4A7C15;
            ulong mixed = state;
            mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
            return mixed ^ (mixed >> 31);
        }
    }

    /// <summary>A new generator, seeded with this one's next number.</summary>
    public SplitMix64 Split() => new(unchecked((long)Next()));

    /// <summary>A whole number from <paramref name="min"/> to <paramref name="max"/>, both included, each equally likely.</summary>
    public long Between(long min, long max)
    {
        // The high half of draw × count, rejecting the few draws that would favour some results (Lemire's method).
        ulong count = (ulong)(max - min) + 1;
        while (true)
        {
            ulong high = Math.BigMul(Next(), count, out ulong low);
            if (low >= count || low >= unchecked(0 - count) % count)
                return min + (long)high;
        }
    }
}
