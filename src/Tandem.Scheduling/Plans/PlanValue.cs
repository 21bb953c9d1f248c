using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Scheduling;

/// <summary>Turns a choice of machines into its objective value, in one pass.</summary>
internal static class PlanValue
{
    /// <summary>The value in steps, or null if the choice breaks a pin or a deadline.</summary>
    public static Int128? IfValid(Instance instance, ReadOnlySpan<Machine> machines) =>
        Of(instance, machines, out bool valid) is var value && valid ? value : null;

    /// <summary>The value in steps, whether or not the choice is valid.</summary>
    public static Int128 Of(Instance instance, ReadOnlySpan<Machine> machines, out bool valid)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(machines.Length, instance.Count);
        valid = true;
        if (instance.HasPlainOrders && instance.Objective == Objective.Makespan)
            return PlainMakespan(instance, machines);
        if (instance.HasPlainOrders && instance.Objective == Objective.WeightedCompletion)
            return PlainWeightedCompletion(instance, machines);

        OrderSteps orders = instance.Orders;
        Int128 value = instance.Objective == Objective.MaxLateness ? Int128.MinValue : 0;
        (long h, long c) = (instance.M1Ready, instance.M2Ready);
        for (int j = 0; j < machines.Length; j++)
        {
            (h, c) = instance.Advance(j, machines[j], h, c);
            valid &= instance.Allows(j, machines[j]) && c <= (orders.Deadline?[j] ?? NumberColumn.Blank);
            long due = orders.Due?[j] ?? NumberColumn.Blank;
            value = instance.Objective switch
            {
                Objective.Makespan => c,
                Objective.WeightedCompletion => value + Math.BigMul(orders.Weight[j], c),
                Objective.WeightedTardiness when c > due => value + Math.BigMul(orders.Weight[j], c - due),
                Objective.WeightedLate when c > due => value + orders.Weight[j],
                Objective.MaxLateness when due != NumberColumn.Blank => Int128.Max(value, c - due),
                _ => value,
            };
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long PlainMakespan(Instance instance, ReadOnlySpan<Machine> machines)
    {
        ReadOnlySpan<byte> onM2 = MemoryMarshal.AsBytes(machines);
        ReadOnlySpan<long> a = instance.Orders.Roughing.AsSpan(0, onM2.Length),
            b = instance.Orders.Finishing.AsSpan(0, onM2.Length);
        (long h, long c) = (instance.M1Ready, instance.M2Ready);
        for (int j = 0; j < onM2.Length; j++)
            AdvancePlain(ref h, ref c, a[j], b[j], onM2[j]);
        return c;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Int128 PlainWeightedCompletion(Instance instance, ReadOnlySpan<Machine> machines)
    {
        ReadOnlySpan<byte> onM2 = MemoryMarshal.AsBytes(machines);
        OrderSteps orders = instance.Orders;
        ReadOnlySpan<long> a = orders.Roughing.AsSpan(0, onM2.Length),
            b = orders.Finishing.AsSpan(0, onM2.Length),
            w = orders.Weight.AsSpan(0, onM2.Length);
        (long h, long c) = (instance.M1Ready, instance.M2Ready);
        if (Math.BigMul(orders.TotalWeight, Math.Max(h, c) + orders.TotalWork) <= long.MaxValue)
        {
            long narrow = 0;
            for (int j = 0; j < onM2.Length; j++)
            {
                AdvancePlain(ref h, ref c, a[j], b[j], onM2[j]);
                narrow = unchecked(narrow + (w[j] * c));
            }

            return narrow;
        }

        Int128 wide = 0;
        for (int j = 0; j < onM2.Length; j++)
        {
            AdvancePlain(ref h, ref c, a[j], b[j], onM2[j]);
            wide += Math.BigMul(w[j], c);
        }

        return wide;
    }

    // Instance.Advance for plain orders, without branches: a plan's choices look random to the processor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AdvancePlain(ref long h, ref long c, long a, long b, long onM2)
    {
        unchecked
        {
            long ifM1 = onM2 - 1;
            h += a & ifM1;
            long wait = h - c;
            c += (wait & ~(wait >> 63) & ifM1) + ((a & ~ifM1) + b);
        }
    }
}
