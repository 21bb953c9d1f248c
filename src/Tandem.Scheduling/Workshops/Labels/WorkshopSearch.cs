namespace Tandem.Scheduling;

/// <summary>
/// Labelling passes of growing width over one sequence graph. Narrow ones find good plans, whose values prune the wider
/// ones; the first that has to drop no label is a proof.
/// </summary>
internal sealed class WorkshopSearch
{
    public const int WidestPass = 1 << 26;

    private readonly Search search;
    private readonly Tuning tuning;
    private readonly Outlook outlook;

    private WorkshopSearch(Search search, Tuning tuning, Outlook outlook)
    {
        this.search = search;
        this.tuning = tuning;
        this.outlook = outlook;
    }

    /// <summary>The search must hold a plan already. Null if the tables do not fit in memory.</summary>
    public static WorkshopSearch? Begin(WorkshopModel model, SequenceGraph graph, Search search, Tuning tuning)
    {
        if (!search.Fits(Outlook.BytesFor(model, graph, pools: 4)))
            return null;
        var rounding = new Rounding(model);
        long horizon = new Timetable(model.Instance, search.Best!)[model.Count - 1].Completion;
        Pool[] pools = Pools.Tuned(model, rounding, horizon, search);
        return search.IsOver ? null : new WorkshopSearch(search, tuning, new Outlook(model, graph, rounding, pools));
    }

    /// <summary>The widths from the first up to the given one.</summary>
    public static IEnumerable<int> Widths(Tuning tuning, int widest = WidestPass)
    {
        for (int width = tuning.FirstWorkshopBeam; tuning.Beam && width < widest; width *= 4)
            yield return width;
        yield return widest;
    }

    /// <summary>False if there is no point in another pass.</summary>
    public bool Pass(int width, Func<int, int, bool>? mayTakePlace = null)
    {
        if (search.IsOver || !outlook.Prepare(search, width))
            return false;
        return new WorkshopPass(outlook, search, tuning, width) { MayTakePlace = mayTakePlace }.Run() && !search.IsOver;
    }
}
