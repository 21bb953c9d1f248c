using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>Quick seeded draws for a search. They are the same on every machine and runtime.</summary>
internal sealed class Dice(long seed)
{
    private readonly SplitMix64 source = new(seed);

    /// <summary>A whole number from 0 to one less than <paramref name="count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => unchecked((int)(((source.Next() >> 32) * (ulong)count) >> 32));

    /// <summary>Close to an exponential draw with a mean of 1.5, but without a logarithm, whose last bit may vary by machine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Exponential()
    {
        ulong bits = source.Next();
        return BitOperations.LeadingZeroCount(bits) + ((int)(bits & 1023) / 1024.0);
    }
}
