using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The paper's model as lot sizing (docs/method.md). The one state is the excess e: how much further M2 lags behind M1
/// than if everything were roughed on M1. Each order takes its demand d from the excess. Roughing it on M2 first adds a
/// lot of 2a. A shortfall is idle time on M2 and costs the weight of all orders still to complete; excess costs the
/// order's own weight. A plan's value is (<see cref="Constant"/> + <see cref="Unit"/> × cost) / 2.
/// </summary>
internal sealed record LagModel
{
    /// <summary>The orders that matter. Any after them go to M1, and the arrays may be longer.</summary>
    public required int Count { get; init; }

    /// <summary>0 for a pinned order, which offers no lot: its machine is part of the baseline that the excess is measured from.</summary>
    public required long[] Roughing { get; init; }

    public Machine?[]? Pins { get; init; }

    public required long[] Demand { get; init; }

    /// <summary>Null when only the last order counts, as for makespan.</summary>
    public long[]? Weight { get; init; }

    /// <summary>The last order's weight, with that of the orders dropped after it.</summary>
    public long LastWeight { get; init; } = 1;

    public long TotalWeight { get; init; } = 1;

    public long StartExcess { get; init; }

    public Int128 Constant { get; init; }

    public Int128 Unit { get; init; } = 1;

    public bool OnlyLastCounts => Weight is null;

    /// <summary>Whether the instance is in the paper's model, apart from pins and from M2 coming free later than M1.</summary>
    public static bool Suits(Instance instance) =>
        instance
            is {
                HasCalendar: false,
                Orders: { Release: null, Deadline: null },
                Objective: Objective.Makespan or Objective.WeightedCompletion
            }
        && instance.Orders.RoughingM2 == instance.Orders.Roughing
        && instance.M1Ready <= instance.M2Ready;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LagModel Of(Instance instance, bool reduce)
    {
        long[] a = instance.Orders.Roughing,
            b = instance.Orders.Finishing,
            demand = GC.AllocateUninitializedArray<long>(a.Length);
        long[]? weight = instance.Objective == Objective.Makespan ? null : instance.Orders.Weight;
        long lag = instance.M2Ready - instance.M1Ready,
            work = instance.M1Ready + instance.M2Ready;
        Machine?[]? pins = instance.Orders.Pins;
        Int128 constant = 0;
        for (int j = 0; j < a.Length; j++)
        {
            unchecked
            {
                long spare = pins?[j] == Machine.M2 ? lag + a[j] : lag - a[j],
                    ifShort = spare >> 63;
                demand[j] = -spare & ifShort;
                lag = (spare & ~ifShort) + b[j];
                work += a[j] + b[j];
                if (weight is not null)
                    constant += Math.BigMul(weight[j], work + lag);
            }
        }

        var model = new LagModel
        {
            Count = a.Length,
            Roughing = pins is null ? a : WithoutPinned(a, pins),
            Pins = pins,
            Demand = demand,
            Constant = work + lag,
        };
        if (weight is not null)
        {
            model = model with
            {
                Constant = constant,
                Weight = weight,
                LastWeight = weight[^1],
                TotalWeight = instance.Orders.TotalWeight,
            };
        }

        return reduce ? model.Trimmed().Divided() : model;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long WeightOf(int j) =>
        j == Count - 1 ? LastWeight
        : Weight is null ? 0
        : Weight[j];

    /// <summary>What roughing on M2 adds to the excess, net of the demand. Only a pin makes it negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long RiseOf(int j) => (2 * Roughing[j]) - Demand[j];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ExcessAfter(int j, Machine machine, long excess) =>
        Math.Max(excess + (2 * Roughing[j] * (long)machine) - Demand[j], 0);

    /// <summary>The least value that a plan of at least this cost can have.</summary>
    public Int128 ValueOf(Int128 cost) => Divisors.Ceiling(Constant + (Unit * cost), 2);

    /// <summary>Only plans that cost less than this have a value under <paramref name="value"/>.</summary>
    public Int128 CostToBeat(Int128 value) => Divisors.Ceiling((2 * value) - 1 - Constant, Unit);

    /// <summary>Completes a choice for the whole book with the pinned machines.</summary>
    public Machine[] WithPins(Machine[] machines)
    {
        for (int j = 0; j < Pins?.Length; j++)
            machines[j] = Pins[j] ?? machines[j];
        return machines;
    }

    private static long[] WithoutPinned(long[] roughing, Machine?[] pins) =>
        [.. roughing.Select((time, j) => pins[j] is null ? time : 0)];

    // After the last demand a lot is never needed, and after the last weight nothing costs anything.
    private LagModel Trimmed()
    {
        int weighted = Weight is null ? Count : Weight.AsSpan().LastIndexOfAnyExcept(0) + 1;
        int count = Demand.AsSpan(0, weighted).LastIndexOfAnyExcept(0) + 1;
        if (Weight is null || count == 0)
            return this with { Count = count };
        long lastWeight = 0;
        foreach (long weight in Weight.AsSpan(count - 1))
            lastWeight += weight;
        return lastWeight == TotalWeight
            ? this with
            {
                Count = count,
                Weight = null,
                LastWeight = 1,
                TotalWeight = 1,
                Unit = lastWeight,
            }
            : this with
            {
                Count = count,
                LastWeight = lastWeight,
            };
    }

    private LagModel Divided()
    {
        long divisor = Divisors.Gcd(Demand.AsSpan(0, Count), Divisors.Gcd(Roughing.AsSpan(0, Count)));
        return divisor <= 1
            ? this
            : this with
            {
                Roughing = Array.ConvertAll(Roughing, time => time / divisor),
                Demand = Array.ConvertAll(Demand, time => time / divisor),
                Unit = Unit * divisor,
            };
    }
}
