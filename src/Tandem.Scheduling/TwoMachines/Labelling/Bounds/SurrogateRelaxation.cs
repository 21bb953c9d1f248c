using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The surrogate relaxation on which the labelling search's bounds rest. It weighs the two machines into one: for a
/// multiplier λ from 0 to 1, the surrogate time is λ × (when M1 is free) + (1 − λ) × (when M2 is free), in open time.
/// Whichever machine roughs an order, the order adds at least its <see cref="LeastGrowth"/> to that time.
/// </summary>
/// <remarks>
/// The arithmetic is in doubles; <see cref="TimeTolerance"/> and <see cref="CostShrink"/> cover their rounding.
/// </remarks>
internal sealed class SurrogateRelaxation
{
    public const int MostSurrogates = 8;

    // An order breaks even at the multiplier for which it adds as much on either machine. The best multiplier is that of
    // the last order worth moving to M2, and M2 seldom roughs more than half of the orders.
    private static readonly double[] BreakEvenQuantiles = [0.04, 0.12, 0.2, 0.28, 0.36, 0.46, 0.7];

    private readonly TwoMachineShop shop;
    private readonly SurrogateClock? clock;

    public SurrogateRelaxation(TwoMachineShop shop, SurrogateClock? clock)
    {
        this.shop = shop;
        this.clock = clock;
        Multipliers = ChooseMultipliers(shop);
        PaddedMultipliers = new double[MostSurrogates];
        Multipliers.CopyTo(PaddedMultipliers, 0);

        OrderSteps orders = shop.Orders;
        M1Horizon = shop.EndOnM1(Math.Max(shop.M1Ready, orders.Totals.LastRelease), orders.Totals.Work);
        Horizon = shop.EndOnM2(Math.Max(shop.M2Ready, M1Horizon), orders.Totals.Work);

        // Each order adds a few roundings of at most 2^-53 of the horizon; this allows for 32.
        TimeTolerance = Math.ScaleB((Horizon + 1.0) * (shop.Count + 4), -48);
        CostShrink = 1 - Math.ScaleB(shop.Count + 4, -50);
    }

    /// <summary>The values of λ, rising from 0. Each gives a true bound.</summary>
    public double[] Multipliers { get; }

    /// <summary>The same, filled up with zeros to <see cref="MostSurrogates"/>, for vectors.</summary>
    public double[] PaddedMultipliers { get; }

    /// <summary>No plan has M1 work past this time.</summary>
    public long M1Horizon { get; }

    /// <summary>No plan runs past this time.</summary>
    public long Horizon { get; }

    /// <summary>What to take off a time that was worked out in doubles.</summary>
    public double TimeTolerance { get; }

    /// <summary>What to multiply a cost by that was summed in doubles, a term for each order.</summary>
    public double CostShrink { get; }

    /// <inheritdoc cref="OpenClock.At"/>
    public OpenTimes OpenTimesAt(long m1Free, long m2Free) => new OpenClock(shop).At(m1Free, m2Free);

    /// <summary>The least that an order adds to a surrogate time on a machine; infinite if it is pinned to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Growth(double multiplier, int order, Machine machine)
    {
        if (!shop.Allows(order, machine))
            return double.PositiveInfinity;
        if (machine == Machine.M1)
            return (multiplier * shop.RoughingM1[order]) + ((1 - multiplier) * shop.Finishing[order]);
        return (1 - multiplier) * (shop.RoughingM2[order] + shop.Finishing[order]);
    }

    public double LeastGrowth(double multiplier, int order) =>
        Math.Min(Growth(multiplier, order, Machine.M1), Growth(multiplier, order, Machine.M2));

    /// <summary>
    /// How much later than M1, at least, M2 is free after the order. With calendars the two open times cannot be
    /// compared, and this is 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeastLag(int order, Machine machine)
    {
        if (clock is not null)
            return 0;
        return shop.Finishing[order] + (machine == Machine.M2 ? shop.RoughingM2[order] : 0);
    }

    /// <summary>The earliest moment at which a surrogate time can reach a value, with both machines busy until then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ElapsedTimeOf(double multiplier, double value)
    {
        double time = 0;
        ElapsedTimesOf(multiplier, value, spacing: 0, new Span<double>(ref time));
        return time;
    }

    /// <summary>The same for evenly spaced values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ElapsedTimesOf(double multiplier, double first, double spacing, Span<double> times)
    {
        for (int point = 0; point < times.Length; point++)
            times[point] = first + (point * spacing) - TimeTolerance;
        clock?.ToElapsed(multiplier, times, TimeTolerance);
    }

    private static double[] ChooseMultipliers(TwoMachineShop shop)
    {
        // A sample of the orders is enough. Rounding to a binary fraction keeps 1 − λ exact.
        const int MostSamples = 512;
        const double Denominator = 1024;
        List<double> breakEvens = [];
        int stride = 1 + (shop.Count / MostSamples);
        for (int order = 0; order < shop.Count; order += stride)
        {
            double bothRoughings = shop.RoughingM1[order] + shop.RoughingM2[order];
            if (bothRoughings > 0)
                breakEvens.Add(Math.Round(shop.RoughingM2[order] / bothRoughings * Denominator) / Denominator);
        }

        if (breakEvens.Count == 0)
            return [0];
        breakEvens.Sort();
        List<double> multipliers = [0];
        foreach (double quantile in BreakEvenQuantiles)
        {
            double multiplier = breakEvens[(int)(quantile * breakEvens.Count)];
            if (multiplier > multipliers[^1])
                multipliers.Add(multiplier);
        }

        return [.. multipliers];
    }
}
