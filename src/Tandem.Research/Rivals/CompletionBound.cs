namespace Tandem.Research;

/// <summary>
/// <see cref="WorkBound"/> for the orders still to be placed, in O(log n). Let D_k be M2's idle time up to order k with
/// everything on M1. A node after j orders has so far lost I = h + c − P_j to idling, and its lag exceeds L_j by e.
/// That excess shrinks by at most D_k − D_j up to order k, so 2·C_k ≥ I + P_k + L_k + max(e − (D_k − D_j), 0).
/// </summary>
internal sealed class CompletionBound
{
    public const int BytesPerOrder = 64;

    // Entry k is about the first k orders.
    private readonly Sums[] sums;

    public CompletionBound(Instance instance)
    {
        long[] a = instance.Orders.Roughing,
            b = instance.Orders.Finishing;
        sums = new Sums[a.Length + 1];
        for (int k = 0; k < a.Length; k++)
        {
            Sums before = sums[k];
            long wait = Math.Max(a[k] - before.Lag, 0),
                w = instance.WeightOf(k);
            (long work, long lag, long idle) = (
                before.Work + a[k] + b[k],
                before.Lag + wait - a[k] + b[k],
                before.Idle + wait
            );
            sums[k + 1] = new Sums(
                work,
                lag,
                idle,
                before.Weight + w,
                before.WeightedWorkAndLag + Math.BigMul(w, work + lag),
                before.WeightedIdle + Math.BigMul(w, idle)
            );
        }
    }

    public long WeightAfter(int placed) => sums[^1].Weight - sums[placed].Weight;

    /// <summary>The least that the later orders can cost, when M1 comes free at <paramref name="h"/> and M2 at <paramref name="c"/>.</summary>
    public Int128 After(int placed, long h, long c)
    {
        ref readonly Sums now = ref sums[placed];
        long absorbedAt = now.Idle + (c - h - now.Lag);
        ref readonly Sums lastWithExcess = ref sums[LastWithIdleUnder(absorbedAt, placed)];
        Int128 twice =
            Math.BigMul(WeightAfter(placed), h + c - now.Work)
            + (sums[^1].WeightedWorkAndLag - now.WeightedWorkAndLag)
            + Math.BigMul(lastWithExcess.Weight - now.Weight, absorbedAt)
            - (lastWithExcess.WeightedIdle - now.WeightedIdle);
        return (twice + 1) >> 1;
    }

    private int LastWithIdleUnder(long idle, int from)
    {
        for (int to = sums.Length - 1; from < to; )
        {
            int middle = (from + to + 1) / 2;
            if (sums[middle].Idle < idle)
                from = middle;
            else
                to = middle - 1;
        }

        return from;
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
