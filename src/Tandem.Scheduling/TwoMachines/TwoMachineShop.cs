using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// An instance as the two-machine engines see it: M1 only roughs, and M2 finishes every order and can also rough.
/// They learn about the machines from this class alone. Times are whole steps, and nobody writes to the arrays.
/// </summary>
internal sealed class TwoMachineShop
{
    public TwoMachineShop(Instance instance)
    {
        Orders = instance.Orders;
        Objective = instance.Objective;
        RoughingM1 = Orders.Roughing;
        RoughingM2 = Orders.DurationsOn(TaskKind.Roughing, Machine.M2);
        Finishing = Orders.Finishing;
        Pins = PinsOf(Orders);
        M1Ready = instance.Shop[Machine.M1].Ready;
        M2Ready = instance.Shop[Machine.M2].Ready;
        M1Calendar = instance.Shop[Machine.M1].Calendar;
        M2Calendar = instance.Shop[Machine.M2].Calendar;
    }

    /// <summary>For what does not depend on the machines: weights, releases, due dates, deadlines and totals.</summary>
    public OrderSteps Orders { get; }

    public Objective Objective { get; }

    public long[] RoughingM1 { get; }

    /// <summary>The very same array as <see cref="RoughingM1"/> when the machines rough equally fast.</summary>
    public long[] RoughingM2 { get; }

    public long[] Finishing { get; }

    /// <summary>The machine that must rough each order, if any. Null when no order is pinned.</summary>
    public Machine?[]? Pins { get; }

    public long M1Ready { get; }

    public long M2Ready { get; }

    /// <summary>Null if M1 never closes.</summary>
    public Calendar? M1Calendar { get; }

    /// <summary>Null if M2 never closes.</summary>
    public Calendar? M2Calendar { get; }

    public int Count => Finishing.Length;

    public bool HasCalendar => M1Calendar is not null || M2Calendar is not null;

    public bool RoughsEquallyFast => RoughingM2 == RoughingM1;

    /// <summary>Whether nothing but durations and ready times constrain the orders.</summary>
    public bool HasPlainOrders =>
        !HasCalendar && RoughsEquallyFast && Pins is null && Orders is { Release: null, Deadline: null };

    public bool Allows(int order, Machine machine) => (Pins?[order] ?? machine) == machine;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ReleaseOf(int order) => Orders.Release is { } release ? release[order] : 0;

    /// <summary>The order's deadline, or <see cref="OrderSteps.Blank"/>, which is later than any time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long DeadlineOf(int order) => Orders.Deadline?[order] ?? OrderSteps.Blank;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long EndOnM1(long from, long length) => M1Calendar is null ? from + length : M1Calendar.End(from, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long EndOnM2(long from, long length) => M2Calendar is null ? from + length : M2Calendar.End(from, length);

    /// <summary>
    /// The timing rule: when each machine is free after an order is roughed on <paramref name="machine"/> and finished,
    /// given when each was free before it. The order completes when M2 is free.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (long M1Free, long M2Free) Advance(int order, Machine machine, long m1Free, long m2Free)
    {
        long release = ReleaseOf(order);
        if (machine == Machine.M2)
            return (m1Free, EndOnM2(Math.Max(m2Free, release), RoughingM2[order] + Finishing[order]));

        long roughed = EndOnM1(Math.Max(m1Free, release), RoughingM1[order]);
        long finished = EndOnM2(Math.Max(m2Free, roughed), Finishing[order]);
        return (roughed, finished);
    }

    private static Machine?[]? PinsOf(OrderSteps orders)
    {
        if (orders[Columns.Machine] is null && orders[Columns.Status] is null)
            return null;
        var pins = new Machine?[orders.Count];
        for (int order = 0; order < pins.Length; order++)
        {
            MachineSet named = orders.MachinesNamed(Columns.Machine, order);
            pins[order] = named.Count == 1 ? named.First : null;

            // A roughing that is done or running takes no time in the order's turn. On M2 it also waits for nothing but its release.
            if (orders.StatusOf(order) != OrderStatus.Open)
                pins[order] = Machine.M2;
        }

        return pins;
    }
}
