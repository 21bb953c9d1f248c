namespace Tandem.Files;

/// <summary>What a plan's book and shop use. An output shows a column or a mark only for a feature that is in use.</summary>
internal readonly struct PlanFeatures(Plan plan)
{
    public bool HasDue => plan.Instance.Orders.Due is not null;

    public bool HasSetups => plan.Instance.Orders.HasSetups;

    public bool HasFamilies => plan.Instance.Orders[Columns.Family] is not null;

    /// <summary>Whether the shop has more than one roughing and one finishing machine.</summary>
    public bool HasMoreMachines => plan.Instance.Shop.Machines.Length > 2;

    /// <summary>If so, finishing has a machine to name, and an order may be finished before it is complete.</summary>
    public bool HasSeveralFinishers => plan.Instance.Shop.Finishers.Count > 1;

    public bool AllowsOvertaking => plan.Instance.Overtake > 0;

    public bool HasSetupsFor(TaskKind task) => plan.Instance.Orders[Columns.SetupFor(task)] is not null;
}
