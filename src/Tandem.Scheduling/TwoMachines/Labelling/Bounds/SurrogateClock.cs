using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Turns a surrogate time back into elapsed time when the machines have calendars. It holds both machines' open times at
/// each moment when either opens or closes. Between those moments, any surrogate time rises linearly.
/// </summary>
internal sealed class SurrogateClock
{
    private readonly (double Time, double M1Open, double M2Open)[] edges;

    private SurrogateClock(Calendar? m1, Calendar? m2)
    {
        long[] times = [0, .. m1?.Edges ?? [], .. m2?.Edges ?? []];
        Array.Sort(times);
        edges = Array.ConvertAll(times, time => ((double)time, OpenTime(m1, time), OpenTime(m2, time)));

        static double OpenTime(Calendar? calendar, long time) => calendar?.OpenTimeAt(time) ?? time;
    }

    /// <summary>Null if neither machine ever closes, so that open time is elapsed time.</summary>
    public static SurrogateClock? Of(TwoMachineShop shop) =>
        shop.HasCalendar ? new SurrogateClock(shop.M1Calendar, shop.M2Calendar) : null;

    /// <summary>The first moment at which multiplier × M1's open time + (1 − multiplier) × M2's reaches a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double FirstReaching(double multiplier, double value)
    {
        int low = 0;
        int high = edges.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (SurrogateAt(middle) < value)
                low = middle + 1;
            else
                high = middle;
        }

        if (low == 0)
            return 0;

        // Interpolate from the last edge under the value. After the last edge of all, both machines stay open.
        int before = low - 1;
        double pace = 1;
        if (low < edges.Length)
            pace = (edges[low].Time - edges[before].Time) / (SurrogateAt(low) - SurrogateAt(before));
        return edges[before].Time + ((value - SurrogateAt(before)) * pace);

        double SurrogateAt(int edge) => (multiplier * edges[edge].M1Open) + ((1 - multiplier) * edges[edge].M2Open);
    }
}
