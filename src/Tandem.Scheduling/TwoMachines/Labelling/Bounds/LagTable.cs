using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// A lower bound on what the remaining orders cost, for machines that never close. It drops releases and deadlines, and
/// charges each order a fixed rate × (completion − due). The cost from any label is then (sum of the remaining rates) ×
/// (a surrogate time), plus a function of the lag alone: of how much later M2 is free than M1. That function is
/// tabulated backward, taking the least over each cell of lags.
/// </summary>
internal sealed class LagTable
{
    private readonly LabellingModel model;
    private readonly int surrogate;
    private readonly double multiplier;

    // Each cell covers 2^cellBits lags, and the last one every lag from there on.
    private readonly int cells;
    private readonly int cellBits;

    // The bound's three terms for each stage: a row of cells, the sum of the remaining rates, and their due dates' part.
    private readonly double[] costs;
    private readonly double[] remainingRates;
    private readonly double[] constants;

    // While an order's row is filled: the cost of each lag after that order, padded for shifts past the last cell.
    private readonly double[] costAfter;

    /// <summary>Cells are as narrow as covering <paramref name="lagRange"/> allows.</summary>
    public LagTable(LabellingModel model, int surrogate, double lagRange, int mostCells)
    {
        this.model = model;
        this.surrogate = surrogate;
        multiplier = model.Relaxation.Multipliers[surrogate];
        while (lagRange / (1L << cellBits) > mostCells - 2)
            cellBits++;
        cells = (int)(lagRange / (1L << cellBits)) + 2;

        int stages = model.Shop.Count + 1;
        costs = GC.AllocateUninitializedArray<double>(stages * cells);
        remainingRates = new double[stages];
        constants = new double[stages];
        costAfter = new double[(2 * cells) + 2];
    }

    public long Bytes => sizeof(double) * (costs.Length + (2L * remainingRates.Length));

    /// <summary>The bound from these times before an order. M1 must be free no later than M2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int stage, long m1Free, long m2Free)
    {
        long lag = m2Free - m1Free;
        double surrogateTime = m2Free - (multiplier * lag);
        return (remainingRates[stage] * surrogateTime) + costs[(stage * cells) + CellOf(lag)] + constants[stage];
    }

    /// <summary>Fills the table. Any rate from 0 to an order's weight gives a true bound. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(double[] rates, Search search)
    {
        TwoMachineShop shop = model.Shop;
        costs.AsSpan(rates.Length * cells).Clear();
        for (int order = rates.Length - 1; order >= 0; order--)
        {
            if (search.Spend(cells))
                return false;

            // A slightly later due date covers the rounding.
            double safeDue = model.DueOf(order) + (4 * model.Relaxation.TimeTolerance);
            remainingRates[order] = remainingRates[order + 1] + rates[order];
            constants[order] = constants[order + 1] - (rates[order] * safeDue);
            FillCostAfter(costs.AsSpan((order + 1) * cells, cells), rates[order] * multiplier * (1L << cellBits));

            Span<double> row = costs.AsSpan(order * cells, cells);
            row.Fill(double.PositiveInfinity);
            if (shop.Allows(order, Machine.M2))
                LowerByShift(row, 0, shop.RoughingM2[order] + shop.Finishing[order], GrowthCost(order, Machine.M2));
            if (shop.Allows(order, Machine.M1))
                LowerByM1(row, order);
        }

        return true;
    }

