using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// How many values of the excess the table covers at each stage, which is the moment before an order. Any choice gives a
/// true bound; a good one lets the bound meet a plan in the first pass.
/// </summary>
internal sealed class Band
{
    /// <summary>Widths are multiples of this: the most lanes in a vector, and the bits in a word of decisions.</summary>
    public const int Block = 16;

    private const int WidestStage = 1 << 26;

    // A band this narrow stays in the processor's cache, and is the best tool however long the book.
    private const long NarrowMeanWidth = 1 << 18;

    // A wider one is used only if a pass takes no more than some seconds.
    private const long MostCellsIfWide = 20_000_000_000;

    private readonly LagModel model;
    private readonly long longestRoughing;

    private Band(LagModel model, int ring, long longestRoughing)
    {
        this.model = model;
        this.longestRoughing = longestRoughing;
        Ring = ring;
        Widths = GC.AllocateUninitializedArray<int>(model.Count + 1);
    }

    /// <summary>The cells of each stage, ring included. The last stage is the one after the last order.</summary>
    public int[] Widths { get; }

    /// <summary>How many cells at the top stand for every higher excess with the same residue.</summary>
    public int Ring { get; }

    /// <summary>The cells that one pass computes.</summary>
    public long Cells { get; private set; }

    /// <summary>The room needed below excess 0, for shortfalls.</summary>
    public int Margin => RoundUpToBlock(longestRoughing) + Block;

    /// <summary>The room needed for one stage, extended below zero and above its width.</summary>
    public int BufferLength { get; private set; }

    /// <summary>Whether every excess up to 4 × (longest roughing)² is covered. Without pins, some optimum never goes higher.</summary>
    public bool HoldsAnOptimum { get; private set; }

    /// <summary>The band to try first, or null if the times are too finely divided for a table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Band? First(LagModel model, Tuning tuning)
    {
        (long typical, long longest) = RoughingTimes(model);
        if (longest > WidestStage / 4 || model.StartExcess > WidestStage / 4)
            return null;

        // Longer books hold rarer cases, so they need a little more room to be proven in one pass.
        double multiple = tuning.FirstBand ?? (model.Count < 2000 ? 4 : 6);
        int usualWidth = (int)Math.Min(multiple * typical, WidestStage);
        var band = new Band(model, tuning.Residues ? RingFor(model) : Block, longest);
        band.Widths.AsSpan().Fill(usualWidth);
        band.Widths[0] = usualWidth + (int)model.StartExcess;
        if (longest > typical)
            band.WidenAroundGiants(usualWidth, typical);
        bool suitsATable = band.Shape();

        // A sparse proof takes time that grows with the square of the book's length, whatever the times.
        // This is the width at which it becomes the faster.
        long widestMean = tuning.WidestBand ?? Math.Max(NarrowMeanWidth, 2000L * model.Count);
        return suitsATable && band.Cells / model.Count <= widestMean ? band : null;
    }

    /// <summary>Widens everywhere by a factor, and more at the overflows. False if a table is no longer the right tool.</summary>
    public bool Widen(List<(int Stage, long Excess)> overflows, double factor)
    {
        foreach (ref int width in Widths.AsSpan())
            width = (int)((width - Ring) * factor);
        foreach ((int stage, long excess) in overflows)
        {
            long wanted = Math.Max(Widths[stage], 2 * excess);
            Widths[stage] = (int)Math.Min(wanted, 2L * WidestStage);
        }

        return Shape();
    }

    private static int RoundUpToBlock(long cells) => (int)(cells + Block - 1) & -Block;

    /// <summary>The longest roughing, and a typical long one: twice the mean of those that take any time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Typical, long Longest) RoughingTimes(LagModel model)
    {
        long total = 0;
        long positive = 0;
        long longest = 0;
        for (int order = 0; order < model.Count; order++)
        {
            // A pinned order has no lot, but the table must still have room for its demand.
            long time = model.Roughing[order] > 0 ? model.Roughing[order] : model.Demand[order];
            total += time;
            positive += Math.Sign(time);
            longest = Math.Max(longest, time);
        }

        long twiceTheMean = 2 * total / Math.Max(positive, 1);
        return (Math.Min(longest, twiceTheMean + 1), longest);
    }

    // If all lots share a divisor, no plan can change the excess modulo that divisor by taking one. A ring that is a
    // multiple of the divisor keeps this true in the relaxation, which makes its bound tighter. Any ring is sound, so
    // this takes the median divisor of some short samples, which a few odd orders do not spoil.
    private static int RingFor(LagModel model)
    {
        const int SampleLength = 12;
        const int MostSamples = 15;
        int samples = Math.Min(model.Count / SampleLength, MostSamples);
        if (samples == 0)
            return Block;

        Span<long> divisors = stackalloc long[samples];
        for (int sample = 0; sample < samples; sample++)
        {
            int start = model.Count / samples * sample;
            divisors[sample] = 2 * Divisors.Gcd(model.Roughing.AsSpan(start, SampleLength));
        }

        divisors.Sort();
        long median = Math.Max(divisors[(samples - 1) / 2], 1);
        long commonMultiple = median / Divisors.Gcd(median, Block) * Block;
        return commonMultiple <= WidestStage / 4 ? (int)commonMultiple : Block;
    }

    // A giant order's demand is met either by lots gathered before it, or by its own lot, which leaves a high excess.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WidenAroundGiants(int usualWidth, long typical)
    {
        for (int order = 0; order < model.Count; order++)
        {
            long demand = model.Demand[order];
            if (demand > typical)
                Widths[order] = Math.Max(Widths[order], usualWidth + (int)demand);
            if (demand > 0 && model.Roughing[order] > typical)
                Widths[order + 1] = usualWidth + (int)model.RiseOf(order);
        }
    }

    /// <summary>
    /// Turns the wanted widths into final ones: gives each peak slopes that a plan can follow, drops what no plan can
    /// reach, and adds the ring. False if the result is too large for a table.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Shape()
    {
        // Before a peak, leave room to climb it by taking about every other lot.
        int[] widths = Widths;
        for (int order = model.Count - 1; order >= 0; order--)
        {
            long toClimb = widths[order + 1] - (model.RiseOf(order) / 2);
            widths[order] = (int)Math.Clamp(toClimb, widths[order], int.MaxValue);
        }

        long highestNeeded = model.Pins is null ? 4 * longestRoughing * longestRoughing : long.MaxValue;
        long highestReachable = model.StartExcess;
        long highestWanted = 0;
        long cells = 0;
        long widest = 0;
        bool holdsAnOptimum = true;
        for (int stage = 0; stage < widths.Length; stage++)
        {
            highestWanted = Math.Max(highestWanted, widths[stage]);
            long highest = Math.Min(highestWanted, highestReachable);
            if (highest > WidestStage)
                return false;
            widths[stage] = RoundUpToBlock(highest + 1) + Ring;
            holdsAnOptimum &= widths[stage] > Math.Min(highestNeeded, highestReachable);
            widest = Math.Max(widest, widths[stage]);
            if (stage == model.Count)
                break;

            // After a peak, the excess can fall only as fast as the demands take it.
            cells += widths[stage];
            highestWanted -= model.Demand[stage];
            highestReachable = Math.Max(highestReachable + model.RiseOf(stage), 0);
        }

        Cells = cells;
        HoldsAnOptimum = holdsAnOptimum;
        BufferLength = Margin + (int)widest + RoundUpToBlock(2 * longestRoughing) + (2 * Block);
        return cells / model.Count <= NarrowMeanWidth || cells <= MostCellsIfWide;
    }
}
