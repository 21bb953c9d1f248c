using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>For each stage and blend, the highest value from which the later deadlines might still be met.</summary>
internal sealed class DeadlineCuts
{
    private readonly Blends blends;
    private readonly long[] deadlines;
    private readonly double[] highest;

    /// <summary>Takes a deadline, or <see cref="NumberColumn.Blank"/>, for each order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DeadlineCuts(ShopModel shop, long[] deadlines)
    {
        (blends, this.deadlines) = (shop.Blends, deadlines);
        double[] shares = blends.Shares;
        bool oneClock = !shop.Instance.HasCalendar;
        highest = GC.AllocateUninitializedArray<double>((deadlines.Length + 1) * shares.Length);
        highest.AsSpan(deadlines.Length * shares.Length).Fill(double.PositiveInfinity);
        for (int j = deadlines.Length - 1; j >= 0; j--)
        {
            Span<double> before = highest.AsSpan(j * shares.Length, shares.Length),
                after = highest.AsSpan((j + 1) * shares.Length, shares.Length);
            (double dueH, double dueC) =
                deadlines[j] >= blends.Horizon
                    ? (0, 0)
                    : blends.OpenTimes(deadlines[j] - shop.Instance.Orders.Finishing[j], deadlines[j]);
            before.Fill(double.NegativeInfinity);
            for (var machine = Machine.M1; machine <= Machine.M2; machine++)
            {
                if (!shop.Instance.Allows(j, machine))
                    continue;
                double lag = blends.Lag(j, machine),
                    carried = double.PositiveInfinity;
                for (int blend = 0; blend < shares.Length; blend++)
                {
                    double limit =
                        deadlines[j] >= blends.Horizon
                            ? after[blend]
                            : Math.Min(after[blend], dueC + (shares[blend] * (dueH - dueC)));

                    // On one clock c ≥ h + lag, so a limit on a blend with less of h also limits those with more.
                    if (oneClock)
                        limit = (carried = Math.Min(carried, limit + (shares[blend] * lag))) - (shares[blend] * lag);
                    before[blend] = Math.Max(before[blend], limit - blends.Growth(blend, j, machine));
                }
            }
        }
    }

    public long Bytes => sizeof(double) * ((long)highest.Length + deadlines.Length);

    public static long BytesFor(ShopModel shop) =>
        sizeof(double) * (shop.Instance.Count + 1L) * (shop.Blends.Shares.Length + 1);

    public long DeadlineOf(int order) => deadlines[order];

    /// <summary>By how much some later deadline must be missed, from these open times before an order. Above 0 there is no plan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Overrun(int stage, double h, double c)
    {
        double[] shares = blends.Shares;
        ReadOnlySpan<double> limits = highest.AsSpan(stage * shares.Length, shares.Length);
        double overrun = double.NegativeInfinity,
            lag = c - h;
        for (int blend = 0; blend < shares.Length; blend++)
            overrun = double.MaxNative(overrun, c - (shares[blend] * lag) - limits[blend]);
        return overrun - blends.Tolerance;
    }
}
