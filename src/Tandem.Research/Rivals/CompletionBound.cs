namespace Tandem.Research;

/// <summary>
/// <see cref="WorkBound"/> for the orders still to be placed, in O(log n). Let D_k be M2's idle time up to order k with
/// everything on M1. In a node after j orders, M2 has so far idled for I, and the lag exceeds L_j by an excess e.
/// That excess shrinks by at most D_k − D_j up to order k, so 2·C_k ≥ I + P_k + L_k + max(e − (D_k − D_j), 0).
/// </summary>
internal sealed class CompletionBound
{
    public const int BytesPerOrder = 64;

    // Entry k is about the first k orders.
    private readonly Sums[] sums;

    public CompletionBound(Instance instance)
    {
        sums = new Sums[instance.Count + 1];
        for (int order = 0; order < instance.Count; order++)
        {
            long roughing = instance.Orders.Roughing[order];
            long finishing = instance.Orders.Finishing[order];
            long weight = instance.WeightOf(order);

            Sums before = sums[order];
            long wait = Math.Max(roughing - before.Lag, 0);
            long work = before.Work + roughing + finishing;
            long lag = before.Lag + wait - roughing + finishing;
            long idle = before.Idle + wait;
            sums[order + 1] = new Sums(
                work,
                lag,
                idle,
                before.Weight + weight,
                before.WeightedWorkAndLag + Math.BigMul(weight, work + lag),
                before.WeightedIdle + Math.BigMul(weight, idle)
            );
        }
    }

    public long WeightAfter(int placed) => sums[^1].Weight - sums[placed].Weight;

    /// <summary>The least that the orders after the first <paramref name="placed"/> can cost.</summary>
    public Int128 After(int placed, long m1Free, long m2Free)
    {
        ref readonly Sums now = ref sums[placed];
        long idleSoFar = m1Free + m2Free - now.Work;
        Int128 idleCost = Math.BigMul(WeightAfter(placed), idleSoFar);
        Int128 workAndLagCost = sums[^1].WeightedWorkAndLag - now.WeightedWorkAndLag;

        // The excess lasts until D has grown by as much. Each order until then pays for what is left of it.
        long excess = m2Free - m1Free - now.Lag;
        long usedUpAt = now.Idle + excess;
        ref readonly Sums lastWithExcess = ref sums[LastWithIdleUnder(usedUpAt, placed)];
        long weightWithExcess = lastWithExcess.Weight - now.Weight;
        Int128 excessCost = Math.BigMul(weightWithExcess, usedUpAt) - (lastWithExcess.WeightedIdle - now.WeightedIdle);

        // Half of the sum, rounded up.
        return (idleCost + workAndLagCost + excessCost + 1) >> 1;
    }

    private int LastWithIdleUnder(long idle, int placed)
    {
        int low = placed;
        int high = sums.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (sums[middle].Idle < idle)
                low = middle;
            else
                high = middle - 1;
        }

        return low;
    }

    /// <summary>P, L, D, Σw, Σw(P + L) and ΣwD.</summary>
    private readonly record struct Sums(
        long Work,
        long Lag,
        long Idle,
        long Weight,
        Int128 WeightedWorkAndLag,
        Int128 WeightedIdle
    );
}
