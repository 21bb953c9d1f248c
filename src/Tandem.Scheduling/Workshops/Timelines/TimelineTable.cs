using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The <see cref="TimelineBound"/> for a partial plan. The argument for the whole book holds as well for the orders that are
/// left, with each machine's route beginning at the time and with the tooling that the partial plan gives it.
/// </summary>
internal sealed class TimelineTable
{
    private readonly WorkshopModel model;
    private readonly int completionEntry;
    private readonly double margin;

    // By slot; twins share theirs.
    private readonly RouteCosts[] routes;

    // By stage: what the bound has beside the routes, and the charge for the tasks that are done but witness later orders.
    private readonly double[] constants;
    private readonly Charge[] carried;

    /// <summary>Takes the routes at the charges' last settlement, and what to take off for rounding.</summary>
    public TimelineTable(WorkshopModel model, TimelineCharges charges, RouteCosts[] routes, double margin)
    {
        this.model = model;
        this.routes = routes;
        this.margin = margin;
        Bytes = routes.Distinct().Sum(route => route.Bytes);
        completionEntry = new ShopStates(model).TimeCount - 1;
        constants = new double[model.Count + 1];
        for (int order = model.Count - 1; order >= 0; order--)
            constants[order] = constants[order + 1] + charges.ConstantOf(order);
        carried = [.. Enumerable.Range(0, model.Count).Select(charges.CarriedInto)];
    }

    public long Bytes { get; }

    /// <summary>The least that the orders from this stage on can cost, after a <see cref="ShopStates">state</see>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double From(int stage, ReadOnlySpan<long> row)
    {
        // A machine that is still at its ready time may never be used, and so tells nothing of any completion.
        long completion = row[completionEntry];
        if (model.HasOneFinisher && completion <= model.Machines[completionEntry].Ready)
            completion = 0;
        double bound = constants[stage] + carried[stage].At(completion) - margin;
        for (int slot = 0; slot < routes.Length; slot++)
        {
            MachineSteps machine = model.Machines[slot];
            long openTime = row[slot] > machine.Ready ? machine.OpenTimeAt(row[slot]) : 0;
            int warmTask = model.Toolings.Matter
                ? model.Toolings.NextTask((int)row[completionEntry + 1 + slot], stage)
                : -1;
            bound += routes[slot].From(stage, warmTask, openTime);
        }

        return bound;
    }
}
