using System.Collections;
using System.Globalization;

namespace Tandem.Scheduling;

/// <summary>Orders in the sequence they were placed, which is the sequence they finish in. Immutable and valid once built.</summary>
public sealed class OrderBook : IReadOnlyList<Order>
{
    private readonly List<string?> labels;

    /// <summary>Checks and copies the orders.</summary>
    /// <exception cref="OrderBookException">There are none, a number is negative, or a size is past the limits.</exception>
    public OrderBook(IEnumerable<Order> orders)
        : this(OrderColumns.Of(orders)) { }

    internal OrderBook(OrderColumns columns)
    {
        labels = columns.Labels;
        if (Count == 0)
            throw new OrderBookException("The book has no orders; expected at least one.");
        if (Count > Limits.Orders)
            throw new OrderBookException("The book is past the limit of 10,000,000 orders.");
        Steps = OrderSteps.Of(columns);
    }

    /// <summary>The number of orders.</summary>
    public int Count => labels.Count;

    internal OrderSteps Steps { get; }

    /// <summary>The order at a zero-based position.</summary>
    public Order this[int index] =>
        new(LabelOf(index), Time(Steps.Roughing[index]), Time(Steps.Finishing[index]))
        {
            Weight = new Rational(Steps.Weight[index], Steps.WeightStepsPerUnit),
            RoughingM2 = Steps.RoughingM2[index] == Steps.Roughing[index] ? null : Time(Steps.RoughingM2[index]),
            Release = Time(Steps.Release?[index] ?? 0),
            Due = OptionalTime(Steps.Due, index),
            Deadline = OptionalTime(Steps.Deadline, index),
            Machine = Steps.Pins?[index],
        };

    /// <inheritdoc/>
    public IEnumerator<Order> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal string LabelOf(int index) => labels[index] ?? (index + 1).ToString(CultureInfo.InvariantCulture);

    private Rational Time(long steps) => new(steps, Steps.StepsPerUnit);

    private Rational? OptionalTime(long[]? column, int index) =>
        column is null || column[index] == NumberColumn.Blank ? null : Time(column[index]);
}
