namespace Tandem.Scheduling;

/// <summary>
/// Dynamic programming over a narrow band of the excess. A relaxed pass gives a lower bound and a plan; when they meet,
/// the plan is optimal. Otherwise the band is widened, most where the relaxed plan left it.
/// </summary>
internal static class BandedProgram
{
    public static void Run(LagModel model, Band band, Search search, Tuning tuning, long mostCells = long.MaxValue)
    {
        bool clampingHurts = false;
        for (int round = 0; band.Cells <= mostCells && !search.IsOver; round++)
        {
            bool narrow = !clampingHurts && BandPass.SuitsNarrowCells(model, band, tuning);
            Int128 boundBefore = search.Bound;
            if (Pass(Overflow.Relaxed, narrow) is not { } relaxed)
                return;
            search.RaiseBound(model.ValueOf(relaxed.Cost));
            if (search.IsOver)
                return;

            // A plan that never left the band misses the bound only because cells were clamped.
            if (relaxed.Overflows.Count == 0)
            {
                if (!narrow)
                    return;
                clampingHurts = true;
                continue;
            }

            // Where excess is free to hold, overflow ties with real plans: the bound may be right and only the plan missing.
            if (search.Bound == boundBefore || band.HoldsAnOptimum)
            {
                if (Pass(Overflow.Forbidden, narrow) is not { } inside)
                    return;
                if (band.HoldsAnOptimum)
                    search.RaiseBound(model.ValueOf(inside.Cost));
            }

            if (
                search.IsOver
                || !band.Widen(
                    relaxed.Overflows,
                    round == 0 ? 1
                        : search.Bound == boundBefore ? 2
                        : 1.5
                )
            )
            {
                return;
            }
        }

        BandResult? Pass(Overflow overflow, bool narrow)
        {
            search.Statistics.BeginPass("banded program");
            var machines = new Machine[search.Instance.Count];
            BandResult? result = BandPass.Run(model, band, overflow, narrow, machines, search, tuning);
            if (result is not null)
                search.Offer(model.WithPins(machines));
            return result;
        }
    }
}
