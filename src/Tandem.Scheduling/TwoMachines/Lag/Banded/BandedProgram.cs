namespace Tandem.Scheduling;

/// <summary>
/// Dynamic programming over a narrow band of the excess. A relaxed pass gives a lower bound and a plan; when they meet,
/// the plan is optimal. Otherwise the band is widened, most where the relaxed plan left it.
/// </summary>
internal static class BandedProgram
{
    public static void Run(LagModel model, Band band, Search search, Tuning tuning, long mostCells = long.MaxValue)
    {
        bool needsWideCells = false;
        for (int round = 0; band.Cells <= mostCells && !search.IsOver; round++)
        {
            bool narrowCells = !needsWideCells && BandPass.SuitsNarrowCells(model, band, tuning);
            Int128 boundBefore = search.Bound;
            BandResult? relaxed = RunPass(Overflow.Relaxed, narrowCells);
            if (relaxed is null)
                return;
            search.RaiseBound(model.ValueOf(relaxed.Cost));
            if (search.IsOver)
                return;

            // A plan that never left the band misses the bound only because cells were clamped.
            if (relaxed.Overflows.Count == 0)
            {
                if (!narrowCells)
                    return;
                needsWideCells = true;
                continue;
            }

            // Where excess costs nothing to hold, a path through the ring can tie with a real plan. A bound that has
            // stopped rising may then be right already, so look for the best plan that stays inside the band.
            if (search.Bound == boundBefore || band.HoldsAnOptimum)
            {
                BandResult? confined = RunPass(Overflow.Forbidden, narrowCells);
                if (confined is null)
                    return;
                if (band.HoldsAnOptimum)
                    search.RaiseBound(model.ValueOf(confined.Cost));
            }

            if (search.IsOver)
                return;
            double factor = WideningFactor(round, boundRose: search.Bound != boundBefore);
            bool suitsATable = band.Widen(relaxed.Overflows, factor);
            if (!suitsATable)
                return;
        }

        BandResult? RunPass(Overflow overflow, bool narrowCells)
        {
            search.Statistics.BeginPass("banded program");
            var machines = new Machine[search.Instance.Count];
            BandResult? result = BandPass.Run(model, band, overflow, narrowCells, machines, search, tuning);
            if (result is not null)
                search.Offer(model.WithPins(machines));
            return result;
        }
    }

    // The first widening is only at the overflows, which is most often enough.
    private static double WideningFactor(int round, bool boundRose)
    {
        if (round == 0)
            return 1;
        return boundRose ? 1.5 : 2;
    }
}
