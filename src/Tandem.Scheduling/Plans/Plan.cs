using System.Collections;

namespace Tandem.Scheduling;

/// <summary>A machine for every order of a book, with all work as early as it can be.</summary>
public sealed class Plan : IReadOnlyList<PlannedOrder>
{
    private readonly Machine[] machines;
    private Timetable? timetable;

    internal Plan(OrderBook book, Instance instance, Machine[] machines) =>
        (Book, Instance, this.machines, Machines) = (book, instance, machines, machines.AsReadOnly());

    /// <summary>The orders that were planned.</summary>
    public OrderBook Book { get; }

    /// <summary>The machine that roughs each order.</summary>
    public IReadOnlyList<Machine> Machines { get; }

    /// <summary>The number of orders.</summary>
    public int Count => machines.Length;

    /// <summary>When the last order completes.</summary>
    public Rational Makespan => Instance.Time(Timetable.StepsOf(Count - 1).FinishingEnd);

    internal Instance Instance { get; }

    // Built on first use, since many callers want only the machines and the value. A race builds it twice, harmlessly.
    internal Timetable Timetable => timetable ??= new Timetable(Instance, machines);

    /// <summary>The machine and times of the order at a zero-based position.</summary>
    public PlannedOrder this[int index]
    {
        get
        {
            OrderTimes times = Timetable.StepsOf(index);
            return new PlannedOrder
            {
                Label = Book.LabelOf(index),
                Machine = machines[index],
                RoughingStart = Instance.Time(times.RoughingStart),
                RoughingEnd = Instance.Time(times.RoughingEnd),
                FinishingStart = Instance.Time(times.FinishingStart),
                FinishingEnd = Instance.Time(times.FinishingEnd),
            };
        }
    }

    /// <summary>What held the order back last: the thing to change if it is late.</summary>
    public Wait WaitOf(int index) => Timetable.WaitOf(index);

    /// <inheritdoc/>
    public IEnumerator<PlannedOrder> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>How long a machine works in this plan.</summary>
    internal Rational BusyTime(Machine machine)
    {
        OrderSteps orders = Instance.Orders;
        long[] roughing = machine == Machine.M1 ? orders.Roughing : orders.RoughingM2;
        long busy = machine == Machine.M2 ? orders.Finishing.Sum() : 0;
        for (int j = 0; j < machines.Length; j++)
            busy += machines[j] == machine ? roughing[j] : 0;
        return Instance.Time(busy);
    }

    /// <summary>The objective value of roughing everything on M1, whatever the pins and deadlines say.</summary>
    internal Rational ValueWithEverythingOnM1() => Instance.Value(PlanValue.Of(Instance, new Machine[Count], out _));
}
