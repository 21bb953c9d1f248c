namespace Tandem.Scheduling;

/// <summary>An order: roughing on either machine, then finishing on M2. All times share one unit of your choice.</summary>
public sealed record Order
{
    /// <summary>Creates an order. Its numbers are checked when it joins an <see cref="OrderBook"/>.</summary>
    public Order(string label, Rational roughing, Rational finishing)
    {
        ArgumentNullException.ThrowIfNull(label);
        (Label, Roughing, Finishing) = (label, roughing, finishing);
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
}
