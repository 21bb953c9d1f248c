using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Finds the points that another is at or under in every coordinate. Of equal points, the first stays. Up to three
/// coordinates it sorts and sweeps; more go through a <see cref="KdTree"/>.
/// </summary>
internal sealed class ParetoFilter(int dimensions)
{
    private readonly ParetoFront<long> front = new();
    private readonly KdTree tree = new(dimensions);
    private long[] coordinates = [];
    private Point[] sorted = [];

    /// <summary>Where the caller writes the coordinates, one point after another.</summary>
    public Span<long> RoomFor(int points)
    {
        if (coordinates.Length < points * dimensions)
            coordinates = GC.AllocateUninitializedArray<long>((points + (points / 4)) * dimensions);
        return coordinates;
    }

    /// <summary>Marks the dominated points, by their rising <paramref name="ids"/>. If a limit stops it, some go unmarked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MarkDominated(Span<int> ids, bool[] isDominated, Search search)
    {
        if (dimensions > 3)
        {
            tree.MarkDominated(coordinates, ids, isDominated, search);
            return;
        }

        if (search.Spend(32L * ids.Length))
            return;
        if (sorted.Length < ids.Length)
            sorted = GC.AllocateUninitializedArray<Point>(ids.Length + (ids.Length / 4));
        Span<Point> points = sorted.AsSpan(0, ids.Length);
        for (int index = 0; index < points.Length; index++)
        {
            int first = index * dimensions;
            points[index] = new Point(
                coordinates[first],
                coordinates[first + 1],
                dimensions == 3 ? coordinates[first + 2] : 0,
                ids[index]
            );
        }

        // After sorting, only an earlier point can dominate, and it is no higher in the first coordinate.
        points.Sort();
        front.Clear();
        foreach (Point point in points)
            isDominated[point.Id] = !front.TryAdd(point.Y, point.Z);
    }

    private readonly record struct Point(long X, long Y, long Z, int Id) : IComparable<Point>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CompareTo(Point other)
        {
            if (X != other.X)
                return X < other.X ? -1 : 1;
            if (Y != other.Y)
                return Y < other.Y ? -1 : 1;
            if (Z != other.Z)
                return Z < other.Z ? -1 : 1;
            return Id - other.Id;
        }
    }
}
