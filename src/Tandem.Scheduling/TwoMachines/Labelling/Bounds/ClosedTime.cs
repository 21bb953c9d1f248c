using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Splits a completion time into M2's open time at a fixed pace, which a <see cref="LagTable"/> can charge, and a rest.
/// The rest rises while M2 is closed and falls while it is open. This gives its least value from any time on.
/// </summary>
internal sealed class ClosedTime
{
    private readonly Calendar? calendar;
    private readonly long horizon;

    // Each time at which M2 closes, and then the horizon; and the least rest at that time or any later one.
    private readonly long[] closings;
    private readonly double[] leastRests;

    /// <param name="model">The shop.</param>
    /// <param name="pace">The elapsed time that is charged for a step of open time: 1 or more.</param>
    public ClosedTime(LabellingModel model, double pace)
    {
        calendar = model.Shop.M2Calendar;
        horizon = model.Relaxation.Horizon;
        Pace = pace;
        closings = [.. (calendar?.Closings ?? []).Where(time => time < horizon), horizon];
        leastRests = Array.ConvertAll(closings, RestAt);
        for (int index = closings.Length - 2; index >= 0; index--)
            leastRests[index] = Math.Min(leastRests[index], leastRests[index + 1]);
    }

    public double Pace { get; }

    /// <summary>The least of completion − pace × (M2's open time by then), over all completions from this time on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeastRestFrom(double time)
    {
        if (calendar is null)
            return 0;
        long from = (long)Math.Clamp(time, 0, horizon);
        int next = Math.Min(calendar.ClosingsBefore(from), closings.Length - 1);
        return double.MinNative(RestAt(from), leastRests[next]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double RestAt(long time) => time - (Pace * (calendar?.OpenTimeAt(time) ?? time));
}
