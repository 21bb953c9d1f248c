using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>Finds which states a beam keeps without sorting them, by Hoare's quickselect in expected linear time.</summary>
internal static class BeamCut
{
    /// <summary>
    /// The worst of the <paramref name="width"/> lowest scores, and how many places in the beam go to states with
    /// exactly that score. It reorders the scores.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (T Worst, int TiedPlaces) Find<T>(Span<T> scores, int width)
        where T : struct, IComparisonOperators<T, T, bool>
    {
        int lastPlace = width - 1;
        int low = 0;
        int high = scores.Length - 1;
        while (low < high)
        {
            // Move lower scores to the left of the pivot and higher ones to its right.
            T pivot = scores[lastPlace];
            int left = low;
            int right = high;
            while (left <= right)
            {
                while (scores[left] < pivot)
                    left++;
                while (scores[right] > pivot)
                    right--;
                if (left > right)
                    break;
                (scores[left], scores[right]) = (scores[right], scores[left]);
                left++;
                right--;
            }

            // Go on in the part that holds the last place.
            if (right < lastPlace)
                low = left;
            if (left > lastPlace)
                high = right;
        }

        T worst = scores[lastPlace];
        int tiedPlaces = 0;
        foreach (T score in scores[..width])
            tiedPlaces += score == worst ? 1 : 0;
        return (worst, tiedPlaces);
    }
}
