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

    public SurplusTable(LabellingModel model, int points)
    {
        this.model = model;
        this.points = points;
        multipliers = model.Relaxation.Multipliers;
        leastTimes = new double[(model.Shop.Count + 1) * multipliers.Length];
        pointsPerStep = new double[multipliers.Length];
        costs = GC.AllocateUninitializedArray<double>(leastTimes.Length * points);
    }

    public long Bytes => BytesFor(model, points);

    public static long BytesFor(LabellingModel model, int points) =>
        sizeof(double) * (model.Shop.Count + 1L) * model.Relaxation.Multipliers.Length * (points + 1);

    /// <summary>Fills the table around the search's best plan. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(Search search)
    {
        int count = model.Shop.Count;
        costs.AsSpan(RowOf(count, 0) * points).Clear();
        FillLeastTimes();

        // The points span the best plan's surplus and a few orders more. Labels beyond that are seldom worth telling apart.
        double[] highestSurplus = HighestSurplusOf(search.Best!.Roughing);
        double fewOrders = 6.0 * model.Shop.Orders.Totals.Work / count;
        for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
        {
            double spacing = (highestSurplus[surrogate] + 1 + fewOrders) / (points - 1);
            pointsPerStep[surrogate] = 1 / spacing;
            for (int order = count - 1; order >= 0; order--)
            {
                if (search.Spend(points))
                    return false;
                FillRow(order, surrogate, spacing);
            }
        }

        return true;
    }

    /// <summary>The bound from these open times before an order: the cost at the point below, for the best surrogate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int stage, OpenTimes open)
    {
        unchecked
        {
            // Locals of one known length let the compiler drop the loop's range checks.
            double[] multipliers = this.multipliers;
            ReadOnlySpan<double> least = leastTimes.AsSpan(stage * multipliers.Length, multipliers.Length);
            ReadOnlySpan<double> scale = pointsPerStep.AsSpan(0, multipliers.Length);
            double lastPoint = points - 1;
            int rowStart = stage * multipliers.Length * points;
            double bound = 0;
            for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
            {
                double surplus = open.Surrogate(multipliers[surrogate]) - least[surrogate];
                double position = double.MaxNative(surplus * scale[surrogate], 0);
                int point = double.ConvertToIntegerNative<int>(double.MinNative(position, lastPoint));
                bound = double.MaxNative(bound, costs[rowStart + point]);
                rowStart += points;
            }

            return bound;
        }
    }

    /// <summary>The bound interpolated between the points, which ranks labels better but proves nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int stage, OpenTimes open)
    {
        unchecked
        {
            int row = stage * multipliers.Length;
            double estimate = 0;
            for (int surrogate = 0; surrogate < multipliers.Length; surrogate++)
            {
                double surplus = open.Surrogate(multipliers[surrogate]) - leastTimes[row];
                double position = double.MaxNative(surplus * pointsPerStep[surrogate], 0);
                int point = double.ConvertToIntegerNative<int>(double.MinNative(position, points - 2));
                double below = costs[(row * points) + point];
                double above = costs[(row * points) + point + 1];
                estimate = double.MaxNative(estimate, below + ((above - below) * (position - point)));
                row++;
            }

            return estimate;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowOf(int stage, int surrogate) => (stage * multipliers.Length) + surrogate;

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
                least += model.Relaxation.LeastGrowth(surrogate, order);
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

    /// <summary>At each point of surplus, adds the order's own least cost to that of the orders after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRow(int order, int surrogate, double spacing)
    {
        SurrogateRelaxation relaxation = model.Relaxation;
        double viaM1 = TimeToCompletion(order, surrogate, Machine.M1);
        double viaM2 = TimeToCompletion(order, surrogate, Machine.M2);
        double withoutSurplus = leastTimes[RowOf(order, surrogate)] + Math.Min(viaM1, viaM2);
        double earliest = model.Earliest[order] - relaxation.TimeTolerance;
        double weight = model.Shop.Orders.Weight[order];
        double due = model.DueOf(order);
        bool countsLateOrders = model.Shop.Objective == Objective.WeightedLate;

        Span<double> row = costs.AsSpan(RowOf(order, surrogate) * points, points);
        ReadOnlySpan<double> laterCost = costs.AsSpan(RowOf(order + 1, surrogate) * points, points);
        for (int point = 0; point < row.Length; point++)
        {
            double bySurrogate = relaxation.ElapsedTimeOf(surrogate, withoutSurplus + (point * spacing));
            double completion = double.MaxNative(bySurrogate, earliest);
            double tardiness = double.MaxNative(completion - due, 0);
            double charged = countsLateOrders ? Math.Sign(tardiness) : tardiness;
            row[point] = laterCost[point] + (weight * charged);
        }
    }

    /// <summary>From the surrogate time before an order to its completion, which is multiplier × lag above the one after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double TimeToCompletion(int order, int surrogate, Machine machine) =>
        model.Relaxation.Growth(surrogate, order, machine)
        + (multipliers[surrogate] * model.Relaxation.LeastLag(order, machine));
}
