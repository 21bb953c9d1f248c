using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Scheduling;

/// <summary>A forward search over true excesses that keeps, at each order, the states with the best bounds.</summary>
internal static class ExcessBeam<TCost>
    where TCost : struct, IBinaryInteger<TCost>
{
    /// <summary>Offers the best plan it finds. True if it never had to drop a state, which proves the best plan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Run(LagModel model, IntervalGraph<TCost> bounds, int width, TCost cutoff, Search search)
    {
        List<State> states = [default],
            next = [];
        List<TCost> scores = [];
        var ancestry = new Ancestry();
        bool complete = true;
        long laterWeight = model.TotalWeight,
            working = 8L * width * Unsafe.SizeOf<State>();
        for (int j = 0; j < model.Count && states.Count > 0; laterWeight -= model.WeightOf(j++))
        {
            if (!search.Fits(bounds.Bytes + ancestry.Bytes + working) || search.Spend(16L * states.Count))
                return false;
            Expand(model, j, laterWeight, CollectionsMarshal.AsSpan(states), bounds[j + 1], cutoff, next);
            if (next.Count > width)
            {
                complete = false;
                scores.Clear();
                foreach (State state in next)
                    scores.Add(state.Score);
                (TCost worst, int ties) = Selection.Cut(CollectionsMarshal.AsSpan(scores), width);
                next.RemoveAll(state => state.Score > worst || (state.Score == worst && ties-- <= 0));
            }

            (states, next) = (next, states);
            Span<int> links = ancestry.Add(states.Count);
            for (int i = 0; i < links.Length; i++)
                links[i] = states[i].Link;
        }

        if (states.Count > 0)
        {
            var machines = new Machine[search.Instance.Count];
            ancestry.Trace(states.IndexOf(states.MinBy(state => state.Cost)), machines);
            search.Offer(model.WithPins(machines));
        }

        return complete;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Expand(
        LagModel model,
        int j,
        long laterWeight,
        ReadOnlySpan<State> states,
        ReadOnlySpan<Interval<TCost>> bounds,
        TCost cutoff,
        List<State> next
    )
    {
        next.Clear();
        long demand = model.Demand[j],
            rise = model.RiseOf(j);
        for (int i = 0, k = 0, room = 0; i < states.Length || k < states.Length; )
        {
            bool m1 = k == states.Length || (i < states.Length && states[i].Excess - demand <= states[k].Excess + rise);
            int parent = m1 ? i++ : k++;
            long net = states[parent].Excess + (m1 ? -demand : rise),
                excess = Math.Max(net, 0);
            while (room < bounds.Length && bounds[room].High < excess)
                room++;
            if (room == bounds.Length)
                return;

            TCost cost =
                states[parent].Cost
                + IntervalGraph<TCost>.Times(laterWeight, excess - net)
                + IntervalGraph<TCost>.Times(model.WeightOf(j), excess);
            var state = new State(
                excess,
                cost,
                cost + bounds[room].After,
                Ancestry.Link(parent, m1 ? Machine.M1 : Machine.M2)
            );
            if (excess < bounds[room].Low || state.Score >= cutoff)
                continue;
            if (next.Count == 0 || next[^1].Excess != excess)
                next.Add(state);
            else if (cost < next[^1].Cost)
                next[^1] = state;
        }
    }

    private readonly record struct State(long Excess, TCost Cost, TCost Score, int Link);
}
