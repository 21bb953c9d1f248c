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

    /// <summary>
    /// Replaces each of some rising values by the first moment at which multiplier × M1's open time + (1 − multiplier) ×
    /// M2's reaches it, less a tolerance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToElapsed(double multiplier, Span<double> values, double tolerance)
    {
        int next = FirstEdgeReaching(multiplier, values[0]);
        int point = 0;
        while (point < values.Length)
        {
            // Interpolate from the last edge under the value. After the last edge of all, both machines stay open.
            int before = Math.Max(next - 1, 0);
            double from = SurrogateAt(multiplier, before);
            double until = next < edges.Length ? SurrogateAt(multiplier, next) : double.PositiveInfinity;
            double pace = next == edges.Length ? 1 : 0;
            if (next < edges.Length && until > from)
                pace = (edges[next].Time - edges[before].Time) / (until - from);
            for (; point < values.Length && values[point] <= until; point++)
                values[point] = edges[before].Time + ((values[point] - from) * pace) - tolerance;

            // Points may lie many shifts apart.
            next++;
            if (point < values.Length && next < edges.Length && SurrogateAt(multiplier, next) < values[point])
                next = FirstEdgeReaching(multiplier, values[point]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstEdgeReaching(double multiplier, double value)
    {
        int low = 0;
        int high = edges.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (SurrogateAt(multiplier, middle) < value)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SurrogateAt(double multiplier, int edge) =>
        (multiplier * edges[edge].M1Open) + ((1 - multiplier) * edges[edge].M2Open);
}
