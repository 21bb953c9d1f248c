using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Scheduling;

/// <summary>
/// <see cref="ShopFloor"/>'s rule for the paper's problem, where valuing and timing a plan is a large part of the whole
/// solve. It has no branches, since a plan's choices look random to the processor.
/// </summary>
internal static class PlainFloor
{
    public static bool Suits(Instance instance, Assignment assignment) =>
        instance.IsPlain && assignment is { Finishing: null, Sequence: null };

    public static Int128 ValueOf(Instance instance, ReadOnlySpan<Machine> machines)
    {
        ReadOnlySpan<byte> onM2 = MemoryMarshal.AsBytes(machines);
        return instance.Objective == Objective.Makespan ? Makespan(instance, onM2) : WeightedCompletion(instance, onM2);
    }

    /// <summary>Writes when each task's machine came free, as a <see cref="Timetable"/> stores it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FillMachineFree(Instance instance, ReadOnlySpan<Machine> machines, Span<long> machineFree)
    {
        ReadOnlySpan<byte> onM2 = MemoryMarshal.AsBytes(machines);
        ReadOnlySpan<long> roughing = instance.Orders.Roughing.AsSpan(0, onM2.Length);
        ReadOnlySpan<long> finishing = instance.Orders.Finishing.AsSpan(0, onM2.Length);
        long m1Free = instance.Shop[Machine.M1].Ready;
        long m2Free = instance.Shop[Machine.M2].Ready;
        for (int order = 0; order < onM2.Length; order++)
        {
            unchecked
            {
                long ifOnM2 = -onM2[order];
                machineFree[2 * order] = (m1Free & ~ifOnM2) | (m2Free & ifOnM2);
                machineFree[(2 * order) + 1] = m2Free + (roughing[order] & ifOnM2);
            }

            Advance(ref m1Free, ref m2Free, roughing[order], finishing[order], onM2[order]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Makespan(Instance instance, ReadOnlySpan<byte> onM2)
    {
        ReadOnlySpan<long> roughing = instance.Orders.Roughing.AsSpan(0, onM2.Length);
        ReadOnlySpan<long> finishing = instance.Orders.Finishing.AsSpan(0, onM2.Length);
        long m1Free = instance.Shop[Machine.M1].Ready;
        long m2Free = instance.Shop[Machine.M2].Ready;
        for (int order = 0; order < onM2.Length; order++)
            Advance(ref m1Free, ref m2Free, roughing[order], finishing[order], onM2[order]);
        return m2Free;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Int128 WeightedCompletion(Instance instance, ReadOnlySpan<byte> onM2)
    {
        OrderSteps orders = instance.Orders;
        ReadOnlySpan<long> roughing = orders.Roughing.AsSpan(0, onM2.Length);
        ReadOnlySpan<long> finishing = orders.Finishing.AsSpan(0, onM2.Length);
        ReadOnlySpan<long> weight = orders.Weight.AsSpan(0, onM2.Length);
        long m1Free = instance.Shop[Machine.M1].Ready;
        long m2Free = instance.Shop[Machine.M2].Ready;

        long latest = Math.Max(m1Free, m2Free) + orders.Totals.Work;
        if (Math.BigMul(orders.Totals.Weight, latest) <= long.MaxValue)
        {
            long narrowSum = 0;
            for (int order = 0; order < onM2.Length; order++)
            {
                Advance(ref m1Free, ref m2Free, roughing[order], finishing[order], onM2[order]);
                narrowSum = unchecked(narrowSum + (weight[order] * m2Free));
            }

            return narrowSum;
        }

        Int128 wideSum = 0;
        for (int order = 0; order < onM2.Length; order++)
        {
            Advance(ref m1Free, ref m2Free, roughing[order], finishing[order], onM2[order]);
            wideSum += Math.BigMul(weight[order], m2Free);
        }

        return wideSum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Advance(ref long m1Free, ref long m2Free, long roughing, long finishing, long onM2)
    {
        unchecked
        {
            // All ones if the order is roughed on M1, and otherwise 0.
            long ifOnM1 = onM2 - 1;
            m1Free += roughing & ifOnM1;
            long behind = m1Free - m2Free;
            long idle = behind & ~(behind >> 63) & ifOnM1;
            m2Free += idle + ((roughing & ~ifOnM1) + finishing);
        }
    }
}
