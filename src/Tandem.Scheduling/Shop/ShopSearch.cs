using System.Numerics;

namespace Tandem.Scheduling;

/// <summary>
/// The exact method for the general model: labelling passes of growing width. Narrow ones find good plans, whose values
/// prune the wider ones; the first that has to drop no label is a proof.
/// </summary>
internal static class ShopSearch
{
    private const int WidestPass = 1 << 28;

    public static void Run(ShopModel shop, Search search, Tuning tuning)
    {
        if (!search.Fits(DeadlineCuts.BytesFor(shop)))
            return;
        if (search.Best is null)
            FindAnyPlan(shop, search, tuning);
        if (search.Best is null || search.IsOver)
            return;
        if (shop.IsBottleneck)
            TightenDeadlines(shop, search, tuning);
        else if (FitsLong(shop, search))
            LowerCost<long>(shop, search, tuning);
        else
            LowerCost<Int128>(shop, search, tuning);
    }

    /// <summary>Finds a plan that meets the deadlines, or proves that there is none, unless a limit stops it.</summary>
    public static void FindAnyPlan(ShopModel shop, Search search, Tuning tuning)
    {
        var pass = new LabelPass<long>(shop, search, tuning);
        var cuts = new DeadlineCuts(shop, shop.Instance.Orders.Deadline!);
        foreach (int width in Widths(tuning))
        {
            PassResult result = pass.Run(cuts, null, width);
            if (result.Machines is { } machines)
                search.Offer(machines);
            else if (result.IsComplete)
                search.RaiseBound(Int128.MaxValue);
            if (search.Best is not null || result.IsComplete || result.IsStopped)
                return;
        }
    }

    private static IEnumerable<int> Widths(Tuning tuning)
    {
        for (int width = tuning.FirstBeam; tuning.Beam && width < WidestPass; width *= width < 1024 ? 8 : 4)
            yield return width;
        yield return WidestPass;
    }

    // A label under the cutoff can gain at most one order's cost before it is dropped.
    private static bool FitsLong(ShopModel shop, Search search)
    {
        long mostLate = shop.Blends.Horizon - Math.Min(shop.Instance.Orders.Due?.Min() ?? 0, 0);
        return search.Value + Math.BigMul(shop.Instance.Orders.Weight.Max(), mostLate) < long.MaxValue;
    }

    private static void LowerCost<TCost>(ShopModel shop, Search search, Tuning tuning)
        where TCost : struct, IBinaryInteger<TCost>
    {
        var pass = new LabelPass<TCost>(shop, search, tuning);
        DeadlineCuts? cuts = shop.Instance.Orders.Deadline is { } deadlines ? new DeadlineCuts(shop, deadlines) : null;
        var costToGo = new CostToGo(shop, tuning);
        foreach (int width in Widths(tuning))
        {
            if (search.IsOver || !costToGo.Prepare(search, width))
                return;
            PassResult result = pass.Run(cuts, costToGo, width);
            if (result.Machines is { } machines)
                search.Offer(machines);
            search.RaiseBoundUpToBest(result.IsComplete ? search.Value : (Int128)Math.Ceiling(result.Bound));
            if (result.IsStopped)
                return;
        }
    }

    /// <summary>A value for makespan or lateness is a set of deadlines, so these objectives need no cost in their labels.</summary>
    private static void TightenDeadlines(ShopModel shop, Search search, Tuning tuning)
    {
        var pass = new LabelPass<long>(shop, search, tuning);
        bool makespan = shop.Instance.Objective == Objective.Makespan,
            first = true;
        foreach (int width in Widths(tuning))
        {
            // The first width bisects. A wider one asks for little at first, since most often there is nothing to gain.
            for (
                Int128 lowest = search.Bound, gain = first ? search.Value - lowest : 1;
                lowest < search.Value;
                gain = Int128.Min(4 * gain, long.MaxValue)
            )
            {
                if (search.IsOver)
                    return;
                long target = (long)(
                    makespan ? search.Value - 1 : Int128.Max(search.Value - gain, (lowest + search.Value - 1) >> 1)
                );
                PassResult result = pass.Run(new DeadlineCuts(shop, DeadlinesFor(shop, target)), null, width);
                if (result.IsStopped)
                    return;
                if (result.Machines is { } machines)
                    search.Offer(machines);
                else
                    lowest = target + 1;
                if (result is { IsComplete: true, Machines: null })
                    search.RaiseBound(lowest);
                if (!makespan)
                    continue;

                // A pass prefers the earliest last completion, so for makespan one is all that a width can give.
                if (result.IsComplete)
                    search.RaiseBound(search.Value);
                break;
            }

            first = false;
        }
    }

    private static long[] DeadlinesFor(ShopModel shop, long target)
    {
        long[] deadlines = new long[shop.Instance.Count];
        for (int j = 0; j < deadlines.Length; j++)
        {
            long costsFrom = shop.CostsFrom(j),
                given = shop.Instance.Orders.Deadline?[j] ?? NumberColumn.Blank;
            deadlines[j] = costsFrom == NumberColumn.Blank ? given : Math.Min(given, costsFrom + target);
        }

        return deadlines;
    }
}
