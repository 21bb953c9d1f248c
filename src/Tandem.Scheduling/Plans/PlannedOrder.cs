namespace Tandem.Scheduling;

/// <summary>Where and when one order is made. Under a calendar, work pauses between a start and its end.</summary>
public sealed record PlannedOrder
{
    /// <summary>The order's label.</summary>
    public required string Label { get; init; }

    /// <summary>The machine that roughs it.</summary>
    public required Machine Machine { get; init; }

    /// <summary>When roughing starts.</summary>
    public required Rational RoughingStart { get; init; }

    /// <summary>When roughing ends.</summary>
    public required Rational RoughingEnd { get; init; }

    /// <summary>When finishing starts on M2.</summary>
    public required Rational FinishingStart { get; init; }

    /// <summary>When the order completes.</summary>
    public required Rational FinishingEnd { get; init; }
}
