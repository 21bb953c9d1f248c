using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The shop as a <see cref="LagTable"/> sees it: without calendars, and with all times in M2's open time. M1's open time
/// is turned into M2's by a straight line that is never late, so any real plan is at least as slow as it is here.
/// </summary>
internal sealed class LagShop
{
    // The line's slope is a fraction, so times here are in parts of a step.
    private const long FinestScale = 1 << 16;
    private const double SteepestLine = 16;

    private readonly TwoMachineShop shop;
    private readonly long m1Scale;
    private readonly long m1Offset;

    private LagShop(TwoMachineShop shop, long scale, long m1Scale, long m1Offset)
    {
        this.shop = shop;
        Scale = scale;
        this.m1Scale = m1Scale;
        this.m1Offset = m1Offset;
    }

    /// <summary>How many of this shop's units make a step.</summary>
    public long Scale { get; }

    /// <summary>Every lag is a multiple of this.</summary>
    public long LagGrain => Divisors.Gcd([m1Scale, m1Offset], Scale);

    /// <summary>How much more than the real shop's horizon a time here can be. Rounding errors grow with it.</summary>
    public double Stretch => 1 + ((double)m1Scale / Scale);

    public static LagShop Of(LabellingModel model)
    {
        TwoMachineShop shop = model.Shop;
        if (!shop.HasCalendar)
            return new LagShop(shop, scale: 1, m1Scale: 1, m1Offset: 0);

        long scale = FinestScale;
        while (scale > 1 && SteepestLine * scale * model.Relaxation.Horizon > Limits.TotalSteps)
            scale /= 2;
        List<OpenTimes> corners = CornersUpTo(shop, model.Relaxation.M1Horizon);
        long halfway = shop.M1Calendar?.OpenTimeAt(model.Earliest[^1]) / 2 ?? model.Earliest[^1] / 2;
        double slope = Math.Min(BestSlope(corners, halfway), scale == 1 ? 1 : SteepestLine);
        long m1Scale = (long)(slope * scale);
        long m1Offset = corners.Min(corner => (scale * corner.M2) - (m1Scale * corner.M1));
        return new LagShop(shop, scale, m1Scale, m1Offset);
    }

    /// <summary>How much later M2 is free than M1. It is never negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LagAt(OpenTimes open) => unchecked((Scale * open.M2) - (m1Scale * open.M1) - m1Offset);

    public long RoughingOnM1(int order) => m1Scale * shop.RoughingM1[order];

    public long Finishing(int order) => Scale * shop.Finishing[order];

    public long BothOnM2(int order) => Scale * (shop.RoughingM2[order] + shop.Finishing[order]);

    /// <summary>Both machines' open times whenever either opens or closes. In between, both rise evenly.</summary>
    private static List<OpenTimes> CornersUpTo(TwoMachineShop shop, long last)
    {
        long[] times = [0, last, .. shop.M1Calendar?.Edges ?? [], .. shop.M2Calendar?.Edges ?? []];
        Array.Sort(times);
        var clock = new OpenClock(shop);
        List<OpenTimes> corners = [];
        foreach (long time in times.TakeWhile(time => time <= last))
            corners.Add(clock.At(time, time));
        return corners;
    }

    /// <summary>The slope of the line under all corners that is highest at one of M1's times: their lower convex hull's there.</summary>
    private static double BestSlope(List<OpenTimes> corners, long m1Time)
    {
        List<OpenTimes> hull = [];
        foreach (OpenTimes corner in corners)
        {
            if (hull.Count > 0 && corner.M1 == hull[^1].M1)
                continue;
            while (hull.Count >= 2 && Slope(hull[^2], hull[^1]) >= Slope(hull[^1], corner))
                hull.RemoveAt(hull.Count - 1);
            hull.Add(corner);
        }

        if (hull.Count < 2)
            return 1;
        int after = hull.FindIndex(1, corner => corner.M1 >= m1Time);
        return after < 0 ? Slope(hull[^2], hull[^1]) : Slope(hull[after - 1], hull[after]);

        static double Slope(OpenTimes from, OpenTimes to) => (double)(to.M2 - from.M2) / (to.M1 - from.M1);
    }
}
