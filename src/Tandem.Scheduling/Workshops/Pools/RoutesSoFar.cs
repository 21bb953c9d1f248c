namespace Tandem.Scheduling;

/// <summary>
/// The routes of a <see cref="MachineRoute"/>, read forward: the least that one machine can have paid for its time, less the
/// prices of its tasks, before each order. The machine begins without a tooling.
/// </summary>
internal sealed class RoutesSoFar
{
    public RoutesSoFar(WorkshopModel model, int slot, double share, double[] prices)
    {
        Any = new double[model.Count + 1];
        SetUpFor = new double[2 * model.Count];
        double[] byTooling = new double[model.Toolings.Count];
        byTooling.AsSpan().Fill(double.PositiveInfinity);
        double any = 0;
        for (int task = 0; task < SetUpFor.Length; task++)
        {
            int order = task / 2;
            var kind = (TaskKind)(task % 2);
            int tooling = model.Toolings.For(order, kind);
            SetUpFor[task] = byTooling[tooling];
            if (model.Allows(order, kind, slot))
            {
                double before = Math.Min(any + (share * model.Setup(order, kind)), byTooling[tooling]);
                double after = before + (share * model.Duration(order, kind, slot)) - prices[task];
                any = Math.Min(any, after);
                if (tooling != Toolings.None)
                    byTooling[tooling] = Math.Min(byTooling[tooling], after);
            }

            Any[order + 1] = any;
        }
    }

    /// <summary>By order: the least cost of any route through the orders before it.</summary>
    public double[] Any { get; }

    /// <summary>By task: the least cost of a route through the earlier orders that ends set up for it; infinite if none does.</summary>
    public double[] SetUpFor { get; }
}
