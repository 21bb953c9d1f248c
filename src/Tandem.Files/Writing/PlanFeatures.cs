namespace Tandem.Files;

/// <summary>What a plan's book and shop use. An output shows a column or a mark only for a feature that is in use.</summary>
internal readonly struct PlanFeatures(Plan plan)
{
    public bool HasDue => plan.Instance.Orders.Due is not null;

    public bool HasSetups => plan.Instance.Orders.HasSetups;

    public bool HasDeadlines => plan.Instance.Orders.Deadline is not null;

    /// <summary>Whether any order has a task that is running or done.</summary>
    public bool HasWorkUnderWay => plan.Instance.Orders[Columns.Status] is not null;

    /// <summary>Whether the shop has more than one roughing and one finishing machine.</summary>
    public bool HasMoreMachines => plan.Instance.Shop.Machines.Length > 2;

    /// <summary>If so, finishing has a machine to name.</summary>
    public bool HasSeveralFinishers => plan.Instance.Shop.Finishers.Count > 1;

    /// <summary>Whether an order can be finished before an earlier one, and so before it is complete.</summary>
    public bool MayFinishOutOfTurn => HasSeveralFinishers || HasWorkUnderWay;

    public bool AllowsOvertaking => plan.Instance.Overtake > 0;

    public bool HasSetupsFor(TaskKind task) => plan.Instance.Orders[Columns.SetupFor(task)] is not null;
}
