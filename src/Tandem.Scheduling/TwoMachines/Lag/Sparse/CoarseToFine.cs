using System.Numerics;

namespace Tandem.Scheduling;

/// <summary>
/// The exact method for huge or finely divided times. Each round bounds the cost on a finer grid of intervals, only where
/// the round before left room for a better plan, and then sends a beam of true states along those bounds. It ends when
/// no room is left, at the latest when the intervals are single steps.
/// </summary>
internal static class CoarseToFine
{
    private const int NarrowestBeam = 16;
    private const int WidestBeam = 1 << 20;

    /// <summary>Refines until the plan is proven, a limit is reached, or a grid would exceed <paramref name="mostNodes"/>.</summary>
    public static void Run(LagModel model, Search search, Tuning tuning, long mostNodes)
    {
        // Neither the excess nor the idle time can reach this.
        long allLots = 1;
        for (int order = 0; order < model.Count; order++)
            allLots += 2 * Math.Max(model.Roughing[order], model.Demand[order]);

        long meanLot = (allLots / model.Count) + 1;
        int typicalBits = BitOperations.Log2((ulong)meanLot) + 1;
        bool costsFitLong = Math.BigMul(allLots, model.TotalWeight) < long.MaxValue / 8;
        if (costsFitLong)
            Run<long>(model, search, tuning, typicalBits, mostNodes);
        else
            Run<Int128>(model, search, tuning, typicalBits, mostNodes);
    }

    private static void Run<TCost>(LagModel model, Search search, Tuning tuning, int typicalBits, long mostNodes)
        where TCost : struct, IBinaryInteger<TCost>
    {
        IntervalGraph<TCost>? coarse = null;
        int precision = 0;
        int bitsPerRound = 2;
        while (!search.IsOver)
        {
            long expectedNodes = 4 * (coarse?.Nodes ?? 16L * model.Count);
            if (expectedNodes > mostNodes)
                return;

            search.Statistics.BeginPass("coarse-to-fine search");
            var grid = new Grid(typicalBits, precision + bitsPerRound);
            var fine = IntervalGraph<TCost>.Build(model, grid, coarse, Cutoff(), search);
            if (fine is null)
            {
                // If it was memory that ran out, a smaller refinement may still fit.
                bitsPerRound--;
                if (bitsPerRound == 0)
                    return;
                continue;
            }

            coarse = fine;
            precision = grid.Precision;
            search.RaiseBoundUpToBest(model.ValueOf(Int128.CreateChecked(fine.LeastCost)));
            bool wantsBeam = tuning.Beam || fine.IsExact;
            if (search.IsOver || !wantsBeam)
                continue;

            int width = (int)Math.Clamp(fine.Nodes / model.Count / 4, NarrowestBeam, WidestBeam);
            bool keptEveryState = ExcessBeam<TCost>.Run(model, fine, width, Cutoff(), search);
            if (keptEveryState)
                search.RaiseBound(search.Value);

            // No finer grid exists. If the plan is still not proven, the beam did not fit in memory.
            if (fine.IsExact)
                return;
        }

        TCost Cutoff() => TCost.CreateChecked(model.CostToBeat(search.Value));
    }
}
