using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// For each stage and surrogate, the latest surrogate time from which the remaining deadlines might still be met. It is
/// found backward from the last order.
/// </summary>
internal sealed class DeadlineCuts
{
    private const int Stride = SurrogateRelaxation.MostSurrogates;

    private readonly SurrogateRelaxation relaxation;
    private readonly long[] deadlines;

    // A row for each stage, with an entry for each surrogate.
    private readonly double[] latest;

    /// <summary>Takes a deadline, or <see cref="OrderSteps.Blank"/>, for each order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DeadlineCuts(LabellingModel model, long[] deadlines)
    {
        relaxation = model.Relaxation;
        this.deadlines = deadlines;
        latest = GC.AllocateUninitializedArray<double>((deadlines.Length + 1) * Stride);
        Array.Fill(latest, double.PositiveInfinity);
        for (int order = deadlines.Length - 1; order >= 0; order--)
            FillRow(model.Shop, order);
    }

    public long Bytes => sizeof(double) * ((long)latest.Length + deadlines.Length);

    public static long BytesFor(LabellingModel model) => sizeof(double) * (model.Shop.Count + 1L) * (Stride + 1);

    public long DeadlineOf(int order) => deadlines[order];

    /// <summary>The limits before an order. From a label that overruns them, some remaining deadline must be missed.</summary>
    public StageCuts At(int stage) =>
        new(relaxation.PaddedMultipliers, latest.AsSpan(stage * Stride, Stride), relaxation.TimeTolerance);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Row(int stage) => latest.AsSpan(stage * Stride, relaxation.Multipliers.Length);

    /// <summary>The limits before an order are those after it, less its growth on whichever machine leaves more room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillRow(TwoMachineShop shop, int order)
    {
        double[] multipliers = relaxation.Multipliers;
        bool hasCalendar = shop.HasCalendar;
        Span<double> before = Row(order);
        Span<double> after = Row(order + 1);

        // To meet the order's own deadline, the roughing must end a finishing time before it.
        long deadline = deadlines[order];
        bool hasDeadline = deadline < relaxation.Horizon;
        OpenTimes atDeadline = hasDeadline
            ? relaxation.OpenTimesAt(deadline - shop.Finishing[order], deadline)
            : default;

        before.Fill(double.NegativeInfinity);
        for (var machine = Machine.M1; machine <= Machine.M2; machine++)
        {
            if (!shop.Allows(order, machine))
                continue;
            double lag = relaxation.LeastLag(order, machine);
            double tightest = double.PositiveInfinity;
            for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
            {
                double limit = after[surrogate];
                if (hasDeadline)
                    limit = Math.Min(limit, atDeadline.Surrogate(multipliers[surrogate]));

                // M1 is free at least the lag before M2, so a limit for one multiplier also limits all larger ones.
                if (!hasCalendar)
                {
                    double lagShare = multipliers[surrogate] * lag;
                    tightest = Math.Min(tightest, limit + lagShare);
                    limit = tightest - lagShare;
                }

                before[surrogate] = Math.Max(
                    before[surrogate],
                    limit - relaxation.Growth(multipliers[surrogate], order, machine)
                );
            }
        }
    }
}
