using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The paper's model as lot sizing (docs/method.md has a worked example). The lag is how much later M2 is free than M1.
/// The baseline plan roughs every unpinned order on M1, and has the least lag after each order. The one state is the
/// excess: a plan's lag above the baseline's.
/// </summary>
/// <remarks>
/// Each order takes its demand from the excess. Roughing it on M2 first adds a lot of twice its roughing time.
/// A shortfall is idle time on M2, and costs the weight of all orders still to complete. Holding excess costs the
/// order's own weight. A plan's value is (<see cref="Constant"/> + <see cref="Unit"/> × cost) / 2.
/// </remarks>
internal sealed record LagModel
{
    /// <summary>The orders that matter. Any after them go to M1, and the arrays may be longer.</summary>
    public required int Count { get; init; }

    /// <summary>Half of each order's lot. It is 0 for a pinned order, whose machine is part of the baseline.</summary>
    public required long[] Roughing { get; init; }

    public Machine?[]? Pins { get; init; }

    /// <summary>How long M2 idles before each order in the baseline plan.</summary>
    public required long[] Demand { get; init; }

    /// <summary>Null when only the last order counts, as for makespan.</summary>
    public long[]? Weight { get; init; }

    /// <summary>The last order's weight, with that of the orders dropped after it.</summary>
    public long LastWeight { get; init; } = 1;

    public long TotalWeight { get; init; } = 1;

    /// <summary>The excess before the first order. It is above 0 only for a <see cref="Tail"/>.</summary>
    public long StartExcess { get; init; }

    /// <summary>The part of twice a plan's value that is the same for every plan.</summary>
    public Int128 Constant { get; init; }

    /// <summary>The common factor that was divided out of the times and weights.</summary>
    public Int128 Unit { get; init; } = 1;

    public bool OnlyLastCounts => Weight is null;

    /// <summary>Runs the baseline plan to find the demands. To reduce is to drop needless orders and common factors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LagModel Of(TwoMachineShop shop, bool reduce)
    {
        long[] roughing = shop.RoughingM1;
        long[] finishing = shop.Finishing;
        long[]? weight = shop.Objective == Objective.Makespan ? null : shop.Orders.Weight;
        Machine?[]? pins = shop.Pins;

        long[] demand = GC.AllocateUninitializedArray<long>(roughing.Length);
        long lag = shop.M2Ready - shop.M1Ready;
        long work = shop.M1Ready + shop.M2Ready;
        Int128 weightedConstant = 0;
        for (int order = 0; order < roughing.Length; order++)
        {
            unchecked
            {
                // A lag below zero after the roughing is time that M2 waits. A mask stands in for the branch.
                long lagOnceRoughed = pins?[order] == Machine.M2 ? lag + roughing[order] : lag - roughing[order];
                long m2Waits = lagOnceRoughed >> 63;
                demand[order] = -lagOnceRoughed & m2Waits;
                lag = (lagOnceRoughed & ~m2Waits) + finishing[order];
                work += roughing[order] + finishing[order];
                if (weight is not null)
                    weightedConstant += Math.BigMul(weight[order], work + lag);
            }
        }

        var model = new LagModel
        {
            Count = roughing.Length,
            Roughing = pins is null ? roughing : WithoutPinned(roughing, pins),
            Pins = pins,
            Demand = demand,
            Constant = work + lag,
        };
        if (weight is not null)
        {
            model = model with
            {
                Constant = weightedConstant,
                Weight = weight,
                LastWeight = weight[^1],
                TotalWeight = shop.Orders.Totals.Weight,
            };
        }

        return reduce ? model.WithoutNeedlessOrders().WithoutCommonDivisor() : model;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long WeightOf(int order)
    {
        if (order == Count - 1)
            return LastWeight;
        return Weight is null ? 0 : Weight[order];
    }

    /// <summary>What roughing on M2 adds to the excess: the lot less the demand. Only a pin makes it negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long RiseOf(int order) => (2 * Roughing[order]) - Demand[order];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ExcessAfter(int order, Machine machine, long excess)
    {
        // M1 is 0 and M2 is 1, so only M2 adds the lot.
        long lot = 2 * Roughing[order] * (long)machine;
        return Math.Max(excess + lot - Demand[order], 0);
    }

    /// <summary>The least value that a plan of at least this cost can have.</summary>
    public Int128 ValueOf(Int128 cost) => Divisors.Ceiling(Constant + (Unit * cost), 2);

    /// <summary>Only plans that cost less than this have a value under <paramref name="value"/>.</summary>
    public Int128 CostToBeat(Int128 value) => Divisors.Ceiling((2 * value) - 1 - Constant, Unit);

    /// <summary>Writes the pinned machines into a choice for the whole book, and returns it.</summary>
    public Machine[] WithPins(Machine[] machines)
    {
        if (Pins is null)
            return machines;
        for (int order = 0; order < Pins.Length; order++)
            machines[order] = Pins[order] ?? machines[order];
        return machines;
    }

    private static long[] WithoutPinned(long[] roughing, Machine?[] pins) =>
        [.. roughing.Select((time, order) => pins[order] is null ? time : 0)];

    // After the last demand a lot is never needed, and after the last weight nothing costs anything.
    private LagModel WithoutNeedlessOrders()
    {
        int upToLastWeight = Weight is null ? Count : Weight.AsSpan().LastIndexOfAnyExcept(0) + 1;
        int count = Demand.AsSpan(0, upToLastWeight).LastIndexOfAnyExcept(0) + 1;
        if (Weight is null || count == 0)
            return this with { Count = count };

        // The dropped orders hold the same excess as the last one that stays, so it takes on their weight.
        long lastWeight = 0;
        foreach (long weight in Weight.AsSpan(count - 1))
            lastWeight += weight;
        if (lastWeight != TotalWeight)
            return this with { Count = count, LastWeight = lastWeight };

        // No earlier order has any weight, so this is a makespan problem in other units.
        return this with
        {
            Count = count,
            Weight = null,
            LastWeight = 1,
            TotalWeight = 1,
            Unit = lastWeight,
        };
    }

    private LagModel WithoutCommonDivisor()
    {
        long ofRoughing = Divisors.Gcd(Roughing.AsSpan(0, Count));
        long divisor = Divisors.Gcd(Demand.AsSpan(0, Count), ofRoughing);
        if (divisor <= 1)
            return this;
        return this with
        {
            Roughing = Array.ConvertAll(Roughing, time => time / divisor),
            Demand = Array.ConvertAll(Demand, time => time / divisor),
            Unit = Unit * divisor,
        };
    }
}
