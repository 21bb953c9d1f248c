namespace Tandem.Files;

/// <summary>Which bars show a change from the previous plan.</summary>
internal sealed class ChangedWork(PlanDocument document)
{
    private readonly Dictionary<int, PlanChange> byOrder = document.Changes.ToDictionary(change => change.OrderIndex);

    /// <summary>A roughing shows its own change of machine, and the finishing shows every other change.</summary>
    public PlanChange? Of(Work work)
    {
        if (work.IsSetup || !byOrder.TryGetValue(work.Order, out PlanChange? change))
            return null;
        bool showsIt = work.IsFinishing
            ? change.PreviousFinishingMachine is not null || change.PreviousPlace is not null || change.Delay > 0
            : change.PreviousMachine is not null;
        return showsIt ? change : null;
    }
}
