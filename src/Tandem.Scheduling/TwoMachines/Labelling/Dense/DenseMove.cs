using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>The timing rule in ticks, for one order roughed on one machine. It moves a whole row of cells at once.</summary>
/// <remarks>
/// Ticks cannot tell the moments of one closed period apart, and stand for the first of them. A task of no length may
/// therefore end earlier here than it does in the shop. Any other task ends exactly when it does there.
/// </remarks>
internal struct DenseMove
{
    private TickClock m1;
    private TickClock m2;
    private readonly bool isOnM1;
    private readonly long m1Ticks;
    private readonly long m1FirstStart;
    private readonly long m1FirstUseful;
    private readonly long m2FirstStart;

    public DenseMove(LabellingModel model, int order, Machine machine)
    {
        TwoMachineShop shop = model.Shop;
        m1 = model.M1Clock;
        m2 = model.M2Clock;
        isOnM1 = machine == Machine.M1;
        IsAllowed = shop.Allows(order, machine);
        m1Ticks = isOnM1 ? shop.RoughingM1[order] / model.StepsPerTick : 0;
        M2Ticks = (shop.Finishing[order] + (isOnM1 ? 0 : shop.RoughingM2[order])) / model.StepsPerTick;
        m1FirstStart = isOnM1 ? m1.TicksAt(shop.ReleaseOf(order)) : 0;
        m1FirstUseful = m1.TicksAt(model.FirstReleaseFrom(order + 1));
        m2FirstStart = m2.TicksAt(shop.ReleaseOf(order));
    }

    public bool IsAllowed { get; }

    /// <summary>How long M2 works on the order.</summary>
    public long M2Ticks { get; }

    /// <summary>When M1 is free after the order, or when the next work for it is released if that is later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long M1FreeAfter(long m1Free) => Math.Max(Roughed(m1Free), m1FirstUseful);

    /// <summary>When the order is there for M2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Arrival(long m1Free) =>
        isOnM1 ? Math.Max(m2.TicksAt(m1.TimeOf(Roughed(m1Free))), m2FirstStart) : m2FirstStart;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly long Roughed(long m1Free) => unchecked(Math.Max(m1Free, m1FirstStart) + m1Ticks);
}
