using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Splits each order's cost in two, so that two tables can bound it together. A share of the order's weight is charged
/// at a fixed rate on M2's open time, for the <see cref="LagTable"/>. What is left is for a <see cref="SurplusTable"/>.
/// Any shares from 0 to 1 give a true bound.
/// </summary>
internal sealed class CostSplit(LabellingModel model, LagShop lagShop, ClosedTime closedTime, double[] shares)
{
    // Covers the rounding in both tables, whose terms are large and of opposite signs.
    private readonly double tolerance = 4 * model.Relaxation.TimeTolerance * closedTime.Pace * lagShop.Stretch;

    public double RateOf(int order) => shares[order] * model.Shop.Orders.Weight[order] * closedTime.Pace;

    /// <summary>The least that is left of the order's cost, if it completes at this time or later. It may be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RestFrom(int order, double completion)
    {
        double due = model.DueOf(order);
        double share = shares[order];
        double rest = (1 - share) * double.MaxNative(completion - due, 0);
        if (share > 0)
            rest += share * (closedTime.LeastRestFrom(double.MaxNative(completion, due)) - due - tolerance);
        return model.Shop.Orders.Weight[order] * rest;
    }
}
