using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// A lower bound on what the remaining orders cost. A blend's surplus over its least growth so far can only rise, and it
/// delays every later completion; so the cost of those completions is tabulated against the surplus, per stage and blend.
/// </summary>
internal sealed class SurplusTable
{
    private readonly ShopModel shop;
    private readonly double[] shares,
        origins,
        density,
        costs;
    private readonly int points;

    public SurplusTable(ShopModel shop, int points)
    {
        (this.shop, shares, this.points) = (shop, shop.Blends.Shares, points);
        (origins, density) = (new double[(shop.Instance.Count + 1) * shares.Length], new double[shares.Length]);
        costs = GC.AllocateUninitializedArray<double>(origins.Length * points);
    }

    public long Bytes => BytesFor(shop, points);

    public static long BytesFor(ShopModel shop, int points) =>
        sizeof(double) * (shop.Instance.Count + 1L) * shop.Blends.Shares.Length * (points + 1);

    /// <summary>Fills the table around the search's best plan. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(Search search)
    {
        (Instance instance, Blends blends, Machine[] incumbent) = (shop.Instance, shop.Blends, search.Best!);
        int count = instance.Count,
            blendCount = shares.Length;
        costs.AsSpan(count * blendCount * points).Clear();

        // The grid spans the incumbent's surplus and a few orders more: labels beyond that are seldom worth telling apart.
        double[] span = new double[blendCount];
        (long h, long c) = (instance.M1Ready, instance.M2Ready);
        for (int blend = 0; blend < blendCount; blend++)
            origins[blend] = blends.Of(blend, h, c);
        for (int j = 0; j < count; j++)
        {
            (h, c) = instance.Advance(j, incumbent[j], h, c);
            for (int blend = 0, at = (j + 1) * blendCount; blend < blendCount; blend++)
            {
                origins[at + blend] = origins[at - blendCount + blend] + blends.LeastGrowth(blend, j);
                span[blend] = Math.Max(span[blend], blends.Of(blend, h, c) - origins[at + blend]);
            }
        }

        for (int blend = 0; blend < blendCount; blend++)
        {
            double step = (span[blend] + 1 + (6.0 * instance.Orders.TotalWork / count)) / (points - 1);
            density[blend] = 1 / step;
            for (int j = count - 1; j >= 0; j--)
            {
                if (search.Spend(points))
                    return false;
                double toCompletion = Math.Min(
                    blends.Growth(blend, j, Machine.M1) + (shares[blend] * blends.Lag(j, Machine.M1)),
                    blends.Growth(blend, j, Machine.M2) + (shares[blend] * blends.Lag(j, Machine.M2))
                );
                double first = origins[(j * blendCount) + blend] + toCompletion,
                    earliest = shop.Earliest[j];
                double weight = instance.Orders.Weight[j],
                    due = shop.CostsFrom(j);
                Span<double> row = costs.AsSpan(((j * blendCount) + blend) * points, points);
                ReadOnlySpan<double> later = costs.AsSpan((((j + 1) * blendCount) + blend) * points, points);
                bool flat = instance.Objective == Objective.WeightedLate;
                for (int point = 0; point < row.Length; point++)
                {
                    double late = double.MaxNative(
                        double.MaxNative(blends.TimeOf(blend, first + (point * step)), earliest - blends.Tolerance)
                            - due,
                        0
                    );
                    row[point] = later[point] + (weight * (flat ? Math.Sign(late) : late));
                }
            }
        }

        return true;
    }

    /// <summary>The bound from these open times before an order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int stage, double h, double c)
    {
        unchecked
        {
            double[] shares = this.shares;
            ReadOnlySpan<double> origin = origins.AsSpan(stage * shares.Length, shares.Length),
                perUnit = density.AsSpan(0, shares.Length);
            double bound = 0,
                lag = c - h,
                last = points - 1;
            for (int blend = 0, row = stage * shares.Length * points; blend < shares.Length; blend++, row += points)
            {
                double position = double.MinNative(
                    double.MaxNative((c - (shares[blend] * lag) - origin[blend]) * perUnit[blend], 0),
                    last
                );
                bound = double.MaxNative(bound, costs[row + double.ConvertToIntegerNative<int>(position)]);
            }

            return bound;
        }
    }

    /// <summary>The bound without its steps, which ranks labels better but proves nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int stage, double h, double c)
    {
        unchecked
        {
            double estimate = 0,
                lag = c - h;
            for (int blend = 0, at = stage * shares.Length; blend < shares.Length; blend++, at++)
            {
                double position = double.MaxNative((c - (shares[blend] * lag) - origins[at]) * density[blend], 0);
                int point = double.ConvertToIntegerNative<int>(double.MinNative(position, points - 2));
                double below = costs[(at * points) + point],
                    above = costs[(at * points) + point + 1];
                estimate = double.MaxNative(estimate, below + ((above - below) * (position - point)));
            }

            return estimate;
        }
    }
}
