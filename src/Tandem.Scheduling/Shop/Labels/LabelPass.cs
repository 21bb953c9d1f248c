using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// What a pass found. <paramref name="IsComplete"/> says that it tried everything, so no better plan than its own meets the
/// deadlines and the cutoff. <paramref name="Bound"/> holds for plans under the cutoff, even if it did not.
/// </summary>
internal readonly record struct PassResult(Machine[]? Machines, bool IsComplete, bool IsStopped, double Bound);

/// <summary>
/// The labelling search that serves every objective of the shop model. Each transition and cost is monotone in h and c, so
/// a label is dropped when another is no later on either machine and no dearer, or when its bounds rule it out. Of the
/// rest, the <c>width</c> most promising go on. Without a <see cref="CostToGo"/> it looks only for a plan that meets the
/// deadlines, and prefers the earliest last completion.
/// </summary>
internal sealed class LabelPass<TCost>(ShopModel shop, Search search, Tuning tuning)
    where TCost : struct, IBinaryInteger<TCost>
{
    private readonly Staircase<TCost> staircase = new();
    private Label<TCost>[] labels = new Label<TCost>[16],
        children = [],
        merged = [];
    private double[] ranks = [],
        bounds = [],
        scratch = [];
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PassResult Run(DeadlineCuts? cuts, CostToGo? costToGo, int width)
    {
        Instance instance = shop.Instance;
        search.Statistics.BeginPass("labelling search");
        var ancestry = new Ancestry();
        (labels[0], count) = (new Label<TCost> { H = instance.M1Ready, C = instance.M2Ready }, 1);
        double bound = 0,
            leastDropped = double.PositiveInfinity;
        long tables = (cuts?.Bytes ?? 0) + (costToGo?.Bytes ?? 0);
        for (int j = 0; j < instance.Count && count > 0; j++)
        {
            long working =
                Math.Max(children.Length, 3L * count) * ((3 * Unsafe.SizeOf<Label<TCost>>()) + (3 * sizeof(double)));
            if (!search.Fits(tables + ancestry.Bytes + working) || search.Spend(32L * count))
                return new(null, false, true, bound);
            Reserve(2 * count);
            int viaM1 = Extend(j, Machine.M1, cuts, costToGo is not null, children),
                viaM2 = Extend(j, Machine.M2, cuts, costToGo is not null, children.AsSpan(viaM1));
            Merge(children.AsSpan(0, viaM1), children.AsSpan(viaM1, viaM2), merged);
            double least = Filter(j + 1, merged.AsSpan(0, viaM1 + viaM2), cuts, costToGo);
            bound = Math.Max(bound, Math.Min(least, leastDropped));
            if (count > width && j + 1 < instance.Count)
                leastDropped = Math.Min(leastDropped, Narrow(j + 1, costToGo, width));
            Span<int> links = ancestry.Add(count);
            for (int i = 0; i < links.Length; i++)
                links[i] = labels[i].Link;
        }

        return new(count == 0 ? null : BestPlan(ancestry), double.IsPositiveInfinity(leastDropped), false, bound);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Merge(
        ReadOnlySpan<Label<TCost>> first,
        ReadOnlySpan<Label<TCost>> second,
        Span<Label<TCost>> all
    )
    {
        for (int i = 0, k = 0, at = 0; i < first.Length || k < second.Length; at++)
        {
            all[at] =
                k == second.Length || (i < first.Length && first[i].CompareTo(second[k]) < 0)
                    ? first[i++]
                    : second[k++];
        }
    }

    private void Reserve(int needed)
    {
        if (children.Length >= needed)
            return;
        int length = Math.Max(needed + (needed / 2), 64);
        Array.Resize(ref labels, length);
        (children, merged) = (
            GC.AllocateUninitializedArray<Label<TCost>>(length),
            GC.AllocateUninitializedArray<Label<TCost>>(length)
        );
        (ranks, bounds, scratch) = (new double[length], new double[length], new double[length]);
    }

    /// <summary>Puts the order on one machine in every label, and returns how many meet its deadline, sorted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Extend(int j, Machine machine, DeadlineCuts? cuts, bool costed, Span<Label<TCost>> extended)
    {
        Instance instance = shop.Instance;
        if (!instance.Allows(j, machine))
            return 0;
        long deadline = cuts?.DeadlineOf(j) ?? NumberColumn.Blank,
            costsFrom = costed ? shop.CostsFrom(j) : NumberColumn.Blank;
        long mostLate = instance.Objective == Objective.WeightedLate ? 1 : long.MaxValue;
        TCost weight = TCost.CreateTruncating(instance.Orders.Weight[j]);

        // A machine that comes free before the later releases may as well come free at them; more labels then compare.
        long leastH = shop.FirstReleaseFrom(j + 1),
            leastC = j + 1 < instance.Count ? instance.ReleaseOf(j + 1) : 0;
        int made = 0;
        for (int i = 0; i < count; i++)
        {
            (long h, long c) = instance.Advance(j, machine, labels[i].H, labels[i].C);
            if (c > deadline)
                continue;
            TCost cost =
                c > costsFrom
                    ? labels[i].Cost + (weight * TCost.CreateTruncating(Math.Min(c - costsFrom, mostLate)))
                    : labels[i].Cost;
            extended[made++] = new()
            {
                H = Math.Max(h, leastH),
                C = Math.Max(c, leastC),
                Cost = cost,
                Link = Ancestry.Link(i, machine),
            };
        }

        // h keeps its order; only runs that came to share an h can be out of order.
        for (int start = 0, end; start < made; start = end)
        {
            bool sorted = true;
            for (end = start + 1; end < made && extended[end].H == extended[start].H; end++)
                sorted &= extended[end - 1].CompareTo(extended[end]) < 0;
            if (!sorted)
                extended[start..end].Sort();
        }

        return made;
    }

    /// <summary>Keeps the labels that are neither dominated nor ruled out, and returns their least bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Filter(int stage, ReadOnlySpan<Label<TCost>> candidates, DeadlineCuts? cuts, CostToGo? costToGo)
    {
        double least = double.PositiveInfinity,
            highestBound = costToGo is null || !tuning.Bounds ? least : (double)(search.Value - 1);
        TCost cutoff = costToGo is null ? TCost.One : TCost.CreateSaturating(search.Value);
        staircase.Clear();
        count = 0;
        foreach (ref readonly Label<TCost> label in candidates)
        {
            if (label.Cost >= cutoff || (tuning.Dominance && !staircase.TryAdd(label.C, label.Cost)))
                continue;
            (double H, double C) open = shop.Blends.OpenTimes(label.H, label.C);
            double cost = double.CreateTruncating(label.Cost);
            double bound = costToGo is null
                ? 0
                : (cost + costToGo.Bound(stage, label.H, label.C, open, highestBound - cost)) * shop.Blends.Shrink;
            if (bound > highestBound)
                continue;
            double overrun = cuts?.Overrun(stage, open.H, open.C) ?? 0;
            if (overrun > 0 && tuning.Bounds)
                continue;
            (labels[count], ranks[count], bounds[count]) = (label, double.IsFinite(overrun) ? overrun : open.C, bound);
            least = double.MinNative(least, bound);
            count++;
        }

        return least;
    }

    /// <summary>Keeps the labels with the least estimated cost or, without costs, the most slack, and returns the least bound of those dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Narrow(int stage, CostToGo? costToGo, int width)
    {
        for (int i = 0; costToGo is not null && i < count; i++)
        {
            (long h, long c) = (labels[i].H, labels[i].C);
            ranks[i] =
                double.CreateTruncating(labels[i].Cost) + costToGo.Estimate(stage, h, c, shop.Blends.OpenTimes(h, c));
        }

        ranks.AsSpan(0, count).CopyTo(scratch);
        (double worst, int ties) = Selection.Cut(scratch.AsSpan(0, count), width);
        double leastDropped = double.PositiveInfinity;
        int kept = 0;

        // From the end, so that ties go to the labels that free M2 first.
        for (int i = count - 1; i >= 0; i--)
        {
            if (ranks[i] < worst || (ranks[i] == worst && ties-- > 0))
                merged[width - ++kept] = labels[i];
            else
                leastDropped = double.MinNative(leastDropped, bounds[i]);
        }

        (labels, merged, count) = (merged, labels, width);
        return leastDropped;
    }

    private Machine[] BestPlan(Ancestry ancestry)
    {
        int best = 0;
        for (int i = 1; i < count; i++)
        {
            if (
                labels[i].Cost < labels[best].Cost
                || (labels[i].Cost == labels[best].Cost && labels[i].C < labels[best].C)
            )
            {
                best = i;
            }
        }

        var machines = new Machine[shop.Instance.Count];
        ancestry.Trace(best, machines);
        return machines;
    }
}
