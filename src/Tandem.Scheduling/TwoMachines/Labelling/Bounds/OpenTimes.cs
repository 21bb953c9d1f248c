using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>When each machine is free, counted in the time for which that machine has been open.</summary>
internal readonly record struct OpenTimes(long M1, long M2)
{
    /// <summary>The surrogate time: multiplier × M1's time + (1 − multiplier) × M2's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Surrogate(double multiplier) => M2 - (multiplier * unchecked(M2 - M1));
}
