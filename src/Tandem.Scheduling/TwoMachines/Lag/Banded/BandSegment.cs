using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>The orders from First up to End, whose decisions are in memory at once and take Words words of 16 bits.</summary>
internal readonly record struct BandSegment(int First, int End, int Words)
{
    /// <summary>Cuts the orders into segments of at most so many words. A segment has at least one order, however wide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<BandSegment> Split(Band band, long mostWords)
    {
        int count = band.Widths.Length - 1;
        long allWords = band.Cells / Band.Block;
        if (allWords <= mostWords)
            return [new BandSegment(0, count, (int)allWords)];

        List<BandSegment> segments = [];
        int first = 0;
        int words = 0;
        for (int order = 0; order < count; order++)
        {
            int wordsOfOrder = band.Widths[order] / Band.Block;
            if (order > first && words + wordsOfOrder > mostWords)
            {
                segments.Add(new BandSegment(first, order, words));
                first = order;
                words = 0;
            }

            words += wordsOfOrder;
        }

        segments.Add(new BandSegment(first, count, words));
        return segments;
    }
}
