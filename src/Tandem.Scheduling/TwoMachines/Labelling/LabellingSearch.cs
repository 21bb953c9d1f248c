using System.Numerics;

namespace Tandem.Scheduling;

/// <summary>
/// The exact method for any two-machine shop: labelling passes of growing width. Narrow ones find good plans, whose
/// values prune the wider ones; the first that has room for every label is a proof. For the summed objectives a
/// <see cref="DensePass"/> takes turns with them.
/// </summary>
internal static class LabellingSearch
{
    private const int WidestPass = 1 << 28;

    // After each pass the dense one may go on, with stages that take it about ten times as long as that pass's took.
    private const long DenseWorkPerLabel = 8000;

    public static void Run(LabellingModel model, Search search, Tuning tuning)
    {
        if (!search.Fits(DeadlineCuts.BytesFor(model)))
            return;
        if (search.Best is null)
            FindAnyPlan(model, search, tuning);
        if (search.Best is null || search.IsOver)
            return;

        if (model.IsBottleneck)
            MinimiseBottleneck(model, search, tuning);
        else if (CostsFitLong(model, search))
            MinimiseSum<long>(model, search, tuning);
        else
            MinimiseSum<Int128>(model, search, tuning);
    }

    /// <summary>Finds a plan that meets the deadlines, or proves that there is none, unless a limit stops it.</summary>
    private static void FindAnyPlan(LabellingModel model, Search search, Tuning tuning)
    {
        var pass = new DeadlinePass(model, search, tuning);
        var cuts = new DeadlineCuts(model, model.Shop.Orders.Deadline!);
        foreach (int width in Widths(tuning, hasCosts: false))
        {
            LabellingResult result = pass.Run(cuts, width);
            if (result.Machines is { } machines)
                search.Offer(machines);
            else if (result.IsComplete)
                search.RaiseBound(Int128.MaxValue);
            if (search.Best is not null || result.IsComplete || result.IsStopped)
                return;
        }
    }

    private static IEnumerable<int> Widths(Tuning tuning, bool hasCosts)
    {
        long width = tuning.Beam ? tuning.FirstBeam : WidestPass;
        while (width < WidestPass)
        {
            yield return (int)width;
            width *= hasCosts && width >= 1024 ? 4 : 8;
        }

        yield return WidestPass;
    }

    // A label that is cheaper than the best plan can gain at most one order's cost before it is dropped.
    private static bool CostsFitLong(LabellingModel model, Search search)
    {
        OrderSteps orders = model.Shop.Orders;
        long earliestDue = Math.Min(orders.Due?.Min() ?? 0, 0);
        long mostLateness = model.Relaxation.Horizon - earliestDue;
        return search.Value + Math.BigMul(orders.Weight.Max(), mostLateness) < long.MaxValue;
    }

    private static void MinimiseSum<TCost>(LabellingModel model, Search search, Tuning tuning)
        where TCost : struct, IBinaryInteger<TCost>
    {
        var pass = new LabellingPass<TCost>(model, search, tuning);
        DeadlineCuts? cuts = model.Shop.Orders.Deadline is { } deadlines ? new DeadlineCuts(model, deadlines) : null;
        var costToGo = new CostToGo(model, tuning);

        // The dense pass counts its costs in longs.
        bool mayBeDense = tuning.DenseFromWidth is not null && typeof(TCost) == typeof(long);
        DensePass? dense = null;
        foreach (int width in Widths(tuning, hasCosts: true))
        {
            long denseBytes = dense?.Bytes ?? 0;
            if (search.IsOver || !costToGo.Prepare(search, width, denseBytes))
                return;

            LabellingResult result = pass.Run(cuts, costToGo, width, denseBytes);
            if (result.Machines is { } machines)
                search.Offer(machines);
            search.RaiseBoundUpToBest(result.IsComplete ? search.Value : (Int128)Math.Ceiling(result.Bound));
            if (result.IsStopped)
                return;

            if (mayBeDense && width >= tuning.DenseFromWidth && !search.IsOver)
            {
                dense ??= new DensePass(model, search, cuts, costToGo, tuning);
                dense.Continue(mostWork: DenseWorkPerLabel * width);
            }
        }
    }

    /// <summary>A value for makespan or lateness is a set of deadlines, so these objectives need no cost in their labels.</summary>
    private static void MinimiseBottleneck(LabellingModel model, Search search, Tuning tuning)
    {
        var pass = new DeadlinePass(model, search, tuning);
        foreach (int width in Widths(tuning, hasCosts: false))
        {
            if (search.IsProven)
                return;
            bool isFirstWidth = !tuning.Beam || width == tuning.FirstBeam;
            bool mayGoOn =
                model.Shop.Objective == Objective.Makespan
                    ? LowerMakespan(model, search, pass, width)
                    : LowerLateness(model, search, pass, width, isFirstWidth);
            if (!mayGoOn)
                return;
        }
    }

    /// <summary>
    /// Asks for any better makespan. A pass prefers the earliest last completion, so one is all that a width can give.
    /// False if the search is over.
    /// </summary>
    private static bool LowerMakespan(LabellingModel model, Search search, DeadlinePass pass, int width)
    {
        if (search.IsOver)
            return false;
        LabellingResult result = TryTarget(model, search, pass, width, (long)(search.Value - 1));
        if (result.IsComplete)
            search.RaiseBound(search.Value);
        return !result.IsStopped;
    }

    /// <summary>Closes in on the least maximum lateness that passes of this width can reach. False if the search is over.</summary>
    private static bool LowerLateness(
        LabellingModel model,
        Search search,
        DeadlinePass pass,
        int width,
        bool isFirstWidth
    )
    {
        // The first width bisects. A wider one asks for little at first, since most often there is nothing to gain.
        Int128 lowestOpen = search.Bound;
        Int128 mostGain = isFirstWidth ? search.Value - lowestOpen : 1;
        while (lowestOpen < search.Value)
        {
            if (search.IsOver)
                return false;
            Int128 middle = (lowestOpen + search.Value - 1) >> 1;
            long target = (long)Int128.Max(search.Value - mostGain, middle);
            Int128 before = search.Value;
            LabellingResult result = TryTarget(model, search, pass, width, target);
            if (result.IsStopped)
                return false;
            if (result.Machines is null)
                lowestOpen = target + 1;
            mostGain = Int128.Min(4 * Int128.Max(mostGain, before - search.Value), long.MaxValue);
        }

        return true;
    }

    /// <summary>Looks for a plan with a value of at most the target, and records the plan or the proof that there is none.</summary>
    private static LabellingResult TryTarget(
        LabellingModel model,
        Search search,
        DeadlinePass pass,
        int width,
        long target
    )
    {
        var cuts = new DeadlineCuts(model, DeadlinesFor(model, target));
        LabellingResult result = pass.Run(cuts, width);
        if (result.Machines is { } machines)
            search.Offer(machines);
        else if (result.IsComplete)
            search.RaiseBound(target + 1);
        return result;
    }

    private static long[] DeadlinesFor(LabellingModel model, long target)
    {
        long[] deadlines = new long[model.Shop.Count];
        for (int order = 0; order < deadlines.Length; order++)
        {
            long due = model.DueOf(order);
            long ownDeadline = model.Shop.DeadlineOf(order);
            deadlines[order] = due == OrderSteps.Blank ? ownDeadline : Math.Min(ownDeadline, due + target);
        }

        return deadlines;
    }
}
