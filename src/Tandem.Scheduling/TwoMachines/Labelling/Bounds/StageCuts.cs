using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>A limit on each of the eight surrogate times, at one stage. They are all tested at once.</summary>
internal readonly struct StageCuts(ReadOnlySpan<double> multipliers, ReadOnlySpan<double> limits, double tolerance)
{
    private readonly Vector256<double> lowMultipliers = Vector256.Create(multipliers);
    private readonly Vector256<double> highMultipliers = Vector256.Create(multipliers[4..]);
    private readonly Vector256<double> lowLimits = Vector256.Create(limits);
    private readonly Vector256<double> highLimits = Vector256.Create(limits[4..]);

    /// <summary>By how much some surrogate time is over its limit. Under 0 it is slack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Overrun(OpenTimes open)
    {
        var m2 = Vector256.Create((double)open.M2);
        var lag = Vector256.Create((double)unchecked(open.M2 - open.M1));
        Vector256<double> low = m2 - (lowMultipliers * lag) - lowLimits;
        Vector256<double> high = m2 - (highMultipliers * lag) - highLimits;
        var four = Vector256.MaxNative(low, high);
        var two = Vector128.MaxNative(four.GetLower(), four.GetUpper());
        return double.MaxNative(two[0], two[1]) - tolerance;
    }
}
