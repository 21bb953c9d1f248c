using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>Turns an assignment into its objective value, in one pass.</summary>
internal static class PlanValue
{
    /// <summary>The value in steps, or null if the assignment breaks a pin, a deadline or the limit on overtaking.</summary>
    public static Int128? IfValid(Instance instance, Assignment assignment)
    {
        Int128 value = Of(instance, assignment, out bool valid);
        return valid ? value : null;
    }

    /// <summary>The value in steps, whether or not the assignment is valid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Int128 Of(Instance instance, Assignment assignment, out bool valid)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(assignment.Count, instance.Count);
        valid = true;
        if (PlainFloor.Suits(instance, assignment))
            return PlainFloor.ValueOf(instance, assignment.Roughing);

        var floor = new ShopFloor(instance);
        Int128 value = instance.Objective == Objective.MaxLateness ? Int128.MinValue : 0;
        for (int place = 0; place < assignment.Count; place++)
        {
            Step step = assignment[place];
            long completion = floor.Do(step);
            valid &= completion <= instance.DeadlineOf(step.Order) && IsAllowed(instance, step, place);
            value = Including(instance, value, step.Order, completion);
        }

        return value;
    }

    /// <summary>The value of some orders, with one more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Int128 Including(Instance instance, Int128 value, int order, long completion)
    {
        long countsFrom = instance.CountsFrom(order);
        if (instance.IsBottleneck)
            return countsFrom == OrderSteps.Blank ? value : Int128.Max(value, completion - countsFrom);
        if (completion <= countsFrom)
            return value;
        long charged = instance.Objective == Objective.WeightedLate ? 1 : completion - countsFrom;
        return value + Math.BigMul(instance.Orders.Weight[order], charged);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAllowed(Instance instance, Step step, int place) =>
        Math.Abs(step.Order - place) <= instance.Overtake
        && (
            instance.IsPastRoughing(step.Order)
            || instance.Allowed(step.Order, TaskKind.Roughing).Contains(step.Rougher)
        )
        && instance.Allowed(step.Order, TaskKind.Finishing).Contains(step.Finisher);
}
