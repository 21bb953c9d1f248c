using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>A stretch of time in the book's unit, precise enough to draw.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public double Length => To - From;

    public double Middle => From + (Length / 2);

    /// <summary>The position of the first that ends after a time, among stretches that are sorted and apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstEndingAfter(Stretch[] stretches, double time)
    {
        int low = 0;
        int high = stretches.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (stretches[middle].To <= time)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    public Stretch Within(Stretch window) => new(double.MaxNative(From, window.From), double.MinNative(To, window.To));
}
