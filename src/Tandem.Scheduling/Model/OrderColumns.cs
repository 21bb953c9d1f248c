namespace Tandem.Scheduling;

/// <summary>
/// An order book being filled, a column at a time, without an object per order. Every number column that is used at
/// all gets one cell per label. <see cref="OrderBook"/> takes the arrays over.
/// </summary>
internal sealed class OrderColumns(int capacity = 0)
{
    /// <summary>One entry per order; null stands for its position.</summary>
    public List<string?> Labels { get; } = new(capacity);

    public NumberColumn Roughing { get; } = new(Columns.Roughing, capacity);

    public NumberColumn Finishing { get; } = new(Columns.Finishing, capacity);

    public NumberColumn Weight { get; } = new(Columns.Weight, capacity);

    public NumberColumn RoughingM2 { get; } = new(Columns.RoughingM2, capacity);

    public NumberColumn Release { get; } = new(Columns.Release, capacity);

    public NumberColumn Due { get; } = new(Columns.Due, capacity);

    public NumberColumn Deadline { get; } = new(Columns.Deadline, capacity);

    /// <summary>Empty, or one entry per order.</summary>
    public List<Machine?> Pins { get; } = [];

    public NumberColumn[] Times => [Roughing, Finishing, RoughingM2, Release, Due, Deadline];

    public static OrderColumns Of(IEnumerable<Order> orders)
    {
        ArgumentNullException.ThrowIfNull(orders);
        var columns = new OrderColumns(
            orders.TryGetNonEnumeratedCount(out int count) ? Math.Min(count, Limits.Orders) : 0
        );
        foreach (Order order in orders.Take(Limits.Orders + 1))
            columns.Add(order);
        return columns;
    }

    private void Add(Order order)
    {
        if (order is null)
            throw new OrderBookException("found null; expected an order.", Columns.Order, Labels.Count);
        if (order.Machine > Machine.M2)
            throw new OrderBookException($"found {order.Machine}; expected M1 or M2.", Columns.Machine, Labels.Count);
        Labels.Add(order.Label);
        Roughing.Add(order.Roughing);
        Finishing.Add(order.Finishing);
        Weight.Add(order.Weight);
        RoughingM2.Add(order.RoughingM2);
        Release.Add(order.Release > 0 ? order.Release : null);
        Due.Add(order.Due);
        Deadline.Add(order.Deadline);
        Pins.Add(order.Machine);
    }
}