    /// <summary>Writes the plan that the table leads to, and its completions if there were no releases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(double[] rates, Machine[] machines, long[] completions)
    {
        TwoMachineShop shop = model.Shop;
        long m1Free = Math.Min(shop.M1Ready, shop.M2Ready);
        long m2Free = shop.M2Ready;
        for (int order = 0; order < machines.Length; order++)
        {
            long roughedOnM1 = m1Free + shop.RoughingM1[order];
            long endViaM1 = Math.Max(m2Free, roughedOnM1) + shop.Finishing[order];
            long endViaM2 = m2Free + shop.RoughingM2[order] + shop.Finishing[order];
            double costViaM1 = (rates[order] * endViaM1) + Bound(order + 1, roughedOnM1, endViaM1);
            double costViaM2 = (rates[order] * endViaM2) + Bound(order + 1, m1Free, endViaM2);

            Machine machine = shop.Pins?[order] ?? (costViaM2 < costViaM1 ? Machine.M2 : Machine.M1);
            if (machine == Machine.M1)
                m1Free = roughedOnM1;
            m2Free = machine == Machine.M1 ? endViaM1 : endViaM2;
            machines[order] = machine;
            completions[order] = m2Free;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellOf(long lag) => (int)Math.Min(lag >> cellBits, cells - 1);

    /// <summary>What the order's growth of the surrogate time costs, since it delays this order and all later ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double GrowthCost(int order, Machine machine) =>
        remainingRates[order] * model.Relaxation.Growth(surrogate, order, machine);

    /// <summary>Adds the order's own charge for its lag to the later orders' cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillCostAfter(ReadOnlySpan<double> laterCost, double chargePerCell)
    {
        int cell = 0;
        for (; cell + Vector<double>.Count <= cells; cell += Vector<double>.Count)
        {
            Vector<double> charge = (Vector<double>.Indices + new Vector<double>(cell)) * chargePerCell;
            Vector<double> total = new Vector<double>(laterCost[cell..]) + charge;
            total.CopyTo(costAfter, cell);
        }

        for (; cell < cells; cell++)
            costAfter[cell] = laterCost[cell] + (cell * chargePerCell);
        costAfter.AsSpan(cells).Fill(costAfter[cells - 1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LowerByM1(Span<double> row, int order)
    {
        long roughing = model.Shop.RoughingM1[order];
        long finishing = model.Shop.Finishing[order];
        double growthCost = GrowthCost(order, Machine.M1);

        // In the cells wholly under the roughing time M2 waits, and the lag afterwards is the finishing time.
        int waitingCells = CellOf(roughing);
        double costWithoutWait = growthCost + costAfter[CellOf(finishing)];
        double costPerWait = remainingRates[order] * (1 - multiplier);
        for (int cell = 0; cell < waitingCells; cell++)
        {
            long leastWait = roughing + 1 - ((cell + 1L) << cellBits);
            row[cell] = double.MinNative(row[cell], costWithoutWait + (costPerWait * leastWait));
        }

        LowerByShift(row, waitingCells, finishing - roughing, growthCost);
    }

    /// <summary>
    /// Lowers each cell from <paramref name="firstCell"/> on to the growth's cost plus the cheapest cell that its lags can
    /// land in when they change by <paramref name="shift"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LowerByShift(Span<double> row, int firstCell, long shift, double growthCost)
    {
        // Unless the shift is a whole number of cells, a cell's lags land in two neighbours.
        long wholeCells = Math.Min(shift >> cellBits, cells);
        int spill = (shift & ((1L << cellBits) - 1)) == 0 ? 0 : 1;

        // A lag is never negative, so a cell that lands partly below zero lands only in cell 0.
        int cell = firstCell;
        if (cell < cells - 1 && cell + wholeCells < 0)
        {
            row[cell] = double.MinNative(row[cell], growthCost + costAfter[0]);
            cell++;
        }

        for (; cell + Vector<double>.Count < cells; cell += Vector<double>.Count)
        {
            int landing = (int)(cell + wholeCells);
            var lower = new Vector<double>(costAfter, landing);
            var upper = new Vector<double>(costAfter, landing + spill);
            Vector<double> cost = Vector.MinNative(lower, upper) + new Vector<double>(growthCost);
            Vector.MinNative(new Vector<double>(row[cell..]), cost).CopyTo(row[cell..]);
        }

        for (; cell < cells - 1; cell++)
        {
            double cheaper = double.MinNative(costAfter[cell + wholeCells], costAfter[cell + wholeCells + spill]);
            row[cell] = double.MinNative(row[cell], growthCost + cheaper);
        }

        // The last cell has no upper end, so its lags can land in any cell from its own landing on.
        for (long landing = Math.Clamp(cells - 1 + wholeCells, 0, cells - 1); landing < cells; landing++)
            row[^1] = double.MinNative(row[^1], growthCost + costAfter[landing]);
    }
}
