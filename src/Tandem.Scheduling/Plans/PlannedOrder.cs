namespace Tandem.Scheduling;

/// <summary>Where and when one order is made. Under a calendar, work pauses between a start and its end.</summary>
public sealed record PlannedOrder
{
    private readonly Rational? completion;

    // Kept apart, since most orders have none and they would nearly double the size of each.
    private readonly Setups? setups;

    /// <summary>The order's label.</summary>
    public required string Label { get; init; }

    /// <summary>The machine that roughs it.</summary>
    public required Machine Machine { get; init; }

    /// <summary>When roughing starts.</summary>
    public required Rational RoughingStart { get; init; }

    /// <summary>When roughing ends.</summary>
    public required Rational RoughingEnd { get; init; }

    /// <summary>When finishing starts.</summary>
    public required Rational FinishingStart { get; init; }

    /// <summary>When finishing ends. With one finishing machine, that is the order's completion.</summary>
    public required Rational FinishingEnd { get; init; }

    /// <summary>The order's zero-based position in the book.</summary>
    public int Index { get; init; }

    /// <summary>
    /// How far it has come at time 0. A running task has the times of what is left. A roughing that is done has the times 0
    /// and, unless the book names its machine, that of the finishing.
    /// </summary>
    public OrderStatus Status { get; init; }

    /// <summary>The machine that finishes it.</summary>
    public Machine FinishingMachine { get; init; } = Machine.M2;

    /// <summary>When the machine is set up for the roughing; null if it needs no setup.</summary>
    public Period? RoughingSetup
    {
        get => setups?.Roughing;
        init => setups = Setups.Of(value, FinishingSetup);
    }

    /// <summary>When the machine is set up for the finishing; null if it needs no setup.</summary>
    public Period? FinishingSetup
    {
        get => setups?.Finishing;
        init => setups = Setups.Of(RoughingSetup, value);
    }

    /// <summary>When it and all orders before it are finished. Objectives, due dates and deadlines go by this.</summary>
    public Rational Completion
    {
        get => completion ?? FinishingEnd;
        init => completion = value;
    }

    /// <summary>Whether the labels, machines and times are the same, wherever the two orders are in their books.</summary>
    public bool Equals(PlannedOrder? other) => other is not null && Compared().Equals(other.Compared());

    /// <inheritdoc/>
    public override int GetHashCode() => Compared().GetHashCode();

    private object Compared() =>
        (
            Label,
            Status,
            Machine,
            FinishingMachine,
            RoughingSetup,
            RoughingStart,
            RoughingEnd,
            FinishingSetup,
            FinishingStart,
            FinishingEnd,
            Completion
        );

    private sealed record Setups(Period? Roughing, Period? Finishing)
    {
        public static Setups? Of(Period? roughing, Period? finishing) =>
            roughing is null && finishing is null ? null : new Setups(roughing, finishing);
    }
}
