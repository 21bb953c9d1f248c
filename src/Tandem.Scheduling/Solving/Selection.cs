using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>Finds where to cut a beam without sorting it.</summary>
internal static class Selection
{
    /// <summary>
    /// The largest of the <paramref name="keep"/> smallest scores, and how many scores equal to it are among them.
    /// Hoare's selection; it reorders the scores.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (T Score, int Ties) Cut<T>(Span<T> scores, int keep)
        where T : struct, IComparisonOperators<T, T, bool>
    {
        int low = 0,
            high = scores.Length - 1,
            wanted = keep - 1;
        while (low < high)
        {
            T pivot = scores[wanted];
            int left = low,
                right = high;
            while (left <= right)
            {
                while (scores[left] < pivot)
                    left++;
                while (scores[right] > pivot)
                    right--;
                if (left > right)
                    break;
                (scores[left], scores[right]) = (scores[right], scores[left]);
                (left, right) = (left + 1, right - 1);
            }

            if (right < wanted)
                low = left;
            if (left > wanted)
                high = right;
        }

        int ties = 0;
        foreach (T score in scores[..keep])
            ties += score == scores[wanted] ? 1 : 0;
        return (scores[wanted], ties);
    }
}
