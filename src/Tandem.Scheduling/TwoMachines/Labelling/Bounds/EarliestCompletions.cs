using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// For each order, a time before which no plan completes it. One forward pass carries the least value that each
/// surrogate time can have.
/// </summary>
internal static class EarliestCompletions
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long[] Of(LabellingModel model)
    {
        TwoMachineShop shop = model.Shop;
        SurrogateRelaxation relaxation = model.Relaxation;
        double[] multipliers = relaxation.Multipliers;
        Span<double> leastBefore = stackalloc double[multipliers.Length];
        Span<double> leastAfter = stackalloc double[multipliers.Length];
        OpenTimes ready = relaxation.OpenTimesAt(shop.M1Ready, shop.M2Ready);
        for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
            leastBefore[surrogate] = ready.Surrogate(multipliers[surrogate]);

        // Without calendars the first surrogate, which is M2's own time, has already gained from all the others.
        int surrogatesToRead = shop.HasCalendar ? multipliers.Length : 1;
        long[] earliest = new long[shop.Count];
        long m2Free = shop.M2Ready;
        for (int order = 0; order < earliest.Length; order++)
        {
            long m1Free = Math.Max(shop.M1Ready, model.FirstReleaseFrom(order));
            long release = shop.ReleaseOf(order);
            long completion = long.MaxValue;
            leastAfter.Fill(double.PositiveInfinity);
            for (var machine = Machine.M1; machine <= Machine.M2; machine++)
            {
                if (!shop.Allows(order, machine))
                    continue;
                completion = Math.Min(completion, shop.Advance(order, machine, m1Free, m2Free).M2Free);
                long m1Start = machine == Machine.M1 ? Math.Max(m1Free, release) : m1Free;
                OpenTimes start = relaxation.OpenTimesAt(m1Start, Math.Max(m2Free, release));
                LowerByMachine(model, order, machine, start, leastBefore, leastAfter);
            }

            for (int surrogate = 0; surrogate < surrogatesToRead; surrogate++)
            {
                double bySurrogate = relaxation.ElapsedTimeOf(multipliers[surrogate], leastAfter[surrogate]);
                completion = Math.Max(completion, (long)Math.Ceiling(bySurrogate));
            }

            earliest[order] = completion;
            m2Free = completion;
            leastAfter.CopyTo(leastBefore);
        }

        return earliest;
    }

    /// <summary>Lowers each surrogate time after the order to the least that roughing on this machine allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LowerByMachine(
        LabellingModel model,
        int order,
        Machine machine,
        OpenTimes start,
        ReadOnlySpan<double> leastBefore,
        Span<double> leastAfter
    )
    {
        SurrogateRelaxation relaxation = model.Relaxation;
        double[] multipliers = relaxation.Multipliers;
        double lag = relaxation.LeastLag(order, machine);
        double strongest = double.NegativeInfinity;
        for (int surrogate = multipliers.Length - 1; surrogate >= 0; surrogate--)
        {
            double before = Math.Max(leastBefore[surrogate], start.Surrogate(multipliers[surrogate]));
            double after = before + relaxation.Growth(multipliers[surrogate], order, machine);

            // M2 is free at least the lag after M1, so a bound for one multiplier also bounds all smaller ones.
            if (!model.Shop.HasCalendar)
            {
                double lagShare = multipliers[surrogate] * lag;
                strongest = Math.Max(strongest, after + lagShare);
                after = strongest - lagShare;
            }

            leastAfter[surrogate] = Math.Min(leastAfter[surrogate], after);
        }
    }
}
