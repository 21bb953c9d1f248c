namespace Tandem.Scheduling;

/// <summary>
/// Chooses the <see cref="CostSplit"/> for a <see cref="LagTable"/>. For weighted completion every share is 1. For
/// tardiness the shares are Lagrange multipliers, found by dual averaging: in each round a small table makes a plan, and
/// an order's share follows how late it has been in those plans on average.
/// </summary>
internal sealed class CompletionRates
{
    private const int TrialCells = 256;
    private const int PacesToTry = 8;

    // With no charge at all on the last orders, the table would plan them at random.
    private const double LeastShare = 1e-6;

    private readonly LabellingModel model;
    private readonly LagShop lagShop;
    private readonly OpenTimes ready;
    private readonly double meanWork;
    private readonly double lagRange;
    private readonly double[] shares;
    private readonly double[] bestShares;
    private readonly double[] meanLateness;
    private ClosedTime closedTime;
    private double bestBound = double.NegativeInfinity;
    private int roundsDone;

    public CompletionRates(LabellingModel model)
    {
        this.model = model;
        TwoMachineShop shop = model.Shop;
        lagShop = LagShop.Of(model);
        ready = model.Relaxation.OpenTimesAt(shop.M1Ready, shop.M2Ready);
        closedTime = new ClosedTime(model, pace: 1);

        // The surrogate that grows most prices the lag most nearly right, so its table errs least within a cell.
        Multiplier = model.Relaxation.Multipliers.MaxBy(TotalGrowth);

        // Good plans let the lag wander like a random walk, to put each order where it is roughed fastest. Due dates hold it back.
        meanWork = 1 + ((double)shop.Orders.Totals.Work / shop.Count);
        double freedom = shop.Objective == Objective.WeightedCompletion ? 0.7 : 0.35;
        double wandering = meanWork * (2 + (freedom * Math.Sqrt(shop.Count)));
        double startLag = (double)lagShop.LagAt(ready) / lagShop.Scale;
        lagRange = wandering + Math.Min(startLag, shop.Orders.Totals.Work);

        // At first, charge only the orders that cannot be early.
        shares = [.. Enumerable.Range(0, shop.Count).Select(FirstShare)];
        bestShares = [.. shares];
        meanLateness = new double[shop.Count];

        double TotalGrowth(double multiplier) =>
            Enumerable.Range(0, shop.Count).Sum(order => model.Relaxation.LeastGrowth(multiplier, order));

        double FirstShare(int order) =>
            model.Earliest[order] >= model.DueOf(order) ? 1
            : MayBeLate(order) ? LeastShare
            : 0;
    }

    /// <summary>That of the surrogate time in which the table counts.</summary>
    public double Multiplier { get; }

    /// <summary>The best split so far.</summary>
    public CostSplit Split => new(model, lagShop, closedTime, [.. bestShares]);

    public static bool Suits(TwoMachineShop shop) =>
        shop.Objective is Objective.WeightedCompletion or Objective.WeightedTardiness;

    public static long TrialBytesFor(LabellingModel model) => LagTable.BytesFor(model, TrialCells);

    /// <summary>Improves the split for some rounds, and offers the plans met on the way.</summary>
    public void Tune(Search search, int rounds)
    {
        bool hasShares = model.Shop.Objective != Objective.WeightedCompletion;
        if (roundsDone > 0 && !hasShares)
            return;
        LagTable table = NewTable(TrialCells, isBound: false);
        double[] completions = new double[shares.Length];
        if (roundsDone == 0 && model.Shop.M2Calendar is { } calendar && TryPlan(table, search, completions))
            closedTime = BestPace(calendar, completions);

        for (int round = hasShares ? rounds : 1; round > 0 && TryPlan(table, search, completions); round--)
        {
            var split = new CostSplit(model, lagShop, closedTime, shares);
            double bound = table.CostFrom(0, ready);

            // The table knows no releases. Each wait for one delays the rest of its plan.
            double delay = 0;
            for (int order = 0; order < shares.Length; order++)
            {
                if (model.Shop.Orders.Release is not null)
                    delay = Math.Max(delay, OpenTimeOnM2(model.Earliest[order]) - completions[order]);
                completions[order] += delay;
                bound += split.RestFrom(order, model.Earliest[order]) + (split.RateOf(order) * delay);
            }

            if (bound > bestBound)
            {
                bestBound = bound;
                shares.CopyTo(bestShares, 0);
            }

            roundsDone++;
            if (hasShares)
                MoveShares(completions);
        }
    }

    /// <summary>The table for the best split so far, or null if a limit stopped it.</summary>
    public LagTable? BuildTable(int mostCells, Search search)
    {
        LagTable table = NewTable(mostCells, isBound: true);
        bool isFilled = table.Fill(Split, search);
        return isFilled ? table : null;
    }

    private long OpenTimeOnM2(long time) => model.Shop.M2Calendar?.OpenTimeAt(time) ?? time;

    private bool MayBeLate(int order) => model.DueOf(order) < model.Relaxation.Horizon;

    private LagTable NewTable(int mostCells, bool isBound) =>
        new(model, lagShop, Multiplier, lagRange, mostCells, isBound);

    /// <summary>Offers the plan that the present shares lead to, and writes its completions in M2's open time.</summary>
    private bool TryPlan(LagTable table, Search search, double[] completions)
    {
        if (!table.Fill(new CostSplit(model, lagShop, closedTime, shares), search))
            return false;
        var machines = new Machine[shares.Length];
        table.Follow(ready, machines, completions);
        search.Offer(machines);
        return true;
    }

    /// <summary>
    /// A higher pace gives the lag table more of the cost, but loses more of the nights and weekends, which it cannot see.
    /// This tries paces up to the calendar's mean, for the one at which a plan's completions are charged most.
    /// </summary>
    private ClosedTime BestPace(Calendar calendar, double[] completions)
    {
        long end = model.Earliest[^1];
        double meanPace = (end + 1.0) / (calendar.OpenTimeAt(end) + 1.0);
        return Enumerable
            .Range(0, PacesToTry + 1)
            .Select(step => new ClosedTime(model, 1 + ((meanPace - 1) * step / PacesToTry)))
            .MaxBy(Charged)!;

        double Charged(ClosedTime closed) =>
            Enumerable
                .Range(0, completions.Length)
                .Sum(order => (closed.Pace * completions[order]) + closed.LeastRestFrom(model.Earliest[order]));
    }

    /// <summary>A share runs from 0 to 1 over a range of mean lateness that narrows as the mean settles.</summary>
    private void MoveShares(double[] completions)
    {
        double weightOfRound = 2.0 / (roundsDone + 1);
        double range = 3 * meanWork / Math.Sqrt(roundsDone);
        for (int order = 0; order < shares.Length; order++)
        {
            long due = model.DueOf(order);
            bool isSurelyLate = model.Earliest[order] >= due && !model.Shop.HasCalendar;
            if (isSurelyLate || !MayBeLate(order))
                continue;

            // The open time from which a higher share raises the bound. Without a calendar it is the due date.
            double chargedFrom = Math.Max(model.Earliest[order], due);
            double breakEven = (chargedFrom - closedTime.LeastRestFrom(chargedFrom)) / closedTime.Pace;

            // An early round's plan can be wildly late, and must not outweigh the later ones.
            double lateness = Math.Clamp(completions[order] - breakEven, -3 * meanWork, 3 * meanWork);
            meanLateness[order] += weightOfRound * (lateness - meanLateness[order]);
            shares[order] = Math.Clamp(0.5 + (meanLateness[order] / range), LeastShare, 1);
        }
    }
}
