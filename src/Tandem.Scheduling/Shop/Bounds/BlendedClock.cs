using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Both machines' open times at each moment when either opens or closes. Between those moments, any blend of the two
/// rises linearly with elapsed time.
/// </summary>
internal sealed class BlendedClock
{
    private readonly (double Time, double M1, double M2)[] edges;

    public BlendedClock(Calendar? m1, Calendar? m2)
    {
        long[] times = [0, .. m1?.Edges ?? [], .. m2?.Edges ?? []];
        Array.Sort(times);
        edges = Array.ConvertAll(times, time =>
            ((double)time, (double)(m1?.OpenTimeAt(time) ?? time), (double)(m2?.OpenTimeAt(time) ?? time))
        );
    }

    /// <summary>The first moment at which share × M1's open time + (1 − share) × M2's reaches a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double FirstReaching(double share, double value)
    {
        int low = 0,
            high = edges.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (BlendAt(middle) < value)
                low = middle + 1;
            else
                high = middle;
        }

        if (low == 0)
            return 0;
        double pace =
            low == edges.Length ? 1 : (edges[low].Time - edges[low - 1].Time) / (BlendAt(low) - BlendAt(low - 1));
        return edges[low - 1].Time + ((value - BlendAt(low - 1)) * pace);

        double BlendAt(int edge) => (share * edges[edge].M1) + ((1 - share) * edges[edge].M2);
    }
}
