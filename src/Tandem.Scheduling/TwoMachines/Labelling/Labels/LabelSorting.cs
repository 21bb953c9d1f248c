using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>Sorts a stage's labels in nearly linear time, by using what order they inherit from their parents.</summary>
internal static class LabelSorting<TCost>
    where TCost : struct, IBinaryInteger<TCost>
{
    /// <summary>Sorts labels that already rise in when M1 is free. Only a run that shares that time can be out of order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SortTies(Span<Label<TCost>> labels)
    {
        int start = 0;
        while (start < labels.Length)
        {
            bool isSorted = true;
            int end = start + 1;
            while (end < labels.Length && labels[end].M1Free == labels[start].M1Free)
            {
                isSorted &= labels[end - 1].CompareTo(labels[end]) < 0;
                end++;
            }

            if (!isSorted)
                labels[start..end].Sort();
            start = end;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Merge(
        ReadOnlySpan<Label<TCost>> left,
        ReadOnlySpan<Label<TCost>> right,
        Span<Label<TCost>> merged
    )
    {
        int inLeft = 0;
        int inRight = 0;
        for (int place = 0; place < merged.Length; place++)
        {
            if (inRight == right.Length || (inLeft < left.Length && left[inLeft].CompareTo(right[inRight]) < 0))
            {
                merged[place] = left[inLeft];
                inLeft++;
            }
            else
            {
                merged[place] = right[inRight];
                inRight++;
            }
        }
    }
}
