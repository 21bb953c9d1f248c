using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// One pass of the labelling search for a summed objective. A machine that is free earlier never makes a later order later
/// or dearer. So a label is dropped when another is no later on either machine and no dearer, or when its bounds rule it
/// out. Of the rest, the <c>width</c> most promising go on.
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
    public LabellingResult Run(DeadlineCuts? cuts, CostToGo costToGo, int width, long otherBytes)
    {
        TwoMachineShop shop = model.Shop;
        search.Statistics.BeginPass("labelling search");
        var backPointers = new BackPointers();
        labels[0] = new Label<TCost> { M1Free = shop.M1Ready, M2Free = shop.M2Ready };
        count = 1;

        long tableBytes = otherBytes + (cuts?.Bytes ?? 0) + costToGo.Bytes;
        double bound = 0;
        double leastDropped = double.PositiveInfinity;
        for (int order = 0; order < shop.Count && count > 0; order++)
        {
            if (!search.Fits(tableBytes + backPointers.Bytes + WorkingBytes()) || search.Spend(32L * count))
                return new LabellingResult(Machines: null, IsComplete: false, IsStopped: true, bound);

            Reserve(2 * count);
            int viaM1 = Extend(order, Machine.M1, cuts, children);
            int viaM2 = Extend(order, Machine.M2, cuts, children.AsSpan(viaM1));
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
    private int Extend(int order, Machine machine, DeadlineCuts? cuts, Span<Label<TCost>> extended)
    {
        TwoMachineShop shop = model.Shop;
        if (!shop.Allows(order, machine))
            return 0;
        long deadline = cuts?.DeadlineOf(order) ?? OrderSteps.Blank;
        long due = model.DueOf(order);
        long mostCharged = shop.Objective == Objective.WeightedLate ? 1 : long.MaxValue;
        TCost weight = TCost.CreateTruncating(shop.Orders.Weight[order]);

        var move = new LabelMove(model, order, machine);
        int made = 0;
        for (int parent = 0; parent < count; parent++)
        {
            ref readonly Label<TCost> label = ref labels[parent];
            long m1Free = label.M1Free;
            long m2Free = label.M2Free;
            long completion = move.Apply(ref m1Free, ref m2Free);
            if (completion > deadline)
                continue;

            TCost cost = label.Cost;
            if (completion > due)
                cost += weight * TCost.CreateTruncating(Math.Min(completion - due, mostCharged));
            extended[made] = new()
            {
                M1Free = m1Free,
                M2Free = m2Free,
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
    private double Filter(int stage, ReadOnlySpan<Label<TCost>> candidates, DeadlineCuts? cuts, CostToGo costToGo)
    {
        TCost cutoff = TCost.CreateSaturating(search.Value);
        double highestBound = tuning.Bounds ? (double)(search.Value - 1) : double.PositiveInfinity;
        StageCuts? stageCuts = tuning.Bounds ? cuts?.At(stage) : null;
        var clock = new OpenClock(model.Shop);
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

            OpenTimes open = clock.At(label.M1Free, label.M2Free);
            double cost = double.CreateTruncating(label.Cost);
            double bound = (cost + costToGo.Bound(stage, open, highestBound - cost)) * model.Relaxation.CostShrink;
            if (bound > highestBound || stageCuts?.Overrun(open) > 0)
                continue;

            labels[count] = label;
            bounds[count] = bound;
            count++;
            leastBound = double.MinNative(leastBound, bound);
        }

        return leastBound;
    }

    /// <summary>Keeps the labels with the least estimated cost. Returns the least bound of those that it drops.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Narrow(int stage, CostToGo costToGo, int width)
    {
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
        var clock = new OpenClock(model.Shop);
        for (int i = 0; i < count; i++)
        {
            ref readonly Label<TCost> label = ref labels[i];
            OpenTimes open = clock.At(label.M1Free, label.M2Free);
            double remaining = costToGo.Estimate(stage, open);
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
