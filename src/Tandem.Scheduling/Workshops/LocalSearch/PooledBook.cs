namespace Tandem.Scheduling;

/// <summary>
/// A book as a pool sees it: one machine, on which each order takes its work. A good sequence for that is quick to find,
/// since there are no machines to choose, and is nearly a good one for the real shop.
/// </summary>
internal static class PooledBook
{
    // Pooled times are fractions; this many steps for the whole book keep them apart.
    private const double Steps = 1e9;

    public static Instance Of(WorkshopModel model, Pool pool)
    {
        Instance instance = model.Instance;
        int[] orders = [.. Enumerable.Range(0, model.Count)];
        double work = orders.Sum(pool.WorkOf);
        double scale = Steps / (1 + work + pool.Clock.At(instance.Orders.Totals.LastRelease));

        // In the real shop an order completes a little after the pool is done with it.
        long lag = (long)(orders.Average(order => TimeAlone(model, order) - pool.WorkOf(order)) / 2);
        double share = pool.Shares.Sum(part => part * part);

        long[]?[] cells = new long[]?[Columns.All.Count];
        Fill(Columns.Roughing, _ => 0);
        Fill(Columns.Machine, _ => MachineSet.Of(Machine.M1).Bits);
        Fill(Columns.Finishing, order => Scaled(pool.WorkOf(order)));
        cells[Columns.Weight.Ordinal] = instance.Orders.Weight;
        if (instance.Orders.Release is { } release)
            Fill(Columns.Release, order => Scaled(pool.Clock.At(release[order])));
        foreach (Column column in (Column[])[Columns.Due, Columns.Deadline])
        {
            if (instance.Orders[column] is { } dates)
                Fill(column, order => dates[order] == OrderSteps.Blank ? OrderSteps.Blank : Pooled(dates[order] - lag));
        }

        if (model.Toolings.Matter)
        {
            cells[Columns.Family.Ordinal] = instance.Orders[Columns.Family];
            Fill(Columns.FinishingSetup, order =>
                Scaled(share * (model.Setup(order, TaskKind.Roughing) + model.Setup(order, TaskKind.Finishing)))
            );
        }

        long totalWork = cells[Columns.Finishing.Ordinal]!.Sum() + (cells[Columns.FinishingSetup.Ordinal]?.Sum() ?? 0);
        var totals = new BookTotals(
            totalWork,
            instance.Orders.Totals.Weight,
            cells[Columns.Release.Ordinal]?.Max() ?? 0
        );
        return instance with { Orders = new OrderSteps(cells, 1, 1, totals), Shop = Workshop.Plain };

        void Fill(Column column, Func<int, long> cell) =>
            cells[column.Ordinal] = Array.ConvertAll(orders, order => cell(order));

        long Scaled(double time) => (long)Math.Clamp(time * scale, -100 * Steps, 100 * Steps);

        long Pooled(long time) => Scaled(time < 0 ? time : pool.Clock.At(time));
    }

    private static double TimeAlone(WorkshopModel model, int order)
    {
        double[] ones = [.. model.Machines.Select(_ => 1.0)];
        return Pool.CheapestPair(model, ones, order).Work;
    }
}
