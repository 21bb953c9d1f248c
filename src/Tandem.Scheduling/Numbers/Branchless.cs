using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// For inner loops in which the processor cannot predict which number is larger. The two must differ by less than 2^63.
/// </summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long first, long second) => unchecked(first - Shortfall(first, second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long first, long second) => unchecked(second + Shortfall(first, second));

    /// <summary>first − second if that is negative, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Shortfall(long first, long second)
    {
        long difference = unchecked(first - second);
        return difference & (difference >> 63);
    }
}
