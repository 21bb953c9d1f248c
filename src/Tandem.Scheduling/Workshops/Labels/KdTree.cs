using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Dominance among points with many coordinates. The points are halved again and again, and each part keeps its lowest
/// corner: a part whose corner is above a point in any coordinate holds nothing that dominates it.
/// </summary>
internal sealed class KdTree(int dimensions)
{
    private const int LeafSize = 8;

    private long[] points = [];
    private int[] ids = [];

    // The parts are numbered as in a heap: the halves of part p are 2p and 2p + 1.
    private long[] corners = [];

    /// <summary>It reorders the coordinates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MarkDominated(long[] coordinates, ReadOnlySpan<int> pointIds, bool[] isDominated, Search search)
    {
        int count = pointIds.Length;
        points = coordinates;
        if (ids.Length < count)
        {
            ids = new int[count + (count / 4)];
            corners = new long[((4 * ids.Length / LeafSize) + 4) * dimensions];
        }

        pointIds.CopyTo(ids);
        if (search.Spend(64L * count))
            return;
        Build(1, 0, count, 0);
        for (int point = 0; point < count && !search.Spend(128); point++)
            isDominated[ids[point]] = HasDominator(1, 0, count, point);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAtOrUnder(ReadOnlySpan<long> first, ReadOnlySpan<long> second)
    {
        // One sign test at the end, since a branch for each coordinate could not be predicted.
        long signs = 0;
        for (int axis = 0; axis < first.Length; axis++)
            signs |= unchecked(second[axis] - first[axis]);
        return signs >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<long> Point(int index) => points.AsSpan(index * dimensions, dimensions);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<long> Corner(int part) => corners.AsSpan(part * dimensions, dimensions);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Build(int part, int start, int end, int axis)
    {
        Span<long> corner = Corner(part);
        if (end - start <= LeafSize)
        {
            Point(start).CopyTo(corner);
            for (int index = start + 1; index < end; index++)
                LowerTo(corner, Point(index));
            return;
        }

        int middle = (start + end) / 2;
        int nextAxis = (axis + 1) % dimensions;
        SplitAt(middle, start, end - 1, axis);
        Build(2 * part, start, middle, nextAxis);
        Build((2 * part) + 1, middle, end, nextAxis);
        Corner(2 * part).CopyTo(corner);
        LowerTo(corner, Corner((2 * part) + 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LowerTo(Span<long> corner, ReadOnlySpan<long> point)
    {
        for (int axis = 0; axis < corner.Length; axis++)
            corner[axis] = Branchless.Min(corner[axis], point[axis]);
    }

    /// <summary>Quickselect: puts the points that are lower on an axis before the middle one, and the higher after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SplitAt(int middle, int low, int high, int axis)
    {
        while (low < high)
        {
            long pivot = points[(middle * dimensions) + axis];
            int left = low;
            int right = high;
            while (left <= right)
            {
                while (points[(left * dimensions) + axis] < pivot)
                    left++;
                while (points[(right * dimensions) + axis] > pivot)
                    right--;
                if (left <= right)
                    Swap(left++, right--);
            }

            if (right < middle)
                low = left;
            if (left > middle)
                high = right;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Swap(int first, int second)
    {
        Span<long> one = Point(first);
        Span<long> other = Point(second);
        for (int axis = 0; axis < one.Length; axis++)
            (one[axis], other[axis]) = (other[axis], one[axis]);
        (ids[first], ids[second]) = (ids[second], ids[first]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasDominator(int part, int start, int end, int index)
    {
        ReadOnlySpan<long> point = Point(index);
        if (!IsAtOrUnder(Corner(part), point))
            return false;
        if (end - start <= LeafSize)
        {
            for (int other = start; other < end; other++)
            {
                if (IsAtOrUnder(Point(other), point) && (ids[other] < ids[index] || !point.SequenceEqual(Point(other))))
                    return true;
            }

            return false;
        }

        // A dominator is most likely close by, so the half that the point lies in, or next to, goes first.
        int middle = (start + end) / 2;
        return index < middle
            ? HasDominator(2 * part, start, middle, index) || HasDominator((2 * part) + 1, middle, end, index)
            : HasDominator((2 * part) + 1, middle, end, index) || HasDominator(2 * part, start, middle, index);
    }
}
