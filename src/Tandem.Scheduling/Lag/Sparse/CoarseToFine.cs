using System.Numerics;

namespace Tandem.Scheduling;

/// <summary>
/// The exact method for huge or finely divided times. Each round bounds the cost on a finer grid of intervals, only where
/// the round before left room for a better plan, and then sends a beam of true states along those bounds. It ends when
/// no room is left, at the latest when the intervals are single steps.
/// </summary>
internal static class CoarseToFine
{
    /// <summary>Refines until the plan is proven, a limit is reached, or a grid would exceed <paramref name="mostNodes"/>.</summary>
    public static void Run(LagModel model, Search search, Tuning tuning, long mostNodes)
    {
        long total = 1;
        for (int j = 0; j < model.Count; j++)
            total += 2 * Math.Max(model.Roughing[j], model.Demand[j]);
        int typicalBits = BitOperations.Log2((ulong)((total / model.Count) + 1)) + 1;
        if (Math.BigMul(total, model.TotalWeight) < long.MaxValue / 8)
            Run<long>(model, search, tuning, typicalBits, mostNodes);
        else
            Run<Int128>(model, search, tuning, typicalBits, mostNodes);
    }

    private static void Run<TCost>(LagModel model, Search search, Tuning tuning, int typicalBits, long mostNodes)
        where TCost : struct, IBinaryInteger<TCost>
    {
        IntervalGraph<TCost>? coarse = null;
        for (int precision = 0, stride = 2; !search.IsOver && 4 * (coarse?.Nodes ?? 16L * model.Count) <= mostNodes; )
        {
            search.Statistics.BeginPass("coarse-to-fine search");
            var grid = new Grid(typicalBits, precision + stride);
            if (IntervalGraph<TCost>.Build(model, grid, coarse, Cutoff(), search) is not { } fine)
            {
                // Out of memory: half the refinement may still fit.
                if (--stride == 0)
                    return;
                continue;
            }

            (coarse, precision) = (fine, grid.Precision);
            search.RaiseBoundUpToBest(model.ValueOf(Int128.CreateChecked(fine.LeastCost)));
            if (search.IsOver || !(tuning.Beam || fine.IsExact))
                continue;

            int width = (int)Math.Clamp(fine.Nodes / model.Count / 4, 16, 1 << 20);
            if (ExcessBeam<TCost>.Run(model, fine, width, Cutoff(), search))
                search.RaiseBound(search.Value);

            // No finer grid exists. If the plan is still not proven, the beam did not fit in memory.
            if (fine.IsExact)
                return;
        }

        TCost Cutoff() => TCost.CreateChecked(model.CostToBeat(search.Value));
    }
}
