using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>The four pools' <see cref="PoolTable"/>s, read together. The highest of their answers is the one that counts.</summary>
internal sealed class PoolTables
{
    private readonly int points;
    private readonly Vector256<double> spacings;
    private readonly Vector256<double> pointsPerUnit;
    private readonly Vector256<double>[] origins;
    private readonly CostLine[] first;
    private readonly CostLine[] second;
    private readonly CostLine[] third;
    private readonly CostLine[] fourth;

    public PoolTables(PoolTable[] tables, int points)
    {
        this.points = points;
        spacings = PoolLoads.Across(tables, 1, (table, _) => table.Spacing)[0];
        pointsPerUnit = Vector256<double>.One / spacings;
        origins = PoolLoads.Across(tables, tables[0].Origins.Length, (table, node) => table.Origins[node]);
        first = tables[0].Lines;
        second = tables[1].Lines;
        third = tables[2].Lines;
        fourth = tables[3].Lines;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Highest(Vector256<double> numbers)
    {
        var pair = Vector128.MaxNative(numbers.GetLower(), numbers.GetUpper());
        return double.MaxNative(pair[0], pair[1]);
    }

    /// <summary>The bound at a node, for loads that have been lowered by the margin for rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Bound(int node, Vector256<double> loads)
    {
        var above = Vector256.MaxNative(loads - origins[node], Vector256<double>.Zero);
        var point = Vector256.Floor(Vector256.MinNative(above * pointsPerUnit, Vector256.Create(points - 1.0)));
        (Vector256<double> values, Vector256<double> slopes) = Unzip(
            first[Cell(node, point[0])],
            second[Cell(node, point[1])],
            third[Cell(node, point[2])],
            fourth[Cell(node, point[3])]
        );
        return Highest(values + (slopes * (above - (point * spacings))));
    }

    /// <summary>The bound without its steps, which ranks labels better but proves nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Estimate(int node, Vector256<double> loads)
    {
        var position = Vector256.MaxNative((loads - origins[node]) * pointsPerUnit, Vector256<double>.Zero);
        var point = Vector256.Floor(Vector256.MinNative(position, Vector256.Create(points - 2.0)));
        int one = Cell(node, point[0]);
        int two = Cell(node, point[1]);
        int three = Cell(node, point[2]);
        int four = Cell(node, point[3]);
        (Vector256<double> below, Vector256<double> slopeBelow) = Unzip(
            first[one],
            second[two],
            third[three],
            fourth[four]
        );
        (Vector256<double> above, Vector256<double> slopeAbove) = Unzip(
            first[one + 1],
            second[two + 1],
            third[three + 1],
            fourth[four + 1]
        );

        // Where the cost bends between two points, their own lines follow it better than the chord does.
        Vector256<double> past = position - point;
        Vector256<double> chord = below + ((above - below) * past);
        Vector256<double> fromBelow = below + (slopeBelow * spacings * past);
        Vector256<double> fromAbove = above + (slopeAbove * spacings * (past - Vector256<double>.One));
        var between = Vector256.MinNative(chord, Vector256.MaxNative(fromBelow, fromAbove));
        return Highest(
            Vector256.ConditionalSelect(
                Vector256.GreaterThan(past, Vector256<double>.One),
                Vector256.MaxNative(chord, fromAbove),
                between
            )
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<double> Values, Vector256<double> Slopes) Unzip(
        in CostLine one,
        in CostLine two,
        in CostLine three,
        in CostLine four
    ) =>
        (
            Vector256.Create(one.Value, two.Value, three.Value, four.Value),
            Vector256.Create(one.Slope, two.Slope, three.Slope, four.Slope)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Cell(int node, double point) => unchecked((node * points) + double.ConvertToIntegerNative<int>(point));
}
