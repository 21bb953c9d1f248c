using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The least that the remaining orders cost in a <see cref="LagShop"/>, without releases and deadlines, when each is
/// charged a fixed rate × its completion. From any label that is (sum of the remaining rates) × (a surrogate time), plus a
/// function of the lag alone. That function is tabulated backward, over cells of lags.
/// </summary>
/// <remarks>
/// An order moves a cell's lags into two neighbouring cells. A table that <c>isBound</c> takes the cheaper of the two.
/// Any other takes their weighted mean, which proves nothing but is far nearer the truth when the cells are wide.
/// </remarks>
internal sealed class LagTable
{
    private readonly LabellingModel model;
    private readonly LagShop lagShop;
    private readonly double multiplier;
    private readonly double stepsPerUnit;
    private readonly bool isBound;

    // Each cell covers 2^cellBits lags, and the last one every lag from there on.
    private readonly int cells;
    private readonly int cellBits;

    // For each stage: a row of cells, and the sum of the remaining rates. Rates are for one of the lag shop's units.
    private readonly CompactRows costs;
    private readonly double[] remainingRates;

    // While an order's row is filled: the cost of each lag after that order, padded for shifts past the last cell.
    private readonly double[] costAfter;

    /// <summary>Cells are as narrow as covering <paramref name="lagRange"/>, in steps, allows.</summary>
    public LagTable(
        LabellingModel model,
        LagShop lagShop,
        double multiplier,
        double lagRange,
        int mostCells,
        bool isBound
    )
    {
        this.model = model;
        this.lagShop = lagShop;
        this.multiplier = multiplier;
        this.isBound = isBound;
        stepsPerUnit = 1.0 / lagShop.Scale;
        double range = Math.Min(lagRange * lagShop.Scale, Limits.TotalSteps);
        cellBits = BitOperations.Log2((ulong)lagShop.Scale);
        while (range / (1L << cellBits) > mostCells - 2)
            cellBits++;
        cells = (int)(range / (1L << cellBits)) + 2;

        int stages = model.Shop.Count + 1;
        costs = new CompactRows(stages, cells);
        remainingRates = new double[stages];
        costAfter = new double[(2 * cells) + 2];
    }

    public long Bytes => costs.Bytes + (sizeof(double) * (long)remainingRates.Length);

    public static long BytesFor(LabellingModel model, int cells) =>
        CompactRows.BytesFor(model.Shop.Count + 1, cells) + (sizeof(double) * (model.Shop.Count + 1L));

    /// <summary>The cost from these times before an order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostFrom(int stage, OpenTimes open)
    {
        unchecked
        {
            long lag = lagShop.LagAt(open);
            double surrogateTime = (open.M2 * lagShop.Scale) - (multiplier * lag);
            return (remainingRates[stage] * surrogateTime) + costs[stage, CellOf(lag)];
        }
    }

    /// <summary>False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(CostSplit split, Search search)
    {
        TwoMachineShop shop = model.Shop;
        Span<double> row = new double[cells];
        costs.Set(shop.Count, row);
        for (int order = shop.Count - 1; order >= 0; order--)
        {
            if (search.Spend(cells))
                return false;

            double rate = split.RateOf(order) * stepsPerUnit;
            remainingRates[order] = remainingRates[order + 1] + rate;
            FillCostAfter(row, rate * multiplier * (1L << cellBits));

            row.Fill(double.PositiveInfinity);
            if (shop.Allows(order, Machine.M2))
                LowerByShift(row, 0, lagShop.BothOnM2(order), remainingRates[order] * GrowthOnM2(order));
            if (shop.Allows(order, Machine.M1))
                LowerByM1(row, order);
            costs.Set(order, row);
        }

        return true;
    }

