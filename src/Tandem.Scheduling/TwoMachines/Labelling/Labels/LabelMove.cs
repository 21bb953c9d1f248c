using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// <see cref="TwoMachineShop.Advance"/> for one order on one machine, made ready to be applied to a whole stage of labels.
/// </summary>
internal struct LabelMove
{
    private readonly bool isOnM1;
    private readonly long release;
    private readonly long workOnM1;
    private readonly long workOnM2;
    private readonly long m1FirstUseful;
    private readonly long m2FirstUseful;
    private CalendarCursor m1;
    private CalendarCursor m2;

    public LabelMove(LabellingModel model, int order, Machine machine)
    {
        TwoMachineShop shop = model.Shop;
        isOnM1 = machine == Machine.M1;
        release = shop.ReleaseOf(order);
        workOnM1 = shop.RoughingM1[order];
        workOnM2 = shop.Finishing[order] + (isOnM1 ? 0 : shop.RoughingM2[order]);
        m1FirstUseful = model.FirstReleaseFrom(order + 1);
        m2FirstUseful = order + 1 < shop.Count ? shop.ReleaseOf(order + 1) : 0;
        m1 = new CalendarCursor(shop.M1Calendar);
        m2 = new CalendarCursor(shop.M2Calendar);
    }

    /// <summary>
    /// Moves a label's times past the order, and returns its completion. A machine that is free before there is work for
    /// it may as well be free when the work is released. More labels then tie, and dominance drops more of them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Apply(ref long m1Free, ref long m2Free)
    {
        long arrival = release;
        if (isOnM1)
        {
            m1Free = m1.End(Math.Max(m1Free, release), workOnM1);
            arrival = m1Free;
        }

        long completion = m2.End(Math.Max(m2Free, arrival), workOnM2);
        m1Free = Math.Max(m1Free, m1FirstUseful);
        m2Free = Math.Max(completion, m2FirstUseful);
        return completion;
    }
}
