namespace Tandem.Scheduling;

/// <summary>One line of a plan to be verified. A time left out is taken to be as early as the others allow.</summary>
public sealed record ProposedOrder
{
    /// <summary>Proposes a machine for an order's roughing.</summary>
    public ProposedOrder(Machine machine) => Machine = machine;

    /// <summary>The machine that roughs the order.</summary>
    public Machine Machine { get; init; }

    /// <summary>The order's label, to be compared with the book's.</summary>
    public string? Label { get; init; }

    /// <summary>When roughing starts.</summary>
    public Rational? RoughingStart { get; init; }

    /// <summary>When roughing ends.</summary>
    public Rational? RoughingEnd { get; init; }

    /// <summary>When finishing starts.</summary>
    public Rational? FinishingStart { get; init; }

    /// <summary>When finishing ends.</summary>
    public Rational? FinishingEnd { get; init; }

    /// <summary>The order's zero-based position in the book. It tells orders with the same label apart.</summary>
    public int? Index { get; init; }

    /// <summary>
    /// In a previous plan, how far the order had come when that plan began. A running task's times then cover only what
    /// was left of it, and a roughing that was done needs none. The verifier goes by the book's status instead.
    /// </summary>
    public OrderStatus Status { get; init; }

    /// <summary>Likewise, what was then left of its running task. Unless set, it is the open time between that task's times.</summary>
    public Rational? Remaining { get; init; }

    /// <summary>The machine that finishes the order; M2 unless set.</summary>
    public Machine FinishingMachine { get; init; } = Machine.M2;

    /// <summary>When the setup for the roughing starts.</summary>
    public Rational? RoughingSetupStart { get; init; }

    /// <summary>When the setup for the roughing ends.</summary>
    public Rational? RoughingSetupEnd { get; init; }

    /// <summary>When the setup for the finishing starts.</summary>
    public Rational? FinishingSetupStart { get; init; }

    /// <summary>When the setup for the finishing ends.</summary>
    public Rational? FinishingSetupEnd { get; init; }

    /// <summary>When the order and all before it are finished.</summary>
    public Rational? Completion { get; init; }
}