    /// <summary>Writes the plan that the table leads to, and its completions in the lag shop, in steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(OpenTimes ready, Machine[] machines, double[] completions)
    {
        long lag = lagShop.LagAt(ready);
        long m2Free = ready.M2 * lagShop.Scale;
        for (int order = 0; order < machines.Length; order++)
        {
            long wait = Math.Max(lagShop.RoughingOnM1(order) - lag, 0);
            long timeViaM1 = wait + lagShop.Finishing(order);
            long lagViaM1 = lag + timeViaM1 - lagShop.RoughingOnM1(order);
            long timeViaM2 = lagShop.BothOnM2(order);
            double costViaM1 = (remainingRates[order] * timeViaM1) + CostOfLag(order + 1, lagViaM1);
            double costViaM2 = (remainingRates[order] * timeViaM2) + CostOfLag(order + 1, lag + timeViaM2);

            Machine machine = model.Shop.Pins?[order] ?? (costViaM2 < costViaM1 ? Machine.M2 : Machine.M1);
            m2Free += machine == Machine.M1 ? timeViaM1 : timeViaM2;
            lag = machine == Machine.M1 ? lagViaM1 : lag + timeViaM2;
            machines[order] = machine;
            completions[order] = m2Free * stepsPerUnit;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellOf(long lag) => unchecked((int)Math.Min(lag >> cellBits, cells - 1));

    /// <summary>How far a lag or a shift reaches into its cell, from 0 to under 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PartOfCell(long lag) => (double)(lag & ((1L << cellBits) - 1)) / (1L << cellBits);

    /// <summary>The cost before an order, less what M2's time costs. It is interpolated between the cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostOfLag(int stage, long lag)
    {
        double lower = costs[stage, CellOf(lag)];
        double upper = costs[stage, Math.Min(CellOf(lag) + 1, cells - 1)];
        return lower + (PartOfCell(lag) * (upper - lower)) - (remainingRates[stage] * multiplier * lag);
    }

    private double GrowthOnM1(int order) =>
        (multiplier * lagShop.RoughingOnM1(order)) + ((1 - multiplier) * lagShop.Finishing(order));

    private double GrowthOnM2(int order) => (1 - multiplier) * lagShop.BothOnM2(order);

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
        long roughing = lagShop.RoughingOnM1(order);
        long finishing = lagShop.Finishing(order);

        // The order's growth of the surrogate time delays this order and all later ones.
        double growthCost = remainingRates[order] * GrowthOnM1(order);

        // In the cells wholly under the roughing time M2 waits, and the lag afterwards is the finishing time.
        // A bound takes each cell's highest lag, and any other table its lowest.
        int waitingCells = isBound ? CellOf(roughing) : Math.Min(CellOf(roughing) + 1, cells - 1);
        long highestInCell = isBound ? (1L << cellBits) - lagShop.LagGrain : 0;
        int landing = CellOf(finishing);
        double between = isBound ? 0 : PartOfCell(finishing) * (costAfter[landing + 1] - costAfter[landing]);
        double costWithoutWait = growthCost + costAfter[landing] + between;
        double costPerWait = remainingRates[order] * (1 - multiplier);
        for (int cell = 0; cell < waitingCells; cell++)
        {
            long wait = roughing - ((long)cell << cellBits) - highestInCell;
            row[cell] = double.MinNative(row[cell], costWithoutWait + (costPerWait * wait));
        }

        LowerByShift(row, waitingCells, finishing - roughing, growthCost);
    }

    /// <summary>
    /// Lowers each cell from <paramref name="firstCell"/> on to the growth's cost plus that of the cells that its lags
    /// land in when they change by <paramref name="shift"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LowerByShift(Span<double> row, int firstCell, long shift, double growthCost)
    {
        // Unless the shift is a whole number of cells, a cell's lags land in two neighbours.
        long wholeCells = Math.Min(shift >> cellBits, cells);
        double part = PartOfCell(shift);
        int spill = part == 0 ? 0 : 1;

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
            Vector<double> landed = isBound ? Vector.MinNative(lower, upper) : lower + (part * (upper - lower));
            Vector<double> cost = landed + new Vector<double>(growthCost);
            Vector.MinNative(new Vector<double>(row[cell..]), cost).CopyTo(row[cell..]);
        }

        for (; cell < cells - 1; cell++)
        {
            double lower = costAfter[cell + wholeCells];
            double upper = costAfter[cell + wholeCells + spill];
            double landed = isBound ? double.MinNative(lower, upper) : lower + (part * (upper - lower));
            row[cell] = double.MinNative(row[cell], growthCost + landed);
        }

        // The last cell has no upper end, so its lags can land in any cell from its own landing on.
        for (long landing = Math.Clamp(cells - 1 + wholeCells, 0, cells - 1); landing < cells; landing++)
            row[^1] = double.MinNative(row[^1], growthCost + costAfter[landing]);
    }
}
