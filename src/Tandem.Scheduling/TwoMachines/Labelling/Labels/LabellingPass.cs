using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// One pass of the labelling search, which serves every objective. A machine that is free earlier never makes a later
/// order later or dearer. So a label is dropped when another is no later on either machine and no dearer, or when its
/// bounds rule it out. Of the rest, the <c>width</c> most promising go on. Without a <see cref="CostToGo"/> the pass looks
/// only for a plan that meets the deadlines, and prefers the earliest last completion.
/// </summary>
internal sealed class LabellingPass<TCost>(LabellingModel model, Search search, Tuning tuning)
    where TCost : struct, IBinaryInteger<TCost>
{
    private readonly ParetoFront<TCost> front = new();

    // The current stage's labels, sorted. Each has a rank, by which the beam chooses, and a bound on its final cost.
    private Label<TCost>[] labels = new Label<TCost>[16];
    private double[] ranks = [];
    private double[] bounds = [];
    private int count;

    // Working space, kept from stage to stage and from pass to pass.
    private Label<TCost>[] children = [];
    private Label<TCost>[] spareLabels = [];
    private double[] spareRanks = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LabellingResult Run(DeadlineCuts? cuts, CostToGo? costToGo, int width)
    {
        TwoMachineShop shop = model.Shop;
        search.Statistics.BeginPass("labelling search");
        var backPointers = new BackPointers();
        labels[0] = new Label<TCost> { M1Free = shop.M1Ready, M2Free = shop.M2Ready };
        count = 1;

        bool hasCosts = costToGo is not null;
        long tableBytes = (cuts?.Bytes ?? 0) + (costToGo?.Bytes ?? 0);
        double bound = 0;
        double leastDropped = double.PositiveInfinity;
        for (int order = 0; order < shop.Count && count > 0; order++)
        {
            if (!search.Fits(tableBytes + backPointers.Bytes + WorkingBytes()) || search.Spend(32L * count))
                return new LabellingResult(Machines: null, IsComplete: false, IsStopped: true, bound);

            Reserve(2 * count);
            int viaM1 = Extend(order, Machine.M1, cuts, hasCosts, children);
            int viaM2 = Extend(order, Machine.M2, cuts, hasCosts, children.AsSpan(viaM1));
            Span<Label<TCost>> candidates = spareLabels.AsSpan(0, viaM1 + viaM2);
            LabelSorting<TCost>.Merge(children.AsSpan(0, viaM1), children.AsSpan(viaM1, viaM2), candidates);

            // A better plan goes through a label that is kept, or through one that the beam dropped earlier.
            int stage = order + 1;
            double leastKept = Filter(stage, candidates, cuts, costToGo);
            bound = Math.Max(bound, Math.Min(leastKept, leastDropped));
            if (count > width && stage < shop.Count)
            {
                double droppedHere = Narrow(stage, costToGo, width);
                leastDropped = Math.Min(leastDropped, droppedHere);
            }

            Span<int> links = backPointers.AddStage(count);
            for (int i = 0; i < links.Length; i++)
                links[i] = labels[i].Link;
        }

        Machine[]? machines = count == 0 ? null : BestPlan(backPointers);
        return new LabellingResult(
            machines,
            IsComplete: double.IsPositiveInfinity(leastDropped),
            IsStopped: false,
            bound
        );
    }

    /// <summary>The size of the three arrays of labels and the three of doubles, once they have room for the next stage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long WorkingBytes() =>
        Math.Max(children.Length, 3L * count) * ((3 * Unsafe.SizeOf<Label<TCost>>()) + (3 * sizeof(double)));

    private void Reserve(int needed)
    {
        if (children.Length >= needed)
            return;
        int length = Math.Max(needed + (needed / 2), 64);
        Array.Resize(ref labels, length);
        children = GC.AllocateUninitializedArray<Label<TCost>>(length);
        spareLabels = GC.AllocateUninitializedArray<Label<TCost>>(length);
        ranks = new double[length];
        bounds = new double[length];
        spareRanks = new double[length];
    }

    /// <summary>Puts the order on one machine in every label. Writes those that meet its deadline, sorted, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Extend(int order, Machine machine, DeadlineCuts? cuts, bool hasCosts, Span<Label<TCost>> extended)
    {
        TwoMachineShop shop = model.Shop;
        if (!shop.Allows(order, machine))
            return 0;
        long deadline = cuts?.DeadlineOf(order) ?? OrderSteps.Blank;
        long due = hasCosts ? model.DueOf(order) : OrderSteps.Blank;
        long mostCharged = shop.Objective == Objective.WeightedLate ? 1 : long.MaxValue;
        TCost weight = TCost.CreateTruncating(shop.Orders.Weight[order]);

        // A machine that is free before there is work for it may as well be free when the work is released.
        // More labels then tie, and dominance drops more of them.
        long m1FirstUseful = model.FirstReleaseFrom(order + 1);
        long m2FirstUseful = order + 1 < shop.Count ? shop.ReleaseOf(order + 1) : 0;
        int made = 0;
        for (int parent = 0; parent < count; parent++)
        {
            ref readonly Label<TCost> label = ref labels[parent];
            (long m1Free, long completion) = shop.Advance(order, machine, label.M1Free, label.M2Free);
            if (completion > deadline)
                continue;

            TCost cost = label.Cost;
            if (completion > due)
                cost += weight * TCost.CreateTruncating(Math.Min(completion - due, mostCharged));
            extended[made] = new()
            {
                M1Free = Math.Max(m1Free, m1FirstUseful),
                M2Free = Math.Max(completion, m2FirstUseful),
                Cost = cost,
                Link = BackPointers.Link(parent, machine),
            };
            made++;
        }

        LabelSorting<TCost>.SortTies(extended[..made]);
        return made;
    }

    /// <summary>Keeps the sorted candidates that are neither dominated nor ruled out, and returns their least bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Filter(int stage, ReadOnlySpan<Label<TCost>> candidates, DeadlineCuts? cuts, CostToGo? costToGo)
    {
        // Without costs every label costs 0, and passes both of these limits.
        TCost cutoff = costToGo is null ? TCost.One : TCost.CreateSaturating(search.Value);
        double highestBound = costToGo is null || !tuning.Bounds ? double.PositiveInfinity : (double)(search.Value - 1);
        double leastBound = double.PositiveInfinity;
        front.Clear();
        count = 0;
        foreach (ref readonly Label<TCost> label in candidates)
        {
            if (label.Cost >= cutoff)
                continue;

            // Every earlier candidate frees M1 no later, so dominance depends only on M2 and the cost.
            if (tuning.Dominance)
            {
                bool isUndominated = front.TryAdd(label.M2Free, label.Cost);
                if (!isUndominated)
                    continue;
            }

            OpenTimes open = model.Relaxation.OpenTimesAt(label.M1Free, label.M2Free);
            double bound = 0;
            if (costToGo is not null)
            {
                double cost = double.CreateTruncating(label.Cost);
                double remaining = costToGo.Bound(stage, label.M1Free, label.M2Free, open, highestBound - cost);
                bound = (cost + remaining) * model.Relaxation.CostShrink;
            }

            if (bound > highestBound)
                continue;
            double overrun = cuts?.Overrun(stage, open) ?? 0;
            if (overrun > 0 && tuning.Bounds)
                continue;

            // Rank by the slack to the later deadlines or, if there are none, by when M2 is free.
            labels[count] = label;
            ranks[count] = double.IsFinite(overrun) ? overrun : open.M2;
            bounds[count] = bound;
            count++;
            leastBound = double.MinNative(leastBound, bound);
        }

        return leastBound;
    }

    /// <summary>
    /// Keeps the labels with the least estimated cost or, without costs, the most slack. Returns the least bound of
    /// those that it drops.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Narrow(int stage, CostToGo? costToGo, int width)
    {
        if (costToGo is not null)
            RankByEstimatedCost(stage, costToGo);
        ranks.AsSpan(0, count).CopyTo(spareRanks);
        (double worst, int tiedPlaces) = BeamCut.Find(spareRanks.AsSpan(0, count), width);

        // From the end, so that ties go to the labels that free M2 first.
        double leastDropped = double.PositiveInfinity;
        int place = width;
        for (int i = count - 1; i >= 0; i--)
        {
            bool takesTiedPlace = ranks[i] == worst && tiedPlaces > 0;
            if (takesTiedPlace)
                tiedPlaces--;
            if (ranks[i] < worst || takesTiedPlace)
            {
                place--;
                spareLabels[place] = labels[i];
            }
            else
            {
                leastDropped = double.MinNative(leastDropped, bounds[i]);
            }
        }

        (labels, spareLabels) = (spareLabels, labels);
        count = width;
        return leastDropped;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RankByEstimatedCost(int stage, CostToGo costToGo)
    {
        for (int i = 0; i < count; i++)
        {
            ref readonly Label<TCost> label = ref labels[i];
            OpenTimes open = model.Relaxation.OpenTimesAt(label.M1Free, label.M2Free);
            double remaining = costToGo.Estimate(stage, label.M1Free, label.M2Free, open);
            ranks[i] = double.CreateTruncating(label.Cost) + remaining;
        }
    }

    /// <summary>The plan of the cheapest label and, among those, of the one that completes first.</summary>
    private Machine[] BestPlan(BackPointers backPointers)
    {
        int best = 0;
        for (int i = 1; i < count; i++)
        {
            bool isCheaper = labels[i].Cost < labels[best].Cost;
            bool winsTie = labels[i].Cost == labels[best].Cost && labels[i].M2Free < labels[best].M2Free;
            if (isCheaper || winsTie)
                best = i;
        }

        var machines = new Machine[model.Shop.Count];
        backPointers.Trace(best, machines);
        return machines;
    }
}
