namespace Tandem.Scheduling;

/// <summary>
/// Exact when only the last order counts, in about 2^(n/2) states whatever the size of the times (after Horowitz and
/// Sahni's method for subset sums). It plans the first orders forward and the last ones backward, and joins the halves.
/// </summary>
/// <remarks>
/// Each half is a set of pairs (X, Y). In the front half they are idle − excess and idle + excess, which say when M1 and
/// M2 are free. In the back half, X is what the orders add to M2's time, and Y what they add to M1's on the way to the
/// end. A plan of two halves therefore costs max(front.Y + back.X, front.X + back.Y).
/// </remarks>
internal static class MeetInTheMiddle
{
    /// <summary>False if a limit stopped it. Otherwise gives the best plan if that costs less than the cutoff.</summary>
    public static bool TrySolve(LagModel model, long cutoff, Search search, out Machine[]? better)
    {
        better = null;
        var front = new HalfPlans(-model.StartExcess, model.StartExcess);
        var back = new HalfPlans(0, 0);

        // The most by which the orders outside a half can lower its Y. A pair further above the cutoff is hopeless.
        long demandAfterFront = 0;
        long riseBeforeBack = model.StartExcess;
        for (int order = 0; order < model.Count; order++)
        {
            demandAfterFront += model.Demand[order];
            riseBeforeBack += model.RiseOf(order);
        }

        // The half with fewer pairs takes the next order, until they meet.
        int frontEnd = 0;
        int backStart = model.Count;
        while (frontEnd < backStart)
        {
            HalfPlans half = front.Count <= back.Count ? front : back;
            if (!search.Fits(front.Bytes + back.Bytes + half.BytesToGrow) || search.Spend(2L * half.Count))
                return false;
            if (half == front)
            {
                demandAfterFront -= model.Demand[frontEnd];
                front.AddOrder(model.Demand[frontEnd], -model.RiseOf(frontEnd), cutoff, cutoff + demandAfterFront);
                frontEnd++;
            }
            else
            {
                backStart--;
                riseBeforeBack -= model.RiseOf(backStart);
                back.AddOrder(-model.Demand[backStart], model.RiseOf(backStart), cutoff, cutoff + riseBeforeBack);
            }

            if (half.Count == 0)
                return true;
        }

        if (BestJoin(front, back, cutoff) is not { } join)
            return true;
        better = new Machine[model.Count];
        front.BackPointers.Trace(join.Front, better);
        back.BackPointers.Trace(join.Back, better.AsSpan(backStart));
        better.AsSpan(backStart).Reverse();
        return true;
    }

    /// <summary>The pair from each half that together cost least, if that is under the cutoff.</summary>
    private static (int Front, int Back)? BestJoin(HalfPlans front, HalfPlans back, long cutoff)
    {
        (int Front, int Back)? best = null;
        int inFront = 0;
        int inBack = 0;
        while (inFront < front.Count && inBack < back.Count)
        {
            long throughM2 = front[inFront].Y + back[inBack].X;
            long throughM1 = front[inFront].X + back[inBack].Y;
            long cost = Math.Max(throughM1, throughM2);
            if (cost < cutoff)
            {
                cutoff = cost;
                best = (inFront, inBack);
            }

            // Y falls along each half, so step in the half whose Y is in the larger term.
            if (throughM2 >= throughM1)
                inFront++;
            else
                inBack++;
        }

        return best;
    }
}
