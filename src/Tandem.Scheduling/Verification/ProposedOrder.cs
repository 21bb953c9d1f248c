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

    /// <summary>When the order completes.</summary>
    public Rational? FinishingEnd { get; init; }
}
