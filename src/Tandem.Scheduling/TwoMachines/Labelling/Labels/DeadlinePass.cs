using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// A pass that only looks for a plan that meets a set of deadlines, and prefers the earliest last completion. Its labels
/// have no cost, so those that no other dominates form one line: the later M1 is free, the earlier M2 is. Of these, the
/// <c>width</c> with the most slack go on.
/// </summary>
internal sealed class DeadlinePass(LabellingModel model, Search search, Tuning tuning)
{
    private readonly BackPointers backPointers = new();

    // The current stage's labels by rising time on M1, each with how near it comes to missing a later deadline.
    private Point[] labels = new Point[16];
    private double[] overruns = [];
    private int count;

    // Working space, kept from stage to stage and from pass to pass.
    private Point[] children = [];
    private double[] spareOverruns = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LabellingResult Run(DeadlineCuts cuts, int width)
    {
        TwoMachineShop shop = model.Shop;
        search.Statistics.BeginPass("labelling search");
        backPointers.Clear();
        labels[0] = new Point(shop.M1Ready, shop.M2Ready, Link: 0);
        count = 1;

        bool isComplete = true;
        for (int order = 0; order < shop.Count && count > 0; order++)
        {
            if (!search.Fits(cuts.Bytes + backPointers.Bytes + WorkingBytes()) || search.Spend(32L * count))
                return new LabellingResult(Machines: null, IsComplete: false, IsStopped: true, Bound: 0);

            Reserve((2 * count) + 2);
            int viaM1 = Extend(order, Machine.M1, cuts.DeadlineOf(order), children);
            int viaM2 = Extend(order, Machine.M2, cuts.DeadlineOf(order), children.AsSpan(viaM1 + 1));
            KeepUndominated(viaM1, viaM2);
            KeepInTime(order + 1, cuts);
            if (count > width && order + 1 < shop.Count)
            {
                Narrow(width);
                isComplete = false;
            }

            Span<int> links = backPointers.AddStage(count);
            for (int i = 0; i < links.Length; i++)
                links[i] = labels[i].Link;
        }

        return new LabellingResult(count == 0 ? null : FirstToEnd(), isComplete, IsStopped: false, Bound: 0);
    }

    /// <summary>The size of the two arrays of labels and the two of doubles, once they have room for the next stage.</summary>
    private long WorkingBytes() =>
        Math.Max(children.Length, 3L * count) * 2 * (Unsafe.SizeOf<Point>() + sizeof(double));

    private void Reserve(int needed)
    {
        if (children.Length >= needed)
            return;
        int length = Math.Max(needed + (needed / 2), 64);
        Array.Resize(ref labels, length);
        children = new Point[length];
        overruns = new double[length];
        spareOverruns = new double[length];
    }

    /// <summary>Puts the order on one machine in every label. Writes those that meet its deadline, then an end mark, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Extend(int order, Machine machine, long deadline, Span<Point> extended)
    {
        var move = new LabelMove(model, order, machine);
        ReadOnlySpan<Point> parents = model.Shop.Allows(order, machine) ? labels.AsSpan(0, count) : [];
        int made = 0;
        for (int parent = 0; parent < parents.Length; parent++)
        {
            (long m1Free, long m2Free, _) = parents[parent];
            if (move.Apply(ref m1Free, ref m2Free) <= deadline)
                extended[made++] = new Point(m1Free, m2Free, BackPointers.Link(parent, machine));
        }

        extended[made] = new Point(long.MaxValue, long.MaxValue, Link: 0);
        return made;
    }

    /// <summary>Merges the two lists of children into the labels, less those that another is no later than on both machines.</summary>
    /// <remarks>The processor cannot predict which list comes next, or what is kept, so both are counted and not branched on.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepUndominated(int viaM1, int viaM2)
    {
        Point[] from = children;
        Point[] kept = labels;
        int nextViaM1 = 0;
        int nextViaM2 = viaM1 + 1;
        int keptCount = 0;
        long m1OfLastKept = -1;
        long earliestM2 = long.MaxValue;
        unchecked
        {
            for (int left = viaM1 + viaM2; left > 0; left--)
            {
                int takesM2 = from[nextViaM2].M1Free < from[nextViaM1].M1Free ? 1 : 0;
                Point child = from[nextViaM1 + (-takesM2 & (nextViaM2 - nextViaM1))];
                nextViaM2 += takesM2;
                nextViaM1 += 1 - takesM2;

                // A child that is kept takes the place of the last one, if both free M1 at the same time.
                int isKept = child.M2Free < earliestM2 ? 1 : 0;
                int tiesWithLast = child.M1Free == m1OfLastKept ? 1 : 0;
                keptCount -= isKept & tiesWithLast;
                kept[keptCount] = child;
                keptCount += isKept;
                m1OfLastKept += -(long)isKept & (child.M1Free - m1OfLastKept);
                earliestM2 = Branchless.Min(earliestM2, child.M2Free);
            }
        }

        count = keptCount;
    }

    /// <summary>Drops the labels that must miss a later deadline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepInTime(int stage, DeadlineCuts cuts)
    {
        var clock = new OpenClock(model.Shop);
        StageCuts limits = cuts.At(stage);
        double mostOverrun = tuning.Bounds ? 0 : double.PositiveInfinity;
        int kept = 0;
        foreach (Point label in labels.AsSpan(0, count))
        {
            OpenTimes open = clock.At(label.M1Free, label.M2Free);
            double overrun = limits.Overrun(open);

            // If no deadline is left, the labels rank by when M2 is free.
            labels[kept] = label;
            overruns[kept] = overrun > double.NegativeInfinity ? overrun : open.M2;
            kept += overrun <= mostOverrun ? 1 : 0;
        }

        count = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Narrow(int width)
    {
        overruns.AsSpan(0, count).CopyTo(spareOverruns);
        (double worst, int tiedPlaces) = BeamCut.Find(spareOverruns.AsSpan(0, count), width);

        // From the end, so that ties go to the labels that free M2 first.
        int place = width;
        for (int i = count - 1; i >= 0; i--)
        {
            bool takesTiedPlace = overruns[i] == worst && tiedPlaces > 0;
            if (takesTiedPlace)
                tiedPlaces--;
            if (overruns[i] < worst || takesTiedPlace)
                children[--place] = labels[i];
        }

        (labels, children) = (children, labels);
        count = width;
    }

    private Machine[] FirstToEnd()
    {
        var machines = new Machine[model.Shop.Count];
        backPointers.Trace(count - 1, machines);
        return machines;
    }

    /// <summary>A label without a cost. Its link is to its parent and last machine; see <see cref="BackPointers"/>.</summary>
    private readonly record struct Point(long M1Free, long M2Free, int Link);
}
