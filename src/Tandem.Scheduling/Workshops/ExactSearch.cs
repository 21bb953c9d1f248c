namespace Tandem.Scheduling;

/// <summary>
/// Labelling passes of growing width. Narrow ones find good plans, whose values prune the wider ones, and the first that
/// has to drop no label is a proof. If that does not come soon, annealing and stronger bounds get their turns in between.
/// </summary>
internal sealed class ExactSearch(WorkshopModel model, Passes passes, Search search, Tuning tuning)
{
    private const int WidestPass = 1 << 26;
    private const int WidthOfTrials = 32;
    private const int LongestBookToAnneal = 5000;
    private const long WorkForFloors = 40_000_000;

    // Annealing starts from the best plan, so it is mostly run cool.
    private static readonly double[] Heats = [0.2, 0.04, 0.6, 0.1];

    private Ranking[] rankings = Ranking.BestFirstFor(model);
    private Annealing? annealing;
    private int annealings;

    // Annealing's work, as a part of that of the pass before it. It grows while annealing is what finds better plans.
    private double annealingShare = 0.25;

    /// <summary>With more machines, only short books are ever proven.</summary>
    private bool IsProofLikely => model.Machines.Length <= 3 || model.Count <= 30;

    public void Run()
    {
        bool hasDearBounds = false;
        bool hasTriedRankings = false;
        int width = tuning.Beam ? tuning.FirstWorkshopBeam : WidestPass;
        for (; width <= WidestPass; width *= hasTriedRankings && !IsProofLikely ? 2 : 4)
        {
            long workBefore = search.Statistics.States;
            Int128 valueBefore = search.Value;
            if (!passes.Run(width, rankings[0]) || search.IsOver)
                break;
            long work = search.Statistics.States - workBefore;
            if (work < tuning.WorkBeforeDetours)
                continue;

            if (!hasTriedRankings && width >= 2 * WidthOfTrials)
            {
                rankings = [.. rankings.OrderBy(ranking => passes.Trial(WidthOfTrials, ranking))];
                hasTriedRankings = true;
            }
            else if (search.Value == valueBefore || rankings[1] == Ranking.ByBound)
            {
                (rankings[0], rankings[1]) = (rankings[1], rankings[0]);
            }

            Anneal((long)(work * annealingShare));
            if (!hasDearBounds && AreDearBoundsWorthIt(work))
            {
                RaiseDearBounds();
                hasDearBounds = true;
            }
        }
    }

    /// <summary>They seldom come within 2% of the optimum, and they would only hold up a proof that is near.</summary>
    private bool AreDearBoundsWorthIt(long workOfPass) =>
        workOfPass / (IsProofLikely ? 32 : 8) >= tuning.WorkBeforeDetours
        && 50 * (search.Value - search.Bound) > search.Value
        && !search.IsOver;

    private void RaiseDearBounds()
    {
        bool suitsTimelines = TimelineBound.Suits(model);
        if (!CompletionFloors.Suit(model) || (IsProofLikely && !suitsTimelines))
            return;
        Forecast forecast = passes.Forecast;
        long[] earliest = forecast.Earliest.InBookSequence();
        long[] floors = new CompletionFloors(model, forecast.BestPool, search).Above(earliest, WorkForFloors);
        search.RaiseBound(EarliestTimes.BoundAt(model.Instance, floors));
        if (!suitsTimelines || search.IsOver)
            return;

        forecast.Timelines = new TimelineBound(model, search, forecast.BestShares, floors).Raise(forecast.Bytes);
        if (forecast.Timelines is not null)
            rankings = [Ranking.ByBound, .. rankings];
    }

    /// <summary>Takes the work in the units that a search counts.</summary>
    private void Anneal(long work)
    {
        if (model.Count > LongestBookToAnneal || search.IsOver)
            return;
        annealing ??= new Annealing(model, search, new Dice(search.Seed));
        Int128 before = search.Value;
        for (int run = 0; run < 2 && !search.IsOver; run++)
            annealing.Run(search.Best!, Heats[annealings++ % Heats.Length], work / 2 / Annealing.WorkPerOrder);
        annealingShare =
            search.Value < before
                ? Math.Min(2 * annealingShare, 4)
                : Math.Max(annealingShare / 3, IsProofLikely ? 0.05 : 0.7);
    }
}
