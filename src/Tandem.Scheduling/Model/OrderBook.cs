using System.Collections;
using System.Globalization;
using System.Text;

namespace Tandem.Scheduling;

/// <summary>Orders in the sequence they were placed, which is the sequence they finish in. Immutable and valid once built.</summary>
public sealed class OrderBook : IReadOnlyList<Order>
{
    private readonly List<string?> labels;
    private readonly Func<int, ReadOnlySpan<byte>> labelCells;
    private readonly List<string> families;

    /// <summary>Checks and copies the orders, and leaves out those that are done, cancelled or on hold.</summary>
    /// <exception cref="OrderBookException">There are none, a number is negative, or a size is past the limits.</exception>
    public OrderBook(IEnumerable<Order> orders)
        : this(OrderColumns.Of(orders)) { }

    internal OrderBook(OrderColumns columns)
    {
        labels = columns.Labels;
        labelCells = columns.LabelCells;
        families = columns.Families;
        if (Count == 0)
            throw new OrderBookException("The book has no orders; expected at least one.");
        if (Count > Limits.Orders)
            throw new OrderBookException("The book is past the limit of 10,000,000 orders.");
        Steps = StepScaling.Of(columns);
    }

    /// <summary>The number of orders.</summary>
    public int Count => labels.Count;

    internal OrderSteps Steps { get; }

    /// <summary>The order at a zero-based position.</summary>
    public Order this[int index]
    {
        get
        {
            MachineSet roughers = Steps.MachinesNamed(Columns.Machine, index);
            MachineSet finishers = Steps.MachinesNamed(Columns.FinishingMachine, index);
            var order = new Order(LabelOf(index), Time(Steps.Roughing[index]), Time(Steps.Finishing[index]))
            {
                Weight = new Rational(Steps.Weight[index], Steps.WeightStepsPerUnit),
                Machine = roughers.Count == 1 ? roughers.First : null,
                RoughingMachines = roughers.Count > 1 ? roughers : null,
                FinishingMachines = finishers.Count > 0 ? finishers : null,
                Family = FamilyOf(index),
                Status =
                    Steps[Columns.Status] is { } statuses && statuses[index] != OrderSteps.Blank
                        ? (OrderStatus)statuses[index]
                        : null,
            };
            foreach (Column column in Steps.Used)
            {
                if (!column.IsTime || column.IsRequired)
                    continue;
                long cell = Steps[column]![index];
                long implied = column.General is { } general ? Steps[general]![index] : OrderSteps.Blank;
                if (cell != implied)
                    order = column.Set!(order, Time(cell));
            }

            return order;
        }
    }

    /// <inheritdoc/>
    public IEnumerator<Order> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal string LabelOf(int index) => labels[index] ?? SpellLabel(index);

    /// <summary>The label as UTF-8, if the book holds it in that form; else empty.</summary>
    internal ReadOnlySpan<byte> LabelCellOf(int index) => labelCells(index);

    internal string? FamilyOf(int index) =>
        Steps[Columns.Family] is { } numbers && numbers[index] != OrderSteps.Blank
            ? families[(int)numbers[index]]
            : null;

    internal int FamilyCount => families.Count;

    /// <summary>A family's number in the column; blank if no order has it.</summary>
    internal long NumberOfFamily(string? name) =>
        name is not null && families.IndexOf(name) is var number and >= 0 ? number : OrderSteps.Blank;

    private string SpellLabel(int index)
    {
        ReadOnlySpan<byte> cell = labelCells(index);
        return cell.IsEmpty ? (index + 1).ToString(CultureInfo.InvariantCulture) : Encoding.UTF8.GetString(cell);
    }

    private Rational Time(long steps) => Rational.OfSteps(steps, Steps.StepsPerUnit);
}
