using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Counts one machine's open time in ticks. A task then adds the same number of ticks whenever it starts, with or without
/// a calendar. Each thread needs its own copy.
/// </summary>
internal struct TickClock(Calendar? calendar, long stepsPerTick)
{
    private CalendarCursor cursor = new(calendar);

    /// <summary>The longest tick on which every task of every plan starts and ends.</summary>
    public static long StepsPerTickOf(TwoMachineShop shop)
    {
        long steps = Divisors.Gcd(shop.M1Ready, shop.M2Ready);
        steps = Divisors.Gcd(shop.RoughingM1, steps);
        steps = Divisors.Gcd(shop.RoughingM2, steps);
        steps = Divisors.Gcd(shop.Finishing, steps);
        steps = Divisors.Gcd(shop.Orders.Release, steps);
        steps = Divisors.Gcd(shop.M1Calendar?.Edges, steps);
        steps = Divisors.Gcd(shop.M2Calendar?.Edges, steps);
        return Math.Max(steps, 1);
    }

    /// <summary>The whole ticks for which the machine has been open by a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long TicksAt(long time)
    {
        long openTime = cursor.OpenTimeAt(time);
        return stepsPerTick == 1 ? openTime : openTime / stepsPerTick;
    }

    /// <summary>The first moment by which the machine has been open for this many ticks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long TimeOf(long ticks) => cursor.FirstReaching(unchecked(ticks * stepsPerTick));

    /// <summary>The last tick that the machine reaches from this one without closing in between.</summary>
    public readonly long EndOfShift(long ticks)
    {
        WorkingShift shift = calendar?.ShiftReaching(ticks * stepsPerTick) ?? WorkingShift.Endless;
        return (shift.End - shift.ClosedBefore) / stepsPerTick;
    }
}
