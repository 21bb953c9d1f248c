using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// How many values of the excess the table covers before each order. Any choice gives a true bound; a good one lets the
/// bound meet a plan in the first pass.
/// </summary>
internal sealed class Band
{
    /// <summary>Widths are multiples of this: the most lanes in a vector, and the bits in a word of decisions.</summary>
    public const int Block = 16;

    private const int WidestStage = 1 << 26;

    // A band this narrow stays in the processor's cache, and is the best tool however long the book.
    // A wider one is used only if a pass takes no more than some seconds.
    private const long NarrowMean = 1 << 18,
        MostCellsIfWide = 20_000_000_000;

    private readonly LagModel model;
    private readonly long longestRoughing;

    private Band(LagModel model, int ring, long longestRoughing)
    {
        (this.model, Ring, this.longestRoughing) = (model, ring, longestRoughing);
        Widths = GC.AllocateUninitializedArray<int>(model.Count + 1);
    }

    /// <summary>Entry j is for the excess before order j, ring included.</summary>
    public int[] Widths { get; }

    /// <summary>How many cells at the top stand for every higher excess with the same residue.</summary>
    public int Ring { get; }

    /// <summary>The cells that one pass computes.</summary>
    public long Cells { get; private set; }

    /// <summary>The room needed below excess 0, for shortfalls.</summary>
    public int Margin => RoundUp(longestRoughing) + Block;

    /// <summary>The room needed for one stage, with both its extensions.</summary>
    public int BufferLength { get; private set; }

    /// <summary>Whether every excess up to 4 × (longest roughing)² is covered. Without pins, some optimum never goes higher.</summary>
    public bool HoldsAnOptimum { get; private set; }

    /// <summary>The band to try first, or null if the times are too finely divided for a table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Band? First(LagModel model, Tuning tuning)
    {
        long total = 0,
            positive = 0,
            longest = 0;
        for (int j = 0; j < model.Count; j++)
        {
            long a = model.Roughing[j] > 0 ? model.Roughing[j] : model.Demand[j];
            (total, positive, longest) = (total + a, positive + Math.Sign(a), Math.Max(longest, a));
        }

        if (longest > WidestStage / 4 || model.StartExcess > WidestStage / 4)
            return null;

        // Longer books hold rarer cases, so they need a little more room to be proven in one pass.
        long typical = Math.Min(longest, (2 * total / Math.Max(positive, 1)) + 1);
        double multiple = tuning.FirstBand ?? (model.Count < 2000 ? 4 : 6);
        int usual = (int)Math.Min(multiple * typical, WidestStage);
        var band = new Band(model, tuning.Residues ? RingFor(model) : Block, longest);
        band.Widths.AsSpan().Fill(usual);
        band.Widths[0] = usual + (int)model.StartExcess;
        for (int j = 0; longest > typical && j < model.Count; j++)
        {
            // A giant's demand is met either by lots gathered before it, or by its own lot, which then drains slowly.
            if (model.Demand[j] > typical)
                band.Widths[j] = Math.Max(band.Widths[j], usual + (int)model.Demand[j]);
            if (model.Demand[j] > 0 && model.Roughing[j] > typical)
                band.Widths[j + 1] = usual + (int)model.RiseOf(j);
        }

        // A sparse proof takes time that grows with the square of the book's length, whatever the times. This is the break-even.
        long widestMean = tuning.WidestBand ?? Math.Max(NarrowMean, 2000L * model.Count);
        return band.Shape() && band.Cells / model.Count <= widestMean ? band : null;
    }

    /// <summary>Widens around the overflows, and everywhere by a factor. False if a table is no longer the right tool.</summary>
    public bool Widen(List<(int Stage, long Excess)> overflows, double everywhere)
    {
        foreach (ref int width in Widths.AsSpan())
            width = (int)((width - Ring) * everywhere);
        foreach ((int stage, long excess) in overflows)
            Widths[stage] = (int)Math.Min(Math.Max(Widths[stage], 2 * excess), 2L * WidestStage);
        return Shape();
    }

    private static int RoundUp(long cells) => (int)(cells + Block - 1) & -Block;

    // Overflow must not be a way to change a residue that real lots cannot change. Any ring is sound, so this goes by
    // the divisor that most runs of lots share, which a few odd orders do not spoil.
    private static int RingFor(LagModel model)
    {
        const int RunLength = 12,
            MostRuns = 15;
        int runs = Math.Min(model.Count / RunLength, MostRuns);
        if (runs == 0)
            return Block;
        Span<long> divisors = stackalloc long[runs];
        for (int run = 0; run < runs; run++)
            divisors[run] = 2 * Divisors.Gcd(model.Roughing.AsSpan(model.Count / runs * run, RunLength));
        divisors.Sort();
        long divisor = Math.Max(divisors[(runs - 1) / 2], 1),
            ring = divisor / Divisors.Gcd(divisor, Block) * Block;
        return ring <= WidestStage / 4 ? (int)ring : Block;
    }

    // Gives each peak slopes that a plan can follow, drops what no plan can reach, and adds the ring.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Shape()
    {
        int[] widths = Widths;
        for (int j = model.Count - 1; j >= 0; j--)
            widths[j] = (int)Math.Clamp(widths[j + 1] - (model.RiseOf(j) / 2), widths[j], int.MaxValue);
        long reach = model.StartExcess,
            sloped = 0,
            cells = 0,
            widest = 0;
        long needed = model.Pins is null ? 4 * longestRoughing * longestRoughing : long.MaxValue;
        bool holdsAnOptimum = true;
        for (int j = 0; j < widths.Length; j++)
        {
            sloped = Math.Max(sloped, widths[j]);
            if (Math.Min(sloped, reach) > WidestStage)
                return false;
            widths[j] = RoundUp(Math.Min(sloped, reach) + 1) + Ring;
            holdsAnOptimum &= widths[j] > Math.Min(needed, reach);
            widest = Math.Max(widest, widths[j]);
            if (j < model.Count)
            {
                (cells, sloped, reach) = (
                    cells + widths[j],
                    sloped - model.Demand[j],
                    Math.Max(reach + model.RiseOf(j), 0)
                );
            }
        }

        (Cells, HoldsAnOptimum) = (cells, holdsAnOptimum);
        BufferLength = Margin + (int)widest + RoundUp(2 * longestRoughing) + (2 * Block);
        return cells / model.Count <= NarrowMean || cells <= MostCellsIfWide;
    }
}
