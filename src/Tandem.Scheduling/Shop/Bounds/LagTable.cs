using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// A lower bound on what the remaining orders cost, for machines that never close. With releases and deadlines dropped and
/// each order charged a fixed rate × (completion − due), the cost from any label is (sum of the rates) × (a blend of h and c)
/// plus a function of the lag c − h alone. That function is tabulated backward, taking the least over each cell of lags.
/// </summary>
internal sealed class LagTable
{
    private readonly ShopModel shop;
    private readonly int blend,
        cells,
        cellBits;
    private readonly double share;
    private readonly double[] costs,
        slopes,
        constants,
        next;

    /// <summary>The last cell holds every lag from there on. Cells are as narrow as covering <paramref name="range"/> allows.</summary>
    public LagTable(ShopModel shop, int blend, double range, int mostCells)
    {
        (this.shop, this.blend, share) = (shop, blend, shop.Blends.Shares[blend]);
        while (range / (1L << cellBits) > mostCells - 2)
            cellBits++;
        cells = (int)(range / (1L << cellBits)) + 2;
        costs = GC.AllocateUninitializedArray<double>((shop.Instance.Count + 1) * cells);
        (slopes, constants, next) = (
            new double[shop.Instance.Count + 1],
            new double[shop.Instance.Count + 1],
            new double[(2 * cells) + 2]
        );
    }

    public long Bytes => sizeof(double) * (costs.Length + (2L * slopes.Length));

    /// <summary>The bound from these times before an order; h must not be after c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double From(int stage, long h, long c) =>
        (slopes[stage] * (c - (share * (c - h)))) + costs[(stage * cells) + CellOf(c - h)] + constants[stage];

    /// <summary>Fills the table for these rates. Any rate from 0 to an order's weight gives a true bound. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fill(double[] rates, Search search)
    {
        OrderSteps orders = shop.Instance.Orders;
        costs.AsSpan(rates.Length * cells).Clear();
        for (int j = rates.Length - 1; j >= 0; j--)
        {
            if (search.Spend(cells))
                return false;
            double slope = slopes[j] = slopes[j + 1] + rates[j];
            constants[j] = constants[j + 1] - (rates[j] * (shop.CostsFrom(j) + (4 * shop.Blends.Tolerance)));
            AddHolding(costs.AsSpan((j + 1) * cells, cells), rates[j] * share * (1L << cellBits));

            Span<double> row = costs.AsSpan(j * cells, cells);
            row.Fill(double.PositiveInfinity);
            long a = orders.Roughing[j],
                b = orders.Finishing[j];
            if (shop.Instance.Allows(j, Machine.M2))
                Lower(row, 0, orders.RoughingM2[j] + b, slope * shop.Blends.Growth(blend, j, Machine.M2));
            if (!shop.Instance.Allows(j, Machine.M1))
                continue;

            // In the cells wholly under a, M2 waits; every such lag becomes b.
            double growth = slope * shop.Blends.Growth(blend, j, Machine.M1),
                afterWaiting = growth + next[CellOf(b)];
            int waiting = CellOf(a);
            for (int cell = 0; cell < waiting; cell++)
            {
                row[cell] = double.MinNative(
                    row[cell],
                    afterWaiting + (slope * (1 - share) * (a + 1 - ((cell + 1L) << cellBits)))
                );
            }

            Lower(row, waiting, b - a, growth);
        }

        return true;
    }

    /// <summary>The plan that the table leads to, and its completions if there were no releases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(double[] rates, Machine[] machines, long[] completions)
    {
        Instance instance = shop.Instance;
        OrderSteps orders = instance.Orders;
        (long h, long c) = (Math.Min(instance.M1Ready, instance.M2Ready), instance.M2Ready);
        for (int j = 0; j < machines.Length; j++)
        {
            long m1H = h + orders.Roughing[j],
                m1C = Math.Max(c, m1H) + orders.Finishing[j],
                m2C = c + orders.RoughingM2[j] + orders.Finishing[j];
            bool m2Cheaper = (rates[j] * m2C) + From(j + 1, h, m2C) < (rates[j] * m1C) + From(j + 1, m1H, m1C);
            machines[j] = orders.Pins?[j] ?? (m2Cheaper ? Machine.M2 : Machine.M1);
            (h, c) = machines[j] == Machine.M2 ? (h, m2C) : (m1H, m1C);
            completions[j] = c;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellOf(long lag) => (int)Math.Min(lag >> cellBits, cells - 1);

    // The order's own charge for its lag. Lags past the table repeat its last cell.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddHolding(ReadOnlySpan<double> later, double perCell)
    {
        int cell = 0;
        for (; cell + Vector<double>.Count <= cells; cell += Vector<double>.Count)
        {
            (
                new Vector<double>(later[cell..]) + ((Vector<double>.Indices + new Vector<double>(cell)) * perCell)
            ).CopyTo(next, cell);
        }

        for (; cell < cells; cell++)
            next[cell] = later[cell] + (cell * perCell);
        next.AsSpan(cells).Fill(next[cells - 1]);
    }

    /// <summary>Lowers each cell from <paramref name="first"/> on to the growth plus the cheapest cell that the shift can lead to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Lower(Span<double> row, int first, long shift, double growth)
    {
        long whole = Math.Min(shift >> cellBits, cells);
        int straddles = (shift & ((1L << cellBits) - 1)) == 0 ? 0 : 1,
            cell = first;
        if (cell < cells - 1 && cell + whole < 0)
            (row[cell], cell) = (double.MinNative(row[cell], growth + next[0]), cell + 1);
        for (; cell + Vector<double>.Count < cells; cell += Vector<double>.Count)
        {
            int at = (int)(cell + whole);
            Vector<double> cheapest = Vector.MinNative(
                new Vector<double>(next, at),
                new Vector<double>(next, at + straddles)
            );
            Vector
                .MinNative(new Vector<double>(row[cell..]), cheapest + new Vector<double>(growth))
                .CopyTo(row[cell..]);
        }

        for (; cell < cells - 1; cell++)
        {
            row[cell] = double.MinNative(
                row[cell],
                growth + double.MinNative(next[cell + whole], next[cell + whole + straddles])
            );
        }

        for (long at = Math.Clamp(cells - 1 + whole, 0, cells - 1); at < cells; at++)
            row[^1] = double.MinNative(row[^1], growth + next[at]);
    }
}
