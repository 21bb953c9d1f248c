using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Scheduling;

/// <summary>A beam search forward over true excesses that keeps, at each order, the states with the lowest bounds.</summary>
internal static class ExcessBeam<TCost>
    where TCost : struct, IBinaryInteger<TCost>
{
    /// <summary>Offers the best plan it finds. True if it never had to drop a state, which proves the best plan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Run(LagModel model, IntervalGraph<TCost> graph, int width, TCost cutoff, Search search)
    {
        List<State> states = [default];
        List<State> next = [];
        List<TCost> scratch = [];
        var backPointers = new BackPointers();
        long workingBytes = 8L * width * Unsafe.SizeOf<State>();
        long remainingWeight = model.TotalWeight;
        bool keptEveryState = true;
        for (int order = 0; order < model.Count && states.Count > 0; order++)
        {
            if (!search.Fits(graph.Bytes + backPointers.Bytes + workingBytes) || search.Spend(16L * states.Count))
                return false;
            Expand(model, order, remainingWeight, CollectionsMarshal.AsSpan(states), graph[order + 1], cutoff, next);
            if (next.Count > width)
            {
                keptEveryState = false;
                Narrow(next, width, scratch);
            }

            (states, next) = (next, states);
            Span<int> links = backPointers.AddStage(states.Count);
            for (int i = 0; i < links.Length; i++)
                links[i] = states[i].Link;
            remainingWeight -= model.WeightOf(order);
        }

        if (states.Count > 0)
        {
            int cheapest = states.IndexOf(states.MinBy(state => state.Cost));
            var machines = new Machine[search.Instance.Count];
            backPointers.Trace(cheapest, machines);
            search.Offer(model.WithPins(machines));
        }

        return keptEveryState;
    }

    /// <summary>
    /// Puts the order on each machine in every state. Both sets of children rise in excess as their parents do, so
    /// merging them keeps <paramref name="next"/> sorted. Of children with the same excess, the cheapest stays.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Expand(
        LagModel model,
        int order,
        long remainingWeight,
        ReadOnlySpan<State> states,
        ReadOnlySpan<Interval<TCost>> intervals,
        TCost cutoff,
        List<State> next
    )
    {
        next.Clear();
        long demand = model.Demand[order];
        long rise = model.RiseOf(order);
        int m1Parent = 0;
        int m2Parent = 0;
        int interval = 0;
        while (m1Parent < states.Length || m2Parent < states.Length)
        {
            bool onM1 =
                m2Parent == states.Length
                || (m1Parent < states.Length && states[m1Parent].Excess - demand <= states[m2Parent].Excess + rise);
            int parent;
            long balance;
            if (onM1)
            {
                parent = m1Parent;
                balance = states[parent].Excess - demand;
                m1Parent++;
            }
            else
            {
                parent = m2Parent;
                balance = states[parent].Excess + rise;
                m2Parent++;
            }

            // An excess outside every interval cannot lead to a plan under the cutoff.
            long excess = Math.Max(balance, 0);
            while (interval < intervals.Length && intervals[interval].High < excess)
                interval++;
            if (interval == intervals.Length)
                return;

            TCost idleCost = IntervalGraph<TCost>.Times(remainingWeight, excess - balance);
            TCost holdingCost = IntervalGraph<TCost>.Times(model.WeightOf(order), excess);
            TCost cost = states[parent].Cost + idleCost + holdingCost;
            TCost bound = cost + intervals[interval].CostAfter;
            if (excess < intervals[interval].Low || bound >= cutoff)
                continue;

            var child = new State(excess, cost, bound, BackPointers.Link(parent, onM1 ? Machine.M1 : Machine.M2));
            if (next.Count == 0 || next[^1].Excess != excess)
                next.Add(child);
            else if (cost < next[^1].Cost)
                next[^1] = child;
        }
    }

    /// <summary>Keeps the states with the lowest bounds, in their sequence. Ties go to the lower excess.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Narrow(List<State> states, int width, List<TCost> bounds)
    {
        bounds.Clear();
        foreach (State state in states)
            bounds.Add(state.Bound);
        (TCost worst, int tiedPlaces) = BeamCut.Find(CollectionsMarshal.AsSpan(bounds), width);

        Span<State> all = CollectionsMarshal.AsSpan(states);
        int kept = 0;
        foreach (State state in all)
        {
            bool takesTiedPlace = state.Bound == worst && tiedPlaces > 0;
            if (takesTiedPlace)
                tiedPlaces--;
            if (state.Bound < worst || takesTiedPlace)
            {
                all[kept] = state;
                kept++;
            }
        }

        CollectionsMarshal.SetCount(states, kept);
    }

    /// <summary>A partial plan: its excess, its cost so far, a bound on its final cost, and its back pointer.</summary>
    private readonly record struct State(long Excess, TCost Cost, TCost Bound, int Link);
}
