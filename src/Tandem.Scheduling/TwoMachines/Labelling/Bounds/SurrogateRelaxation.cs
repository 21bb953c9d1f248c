using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The surrogate relaxation on which the labelling search's bounds rest. It weighs the two machines into one: for a
/// multiplier λ from 0 to 1, the surrogate time is λ × (when M1 is free) + (1 − λ) × (when M2 is free), in open time.
/// Whichever machine roughs an order, the order adds at least its <see cref="LeastGrowth"/> to that time.
/// </summary>
/// <remarks>
/// A parameter named <c>surrogate</c> is a position in <see cref="Multipliers"/>. The arithmetic is in doubles;
/// <see cref="TimeTolerance"/> and <see cref="CostShrink"/> cover their rounding.
/// </remarks>
internal sealed class SurrogateRelaxation
{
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

        OrderSteps orders = shop.Orders;
        long m1End = shop.EndOnM1(Math.Max(shop.M1Ready, orders.Totals.LastRelease), orders.Totals.Work);
        Horizon = shop.EndOnM2(Math.Max(shop.M2Ready, m1End), orders.Totals.Work);

        // Each order adds a few roundings of at most 2^-53 of the horizon; this allows for 32.
        TimeTolerance = Math.ScaleB((Horizon + 1.0) * (shop.Count + 4), -48);
        CostShrink = 1 - Math.ScaleB(shop.Count + 4, -50);
    }

    /// <summary>The values of λ, rising from 0. Each gives a true bound.</summary>
    public double[] Multipliers { get; }

    /// <summary>No plan runs past this time.</summary>
    public long Horizon { get; }

    /// <summary>What to take off a time that was worked out in doubles.</summary>
    public double TimeTolerance { get; }

    /// <summary>What to multiply a cost by that was summed in doubles, a term for each order.</summary>
    public double CostShrink { get; }

    /// <summary>
    /// Both machines' open times. The bounds need M1 to be free no later than M2, so a later M1 is taken to be free with
    /// M2. That can only weaken them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OpenTimes OpenTimesAt(long m1Free, long m2Free)
    {
        long m1NoLater = Math.Min(m1Free, m2Free);
        long m1Open = shop.M1Calendar?.OpenTimeAt(m1NoLater) ?? m1NoLater;
        long m2Open = shop.M2Calendar?.OpenTimeAt(m2Free) ?? m2Free;
        return new OpenTimes(m1Open, m2Open);
    }

    /// <summary>The least that an order adds to a surrogate time on a machine; infinite if it is pinned to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Growth(int surrogate, int order, Machine machine)
    {
        if (!shop.Allows(order, machine))
            return double.PositiveInfinity;
        double multiplier = Multipliers[surrogate];
        if (machine == Machine.M1)
            return (multiplier * shop.RoughingM1[order]) + ((1 - multiplier) * shop.Finishing[order]);
        return (1 - multiplier) * (shop.RoughingM2[order] + shop.Finishing[order]);
    }

    public double LeastGrowth(int surrogate, int order) =>
        Math.Min(Growth(surrogate, order, Machine.M1), Growth(surrogate, order, Machine.M2));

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
    public double ElapsedTimeOf(int surrogate, double value)
    {
        if (clock is null)
            return value - TimeTolerance;
        return clock.FirstReaching(Multipliers[surrogate], value - TimeTolerance) - TimeTolerance;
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
