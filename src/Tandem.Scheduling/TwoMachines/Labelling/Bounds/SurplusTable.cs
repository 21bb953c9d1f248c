using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// A lower bound on what the remaining orders cost. A label's surplus is how far its surrogate time is above the least
/// that any plan could have by then. A surplus is never made up, so it delays every later completion. The table holds the
/// cost of those completions at evenly spaced points of surplus, for each stage and surrogate.
/// </summary>
internal sealed class SurplusTable
{
    private readonly LabellingModel model;
    private readonly double[] multipliers;
    private readonly int points;

    // By stage and then surrogate: the least surrogate time, and a row of costs.
    private readonly double[] leastTimes;
    private readonly double[] costs;

    // By surrogate: one over the spacing of its points.
    private readonly double[] pointsPerStep;

    /// <summary>A parameter named <c>surrogate</c> is a position in <paramref name="multipliers"/>.</summary>
    public SurplusTable(LabellingModel model, double[] multipliers, int points)
    {
        this.model = model;
        this.multipliers = multipliers;
        this.points = points;
        leastTimes = new double[(model.Shop.Count + 1) * multipliers.Length];
        pointsPerStep = new double[multipliers.Length];
        costs = GC.AllocateUninitializedArray<double>(leastTimes.Length * points);
    }

    public long Bytes => BytesFor(model, multipliers.Length, points);

    public static long BytesFor(LabellingModel model, int surrogates, int points) =>
        sizeof(double) * (model.Shop.Count + 1L) * surrogates * (points + 1);

    /// <summary>
    /// Fills the table around the search's best plan, with the orders' whole costs or with what a split leaves of them.
    /// False if a limit stopped it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(Search search, CostSplit? split)
    {
        int count = model.Shop.Count;
        costs.AsSpan(RowOf(count, 0) * points).Clear();
        FillLeastTimes();

        // The points span the best plan's surplus and a few orders more. Labels beyond that are seldom worth telling apart.
        double[] highestSurplus = HighestSurplusOf(search.Best!.Roughing);
        double fewOrders = 6.0 * model.Shop.Orders.Totals.Work / count;
        double[] completions = new double[points];
        for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
        {
            double spacing = (highestSurplus[surrogate] + 1 + fewOrders) / (points - 1);
            pointsPerStep[surrogate] = 1 / spacing;
            for (int order = count - 1; order >= 0; order--)
            {
                if (search.Spend(points))
                    return false;
                FillCompletions(order, surrogate, spacing, completions);
                FillRow(order, surrogate, completions, split);
            }
        }

        return true;
    }

    /// <summary>The bound from these open times before an order, by the best surrogate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int stage, OpenTimes open)
    {
        double bound = double.NegativeInfinity;
        for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
            bound = double.MaxNative(bound, BoundBy(surrogate, stage, open));
        return bound;
    }

