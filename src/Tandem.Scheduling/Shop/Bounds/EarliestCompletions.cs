using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>For each order, a time before which no plan completes it, from one forward pass over the least value of each blend.</summary>
internal static class EarliestCompletions
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long[] Of(ShopModel shop)
    {
        (Instance instance, Blends blends) = (shop.Instance, shop.Blends);
        double[] shares = blends.Shares;
        Span<double> least = stackalloc double[shares.Length],
            next = stackalloc double[shares.Length];
        for (int blend = 0; blend < shares.Length; blend++)
            least[blend] = blends.Of(blend, instance.M1Ready, instance.M2Ready);

        long[] earliest = new long[instance.Count];
        long c = instance.M2Ready;
        for (int j = 0; j < earliest.Length; j++)
        {
            long h = Math.Max(instance.M1Ready, shop.FirstReleaseFrom(j)),
                from = Math.Max(c, instance.ReleaseOf(j)),
                direct = long.MaxValue;
            next.Fill(double.PositiveInfinity);
            for (var machine = Machine.M1; machine <= Machine.M2; machine++)
            {
                if (!instance.Allows(j, machine))
                    continue;
                direct = Math.Min(direct, instance.Advance(j, machine, h, c).C);
                (double openH, double openC) = blends.OpenTimes(
                    machine == Machine.M1 ? Math.Max(h, instance.ReleaseOf(j)) : h,
                    from
                );
                double lag = blends.Lag(j, machine),
                    carried = double.NegativeInfinity;
                for (int blend = shares.Length - 1; blend >= 0; blend--)
                {
                    double value =
                        Math.Max(least[blend], openC + (shares[blend] * (openH - openC)))
                        + blends.Growth(blend, j, machine);

                    // On one clock c ≥ h + lag, so a bound on a blend with more of h also bounds those with less.
                    if (!instance.HasCalendar)
                        value = (carried = Math.Max(carried, value + (shares[blend] * lag))) - (shares[blend] * lag);
                    next[blend] = Math.Min(next[blend], value);
                }
            }

            next.CopyTo(least);
            c = direct;
            for (int blend = 0; blend < (instance.HasCalendar ? shares.Length : 1); blend++)
                c = Math.Max(c, (long)Math.Ceiling(blends.TimeOf(blend, least[blend])));
            earliest[j] = c;
        }

        return earliest;
    }
}
