namespace Tandem.Scheduling;

/// <summary>An order: roughing on any machine, then finishing on a precise one. All times share one unit of your choice.</summary>
public sealed record Order
{
    /// <summary>Creates an order. Its numbers are checked when it joins an <see cref="OrderBook"/>.</summary>
    public Order(string label, Rational roughing, Rational finishing)
    {
        ArgumentNullException.ThrowIfNull(label);
        Label = label;
        Roughing = roughing;
        Finishing = finishing;
    }

    /// <summary>What people call the order. Labels may repeat.</summary>
    public string Label { get; init; }

    /// <summary>How long roughing takes.</summary>
    public Rational Roughing { get; init; }

    /// <summary>How long finishing takes.</summary>
    public Rational Finishing { get; init; }

    /// <summary>How much the order counts in the weighted objectives; 1 unless set.</summary>
    public Rational Weight { get; init; } = 1;

    /// <summary>How long roughing takes on M2, if that differs from <see cref="Roughing"/>.</summary>
    public Rational? RoughingM2 { get; init; }

    /// <summary>The earliest start. A time before 0 means that the order is ready now.</summary>
    public Rational Release { get; init; }

    /// <summary>The wanted completion. A time before 0 means that the order is overdue.</summary>
    public Rational? Due { get; init; }

    /// <summary>The latest allowed completion.</summary>
    public Rational? Deadline { get; init; }

    /// <summary>The machine that the roughing is pinned to, if any.</summary>
    public Machine? Machine { get; init; }

    /// <summary>The machines that may rough the order; all unless set. A pin in <see cref="Machine"/> narrows them.</summary>
    public IReadOnlyCollection<Machine>? RoughingMachines
    {
        get;
        init => field = value is null ? null : MachineSet.Of(value);
    }

    /// <summary>The machines that may finish the order; all finishing machines unless set.</summary>
    public IReadOnlyCollection<Machine>? FinishingMachines
    {
        get;
        init => field = value is null ? null : MachineSet.Of(value);
    }

    /// <summary>How long roughing takes on the machines where that differs from <see cref="Roughing"/>.</summary>
    public IReadOnlyDictionary<Machine, Rational>? RoughingOn
    {
        get;
        init => field = MachineDurations.CopyOf(value);
    }

    /// <summary>How long finishing takes on the machines where that differs from <see cref="Finishing"/>.</summary>
    public IReadOnlyDictionary<Machine, Rational>? FinishingOn
    {
        get;
        init => field = MachineDurations.CopyOf(value);
    }

    /// <summary>A machine whose last task was the same task for the same family needs no setup. Without one it always does.</summary>
    public string? Family { get; init; }

    /// <summary>How long a machine is set up for the roughing. It may be done before the order is released.</summary>
    public Rational RoughingSetup { get; init; }

    /// <summary>How long a machine is set up for the finishing. It may be done before the part arrives.</summary>
    public Rational FinishingSetup { get; init; }

    /// <summary>The elapsed time between the two tasks when they are on different machines.</summary>
    public Rational Transfer { get; init; }

    /// <summary>How far the order has come; unless set, it is open.</summary>
    public OrderStatus? Status { get; init; }

    /// <summary>
    /// What is left of the running task; all of it unless set. For a roughed order it is what is left of the transfer,
    /// which is otherwise over. A running task is on the one machine that the order allows for it.
    /// </summary>
    public Rational? Remaining { get; init; }

    /// <summary>Whether it has nothing but a label, two durations and a weight.</summary>
    internal bool IsPlain =>
        RoughingM2 is null
        && Release.IsZero
        && Due is null
        && Deadline is null
        && Machine is null
        && RoughingMachines is null
        && FinishingMachines is null
        && RoughingOn is null
        && FinishingOn is null
        && Family is null
        && RoughingSetup.IsZero
        && FinishingSetup.IsZero
        && Transfer.IsZero
        && Status is null
        && Remaining is null;
}
