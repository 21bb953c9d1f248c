using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Roughs on M2 exactly when M1 would make M2 wait. In the paper's model every order then completes less than the
/// longest roughing after the earliest it could. Beyond that model it is a rule of thumb.
/// </summary>
internal static class Greedy
{
    public static Machine[] Choose(Instance instance) =>
        instance.HasPlainOrders ? ChoosePlain(instance) : ChooseInShop(instance);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Machine[] ChoosePlain(Instance instance)
    {
        var machines = new Machine[instance.Count];
        ReadOnlySpan<long> a = instance.Orders.Roughing.AsSpan(0, machines.Length),
            b = instance.Orders.Finishing.AsSpan(0, machines.Length);
        long lag = instance.M2Ready - instance.M1Ready;
        for (int j = 0; j < machines.Length; j++)
        {
            unchecked
            {
                long ifWaiting = (lag - a[j]) >> 63;
                machines[j] = (Machine)(ifWaiting & 1);
                lag += b[j] - a[j] + ((2 * a[j]) & ifWaiting);
            }
        }

        return machines;
    }

    private static Machine[] ChooseInShop(Instance instance)
    {
        var machines = new Machine[instance.Count];
        OrderSteps orders = instance.Orders;
        (long h, long c) = (instance.M1Ready, instance.M2Ready);
        for (int j = 0; j < machines.Length; j++)
        {
            (long H, long C) viaM1 = instance.Advance(j, Machine.M1, h, c),
                viaM2 = instance.Advance(j, Machine.M2, h, c);
            long m2Free = Math.Max(c, instance.ReleaseOf(j)),
                deadline = orders.Deadline?[j] ?? NumberColumn.Blank;

            // The wait counts only while M2 is open, and must outweigh M2 being the slower at roughing.
            long wait = instance.M2Calendar is { } calendar
                ? calendar.OpenTimeAt(viaM1.H) - calendar.OpenTimeAt(m2Free)
                : viaM1.H - m2Free;
            bool useM2 =
                Math.Max(viaM1.C, viaM2.C) > deadline
                    ? viaM2.C < viaM1.C
                    : wait > Math.Max(orders.RoughingM2[j] - orders.Roughing[j], 0);
            machines[j] = orders.Pins?[j] ?? (useM2 ? Machine.M2 : Machine.M1);
            (h, c) = machines[j] == Machine.M1 ? viaM1 : viaM2;
        }

        return machines;
    }
}
