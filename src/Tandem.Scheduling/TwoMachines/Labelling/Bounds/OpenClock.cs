using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>Turns a label's times into the <see cref="OpenTimes"/> that the bounds take. Each thread needs its own copy.</summary>
internal struct OpenClock(TwoMachineShop shop)
{
    private CalendarCursor m1 = new(shop.M1Calendar);
    private CalendarCursor m2 = new(shop.M2Calendar);

    /// <summary>
    /// The bounds need M1 to be free no later than M2, so a later M1 is taken to be free with M2. That can only weaken them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OpenTimes At(long m1Free, long m2Free) =>
        new(m1.OpenTimeAt(Math.Min(m1Free, m2Free)), m2.OpenTimeAt(m2Free));
}
