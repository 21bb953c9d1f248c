using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Roughs on M2 exactly when M1 would make M2 wait. In the paper's model every order then completes less than the
/// longest roughing after the earliest it could. Beyond that model it is a rule of thumb.
/// </summary>
internal static class TwoMachineGreedy
{
    public static Machine[] Choose(TwoMachineShop shop) =>
        shop.HasPlainOrders ? ChooseForPlainOrders(shop) : ChooseForAnyOrders(shop);

    // Masks stand in for branches, because the processor cannot predict the choices.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Machine[] ChooseForPlainOrders(TwoMachineShop shop)
    {
        var machines = new Machine[shop.Count];
        ReadOnlySpan<long> roughing = shop.RoughingM1.AsSpan(0, machines.Length);
        ReadOnlySpan<long> finishing = shop.Finishing.AsSpan(0, machines.Length);

        // How much later M2 is free than M1.
        long lag = shop.M2Ready - shop.M1Ready;
        for (int order = 0; order < machines.Length; order++)
        {
            unchecked
            {
                // All ones if M2 would have to wait for M1's roughing, and otherwise zero.
                long m2WouldWait = (lag - roughing[order]) >> 63;
                machines[order] = (Machine)(m2WouldWait & 1);

                // Roughing shortens the lag on M1, and lengthens it by as much on M2.
                long extraOnM2 = (2 * roughing[order]) & m2WouldWait;
                lag += finishing[order] - roughing[order] + extraOnM2;
            }
        }

        return machines;
    }

    private static Machine[] ChooseForAnyOrders(TwoMachineShop shop)
    {
        var machines = new Machine[shop.Count];
        long m1Free = shop.M1Ready;
        long m2Free = shop.M2Ready;
        for (int order = 0; order < machines.Length; order++)
        {
            (long M1Free, long M2Free) viaM1 = shop.Advance(order, Machine.M1, m1Free, m2Free);
            (long M1Free, long M2Free) viaM2 = shop.Advance(order, Machine.M2, m1Free, m2Free);

            // M2's wait for M1 counts only while M2 is open, and must outweigh M2 being the slower at roughing.
            long m2CouldStart = Math.Max(m2Free, shop.ReleaseOf(order));
            long wait = shop.M2Calendar is { } calendar
                ? calendar.OpenTimeAt(viaM1.M1Free) - calendar.OpenTimeAt(m2CouldStart)
                : viaM1.M1Free - m2CouldStart;
            long slowerOnM2 = Math.Max(shop.RoughingM2[order] - shop.RoughingM1[order], 0);

            // If a machine would miss the deadline, only the earlier completion matters.
            bool deadlineAtRisk = Math.Max(viaM1.M2Free, viaM2.M2Free) > shop.DeadlineOf(order);
            bool prefersM2 = deadlineAtRisk ? viaM2.M2Free < viaM1.M2Free : wait > slowerOnM2;
            machines[order] = shop.Pins?[order] ?? (prefersM2 ? Machine.M2 : Machine.M1);
            (m1Free, m2Free) = machines[order] == Machine.M1 ? viaM1 : viaM2;
        }

        return machines;
    }
}
