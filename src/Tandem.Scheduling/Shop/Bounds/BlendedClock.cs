using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>λ × M1's open time + (1 − λ) × M2's, which rises piecewise linearly with elapsed time.</summary>
internal sealed class BlendedClock
{
    private readonly double[] times, values;

    public BlendedClock(Instance instance, double share)
    {
        long[] edges = [0, .. instance.M1Calendar?.Edges ?? [], .. instance.M2Calendar?.Edges ?? []];
        Array.Sort(edges);
        times = Array.ConvertAll(edges, edge => (double)edge);
        values = Array.ConvertAll(edges, edge =>
            (share * (instance.M1Calendar?.OpenTimeAt(edge) ?? edge)) + ((1 - share) * (instance.M2Calendar?.OpenTimeAt(edge) ?? edge)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double FirstReaching(double value)
    {
        int low = 0, high = values.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (values[middle] < value) low = middle + 1;
            else high = middle;
        }

        if (low == 0) return 0;
        double pace = low == values.Length ? 1 : (times[low] - times[low - 1]) / (values[low] - values[low - 1]);
        return times[low - 1] + ((value - values[low - 1]) * pace);
    }
}
