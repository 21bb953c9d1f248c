using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The shop model's bounds all conserve work: for a share λ, the blend λ·h + (1 − λ)·c of the machines' open times grows
/// with each order by at least the lesser of its two machines' amounts. This class holds the shares and that arithmetic.
/// It is in doubles; <see cref="Tolerance"/> covers their rounding.
/// </summary>
internal sealed class Blends
{
    // The best share is the break-even point of the marginal order, and M2 seldom roughs more than half of the orders.
    private static readonly double[] Quantiles = [0.04, 0.12, 0.2, 0.28, 0.36, 0.46, 0.7];

    private readonly Instance instance;
    private readonly BlendedClock? clock;

    public Blends(Instance instance, BlendedClock? clock)
    {
        (this.instance, this.clock) = (instance, clock);
        OrderSteps orders = instance.Orders;
        List<double> breakEven = [];
        for (int j = 0; j < instance.Count; j += 1 + (instance.Count / 512))
        {
            double both = orders.Roughing[j] + orders.RoughingM2[j];
            if (both > 0)
                breakEven.Add(Math.Round(orders.RoughingM2[j] / both * 1024) / 1024);
        }

        breakEven.Sort();
        List<double> shares = [0];
        foreach (double quantile in breakEven.Count == 0 ? [] : Quantiles)
        {
            if (breakEven[(int)(quantile * breakEven.Count)] is var share && share > shares[^1])
                shares.Add(share);
        }

        Shares = [.. shares];
        long m1End = instance.EndOnM1(Math.Max(instance.M1Ready, orders.LastRelease), orders.TotalWork);
        Horizon = instance.EndOnM2(Math.Max(instance.M2Ready, m1End), orders.TotalWork);

        // Each order adds a few roundings of at most 2^-53 of the horizon; this allows for 32.
        Tolerance = Math.ScaleB((Horizon + 1.0) * (instance.Count + 4), -48);
        Shrink = 1 - Math.ScaleB(instance.Count + 4, -50);
    }

    /// <summary>The values of λ, rising from 0.</summary>
    public double[] Shares { get; }

    /// <summary>No plan runs past this time.</summary>
    public long Horizon { get; }

    /// <summary>What to take off a time that was worked out in doubles.</summary>
    public double Tolerance { get; }

    /// <summary>What to multiply a cost by that was summed in doubles, a term for each order.</summary>
    public double Shrink { get; }

    /// <summary>Both machines' open times. The bounds assume h ≤ c, and an earlier h can only weaken them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double H, double C) OpenTimes(long h, long c) =>
        (instance.M1Calendar?.OpenTimeAt(Math.Min(h, c)) ?? Math.Min(h, c), instance.M2Calendar?.OpenTimeAt(c) ?? c);

    public double Of(int blend, long h, long c)
    {
        (double openH, double openC) = OpenTimes(h, c);
        return openC + (Shares[blend] * (openH - openC));
    }

    /// <summary>The least that an order adds to a blend on a machine; infinite if it is pinned to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Growth(int blend, int order, Machine machine)
    {
        OrderSteps orders = instance.Orders;
        double share = Shares[blend];
        return !instance.Allows(order, machine) ? double.PositiveInfinity
            : machine == Machine.M1 ? (share * orders.Roughing[order]) + ((1 - share) * orders.Finishing[order])
            : (1 - share) * (orders.RoughingM2[order] + orders.Finishing[order]);
    }

    public double LeastGrowth(int blend, int order) =>
        Math.Min(Growth(blend, order, Machine.M1), Growth(blend, order, Machine.M2));

    /// <summary>The least time by which M2 outlasts M1 after the order. It is 0 in open time when the calendars differ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Lag(int order, Machine machine) =>
        clock is not null
            ? 0
            : instance.Orders.Finishing[order] + (machine == Machine.M2 ? instance.Orders.RoughingM2[order] : 0);

    /// <summary>The earliest time at which a blend, with both machines busy until then, reaches a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double TimeOf(int blend, double value) =>
        clock is null ? value - Tolerance : clock.FirstReaching(Shares[blend], value - Tolerance) - Tolerance;
}
