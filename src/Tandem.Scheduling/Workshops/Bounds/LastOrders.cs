using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The machines cannot all work to the very end: the last parts must still be finished. Going backward from the end, each
/// machine has a <i>tail</i>, the least time from when it comes free to the makespan. This tries every assignment of the
/// last few orders, and so finds how far a pool's load before them must lie under the makespan.
/// </summary>
internal sealed class LastOrders
{
    private const int MostOrders = 24;

    private readonly WorkshopModel model;
    private readonly double[] shares;
    private readonly int machines;

    // The tails at each depth of the search, and each order's least work; both go back from the last order.
    private readonly long[] tails;
    private readonly double[] leastWork;

    private long nodesLeft;
    private double leastWaste;
    private double knownWaste;

    private LastOrders(WorkshopModel model, double[] shares, long mostNodes)
    {
        this.model = model;
        this.shares = shares;
        nodesLeft = mostNodes;
        machines = shares.Length;
        leastWork = new double[Math.Min(model.Count, MostOrders)];
        tails = new long[(leastWork.Length + 1) * machines];
        for (int back = 0; back < leastWork.Length; back++)
            leastWork[back] = Pool.CheapestPair(model, shares, model.Count - 1 - back).Work;
    }

    /// <summary>The tails count elapsed time, so they say nothing of a machine that is closed or not yet ready.</summary>
    public static bool Suit(WorkshopModel model) =>
        model is { HasWorkUnderWay: false, Instance: { Objective: Objective.Makespan, Overtake: 0 } }
        && (model.Instance.Shop.Features & (ShopFeatures.Calendars | ShopFeatures.ReadyTimes)) == 0;

    /// <summary>Entry k: with k orders left, the makespan is at least this much above the load.</summary>
    public static double[] PooledTails(WorkshopModel model, double[] shares, long mostNodes)
    {
        var last = new LastOrders(model, shares, mostNodes);
        List<double> pooled = [0];
        double work = 0;
        for (int count = 1; count <= last.leastWork.Length; count++)
        {
            last.leastWaste = double.PositiveInfinity;
            last.Try(0, count, 0);
            if (last.nodesLeft < 0)
                break;
            last.knownWaste = last.leastWaste;
            work += last.leastWork[count - 1];
            pooled.Add(work + last.leastWaste);
        }

        return [.. pooled];
    }

    /// <summary>Depth first. The waste is how far the pooled tails exceed the least work, and it never falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int back, int count, double waste)
    {
        if (back == count)
        {
            leastWaste = waste;
            return;
        }

        int order = model.Count - 1 - back;
        ReadOnlySpan<long> after = tails.AsSpan(back * machines, machines);
        Span<long> before = tails.AsSpan((back + 1) * machines, machines);
        for (int finisher = model.FirstFinisher; finisher < machines; finisher++)
        {
            for (int rougher = 0; rougher < machines && leastWaste > knownWaste && nodesLeft >= 0; rougher++)
            {
                if (!model.IsWorthTryingAhead(order, after, rougher, finisher))
                    continue;
                nodesLeft--;
                after.CopyTo(before);
                before[finisher] += model.Duration(order, TaskKind.Finishing, finisher);
                long fromRoughing = rougher == finisher ? 0 : before[finisher] + model.Transfer(order);
                before[finisher] =
                    after[finisher] + Pool.LeastTime(model, order, TaskKind.Finishing, finisher, rougher);
                before[rougher] =
                    Math.Max(before[rougher], fromRoughing)
                    + Pool.LeastTime(model, order, TaskKind.Roughing, rougher, rougher);

                double added = 0;
                long leastFinishing = LeastFinishingTail(before);
                for (int slot = 0; slot < machines; slot++)
                {
                    before[slot] = Math.Max(before[slot], leastFinishing);
                    added += shares[slot] * (before[slot] - after[slot]);
                }

                double wasted = waste + Math.Max(added - leastWork[back], 0);
                if (wasted < leastWaste)
                    Try(back + 1, count, wasted);
            }
        }
    }

    /// <summary>
    /// Whatever a machine roughed last is finished somewhere, ahead of all that is left there. A machine that waits for a
    /// release instead may come free while a finishing machine is already being set up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LeastFinishingTail(ReadOnlySpan<long> before)
    {
        long least = long.MaxValue;
        foreach (long tail in before[model.FirstFinisher..])
            least = Math.Min(least, tail);
        return model.Instance.Orders.Release is null ? least : least - model.LongestSetups[^1];
    }
}