    /// <summary>The bound by one surrogate: the cost at the point below the label's surplus.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double BoundBy(int surrogate, int stage, OpenTimes open)
    {
        int row = RowOf(stage, surrogate);
        double position = double.MinNative(PositionIn(row, surrogate, open), points - 1);
        return costs[unchecked((row * points) + double.ConvertToIntegerNative<int>(position))];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int BestSurrogate(int stage, OpenTimes open)
    {
        int best = 0;
        double highest = double.NegativeInfinity;
        for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
        {
            double estimate = EstimateBy(surrogate, stage, open);
            if (estimate > highest)
                (best, highest) = (surrogate, estimate);
        }

        return best;
    }

    /// <summary>The bound interpolated between the points, which ranks labels better but proves nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int stage, OpenTimes open)
    {
        double estimate = double.NegativeInfinity;
        for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
            estimate = double.MaxNative(estimate, EstimateBy(surrogate, stage, open));
        return estimate;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double EstimateBy(int surrogate, int stage, OpenTimes open)
    {
        unchecked
        {
            int row = RowOf(stage, surrogate);
            double position = PositionIn(row, surrogate, open);
            int point = double.ConvertToIntegerNative<int>(double.MinNative(position, points - 2));
            double below = costs[(row * points) + point];
            double above = costs[(row * points) + point + 1];
            return below + ((above - below) * (position - point));
        }
    }

    /// <summary>A label's surplus, counted in points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PositionIn(int row, int surrogate, OpenTimes open)
    {
        double surplus = open.Surrogate(multipliers[surrogate]) - leastTimes[row];
        return double.MaxNative(surplus * pointsPerStep[surrogate], 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowOf(int stage, int surrogate) => unchecked((stage * multipliers.Length) + surrogate);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillLeastTimes()
    {
        TwoMachineShop shop = model.Shop;
        OpenTimes ready = model.Relaxation.OpenTimesAt(shop.M1Ready, shop.M2Ready);
        for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
        {
            double least = ready.Surrogate(multipliers[surrogate]);
            leastTimes[RowOf(0, surrogate)] = least;
            for (int order = 0; order < shop.Count; order++)
            {
                least += model.Relaxation.LeastGrowth(multipliers[surrogate], order);
                leastTimes[RowOf(order + 1, surrogate)] = least;
            }
        }
    }

    /// <summary>For each surrogate, the highest surplus that a plan has after any order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] HighestSurplusOf(Machine[] machines)
    {
        TwoMachineShop shop = model.Shop;
        double[] highest = new double[multipliers.Length];
        long m1Free = shop.M1Ready;
        long m2Free = shop.M2Ready;
        for (int order = 0; order < shop.Count; order++)
        {
            (m1Free, m2Free) = shop.Advance(order, machines[order], m1Free, m2Free);
            OpenTimes open = model.Relaxation.OpenTimesAt(m1Free, m2Free);
            for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
            {
                double surplus = open.Surrogate(multipliers[surrogate]) - leastTimes[RowOf(order + 1, surrogate)];
                highest[surrogate] = Math.Max(highest[surrogate], surplus);
            }
        }

        return highest;
    }

    /// <summary>At each point of surplus, a time before which the order does not complete.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillCompletions(int order, int surrogate, double spacing, Span<double> completions)
    {
        double multiplier = multipliers[surrogate];
        double viaM1 = TimeToCompletion(order, multiplier, Machine.M1);
        double viaM2 = TimeToCompletion(order, multiplier, Machine.M2);
        double withoutSurplus = leastTimes[RowOf(order, surrogate)] + Math.Min(viaM1, viaM2);
        model.Relaxation.ElapsedTimesOf(multiplier, withoutSurplus, spacing, completions);
    }

    /// <summary>At each point of surplus, adds the order's own least cost to that of the orders after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRow(int order, int surrogate, ReadOnlySpan<double> completions, CostSplit? split)
    {
        double earliest = model.Earliest[order] - model.Relaxation.TimeTolerance;
        double weight = model.Shop.Orders.Weight[order];
        double due = model.DueOf(order);
        bool countsLateOrders = model.Shop.Objective == Objective.WeightedLate;

        Span<double> row = costs.AsSpan(RowOf(order, surrogate) * points, completions.Length);
        ReadOnlySpan<double> laterCost = costs.AsSpan(RowOf(order + 1, surrogate) * points, completions.Length);
        for (int point = 0; point < completions.Length; point++)
        {
            double completion = double.MaxNative(completions[point], earliest);
            double tardiness = double.MaxNative(completion - due, 0);
            double charged = countsLateOrders && tardiness > 0 ? 1 : tardiness;
            row[point] = laterCost[point] + (split is null ? weight * charged : split.RestFrom(order, completion));
        }
    }

    /// <summary>From the surrogate time before an order to its completion, which is multiplier × lag above the one after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double TimeToCompletion(int order, double multiplier, Machine machine) =>
        model.Relaxation.Growth(multiplier, order, machine) + (multiplier * model.Relaxation.LeastLag(order, machine));
}
