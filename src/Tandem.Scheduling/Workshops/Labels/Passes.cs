namespace Tandem.Scheduling;

/// <summary>Labelling passes over one sequence graph.</summary>
internal sealed class Passes
{
    private readonly Search search;
    private readonly Tuning tuning;

    private Passes(Search search, Tuning tuning, Forecast forecast)
    {
        this.search = search;
        this.tuning = tuning;
        Forecast = forecast;
    }

    public Forecast Forecast { get; }

    /// <summary>If set, an order may take only the places that this allows.</summary>
    public Func<int, int, bool>? MayTakePlace { get; set; }

    /// <summary>The search must hold a plan already. Null if it is over, or the tables do not fit in memory.</summary>
    public static Passes? Begin(WorkshopModel model, SequenceGraph graph, Search search, Tuning tuning)
    {
        if (!search.Fits(Forecast.LeastBytesFor(model, graph)))
            return null;
        var rounding = new Rounding(model);
        Pool[] pools = Pools.Tuned(model, rounding, search);
        return search.IsOver ? null : new Passes(search, tuning, new Forecast(model, graph, rounding, pools));
    }

    /// <summary>Looks for a better plan than the best so far. False if a limit stopped it.</summary>
    public bool Run(int width, Ranking ranking)
    {
        if (search.IsOver || !Forecast.Prepare(search, width))
            return false;
        var outlook = new Outlook(Forecast, search.Cutoff, ranking);
        return new WorkshopPass(outlook, search, tuning, width) { MayTakePlace = MayTakePlace }.Run();
    }

    /// <summary>The value that a pass reaches with a ranking, even if that is worse than the best so far.</summary>
    public Int128 Trial(int width, Ranking ranking)
    {
        if (search.IsOver)
            return search.Value;
        Int128 farAbove = search.Value + Int128.Abs(search.Value) + search.Instance.Orders.Totals.Work + 1;
        var pass = new WorkshopPass(new Outlook(Forecast, farAbove, ranking), search, tuning, width);
        pass.Run();
        return pass.Reached;
    }
}
