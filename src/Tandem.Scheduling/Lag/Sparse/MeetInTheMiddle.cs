using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Exact when only the last order counts, in about 2^(n/2) states whatever the size of the times (after Horowitz and
/// Sahni's method for subset sums). The first orders leave a pair (h, c) = (idle − excess, idle + excess), the last ones
/// a pair (α, β), and together they cost max(c + α, h + β). Both kinds of pair change by the same rule.
/// </summary>
internal static class MeetInTheMiddle
{
    /// <summary>False if a limit stopped it. Otherwise gives the best plan if that costs less than the cutoff.</summary>
    public static bool TrySolve(LagModel model, long cutoff, Search search, out Machine[]? better)
    {
        better = null;
        Side first = new(-model.StartExcess, model.StartExcess),
            last = new(0, 0);
        long demandAhead = 0,
            riseBehind = model.StartExcess;
        for (int j = 0; j < model.Count; j++)
            (demandAhead, riseBehind) = (demandAhead + model.Demand[j], riseBehind + model.RiseOf(j));

        int split = 0;
        for (int end = model.Count; split < end; )
        {
            bool forward = first.Count <= last.Count;
            Side side = forward ? first : last;
            if (!search.Fits(first.Bytes + last.Bytes + side.BytesToGrow) || search.Spend(2L * side.Count))
                return false;
            int j = forward ? split++ : --end;
            if (forward)
                side.Advance(model.Demand[j], -model.RiseOf(j), cutoff, cutoff + (demandAhead -= model.Demand[j]));
            else
                side.Advance(-model.Demand[j], model.RiseOf(j), cutoff, cutoff + (riseBehind -= model.RiseOf(j)));
            if (side.Count == 0)
                return true;
        }

        // Along the first side h rises and c falls; along the last, α rises and β falls. Step to lower the larger term.
        (int First, int Last)? best = null;
        for (int i = 0, k = 0; i < first.Count && k < last.Count; )
        {
            long viaM2 = first[i].Y + last[k].X,
                viaM1 = first[i].X + last[k].Y;
            if (Math.Max(viaM1, viaM2) < cutoff)
                (cutoff, best) = (Math.Max(viaM1, viaM2), (i, k));
            if (viaM2 >= viaM1)
                i++;
            else
                k++;
        }

        if (best is not { } states)
            return true;
        better = new Machine[model.Count];
        first.Ancestry.Trace(states.First, better);
        last.Ancestry.Trace(states.Last, better.AsSpan(split));
        better.AsSpan(split).Reverse();
        return true;
    }

    /// <summary>The undominated pairs of one side, by rising X and falling Y.</summary>
    private sealed class Side(long x, long y)
    {
        private const int BytesPerPair = 16;

        private (long X, long Y)[] pairs = [(x, y)],
            spare = [];
        private int[] links = [];

        public Ancestry Ancestry { get; } = new();

        public int Count { get; private set; } = 1;

        public long Bytes =>
            Ancestry.Bytes + (BytesPerPair * ((long)pairs.Length + spare.Length)) + (sizeof(int) * (long)links.Length);

        public long BytesToGrow => 2L * Count * (BytesPerPair + (2 * sizeof(int)));

        public (long X, long Y) this[int index] => pairs[index];

        /// <summary>Moves every pair to (X + t, max(Y − t, X + t)) for each machine's t, and keeps what can beat the cutoff.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Advance(long onM1, long onM2, long cutoff, long yLimit)
        {
            if (spare.Length < 2 * Count)
                spare = GC.AllocateUninitializedArray<(long, long)>(2 * Count);
            if (links.Length < 2 * Count)
                links = GC.AllocateUninitializedArray<int>(2 * Count);
            int count = 0;
            for (int i = 0, k = 0; i < Count || k < Count; )
            {
                bool m1 = k == Count || (i < Count && pairs[i].X + onM1 <= pairs[k].X + onM2);
                int parent = m1 ? i++ : k++;
                long shift = m1 ? onM1 : onM2,
                    newX = pairs[parent].X + shift,
                    newY = Math.Max(pairs[parent].Y - shift, newX);
                if (newY >= yLimit || newX + newY >= 2 * cutoff)
                    continue;
                if (count > 0 && spare[count - 1].X == newX)
                    count--;
                (spare[count], links[count], yLimit) = (
                    (newX, newY),
                    Ancestry.Link(parent, m1 ? Machine.M1 : Machine.M2),
                    newY
                );
                count++;
            }

            (pairs, spare, Count) = (spare, pairs, count);
            links.AsSpan(0, count).CopyTo(Ancestry.Add(count));
        }
    }
}
