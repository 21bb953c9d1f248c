using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>What an algorithm sees: the orders, the machines and the objective, all in whole steps.</summary>
internal sealed record Instance(
    OrderSteps Orders,
    Objective Objective,
    long M1Ready,
    long M2Ready,
    Calendar? M1Calendar,
    Calendar? M2Calendar
)
{
    public int Count => Orders.Roughing.Length;

    public bool HasCalendar => M1Calendar is not null || M2Calendar is not null;

    /// <summary>Whether nothing but durations and ready times constrain the orders.</summary>
    public bool HasPlainOrders =>
        !HasCalendar && Orders is { Release: null, Deadline: null, Pins: null } && Orders.RoughingM2 == Orders.Roughing;

    public static Instance Of(OrderBook book, SolveOptions options)
    {
        OrderSteps orders = book.Steps;
        orders.CheckSuits(options.Objective);
        if (options is { M1Closed: null, M2Closed: null } && options.M1Ready == 0 && options.M2Ready == 0)
        {
            return new Instance(orders, options.Objective, 0, 0, null, null);
        }

        Rational m1Ready = Rational.Max(options.M1Ready, 0),
            m2Ready = Rational.Max(options.M2Ready, 0);
        long stepsPerUnit = Common(orders.StepsPerUnit, [m1Ready, m2Ready]);
        _ = (ToSteps(m1Ready), ToSteps(m2Ready));
        (List<Period> m1, List<Period> m2) = ClosedTime.Reachable(orders, options);
        stepsPerUnit = Common(stepsPerUnit, m1.Concat(m2).SelectMany(period => new[] { period.Start, period.End }));
        return new Instance(
            orders.Refined(stepsPerUnit),
            options.Objective,
            ToSteps(m1Ready),
            ToSteps(m2Ready),
            ToCalendar(m1),
            ToCalendar(m2)
        );

        static long Common(long stepsPerUnit, IEnumerable<Rational> times) =>
            times.Aggregate(stepsPerUnit, (common, time) => Limits.CommonStepsPerUnit(common, time.Denominator));

        long ToSteps(Rational time) =>
            time <= new Rational(Limits.TotalSteps, stepsPerUnit)
                ? (long)(time * stepsPerUnit).Numerator
                : throw Limits.Exceeded(time, Limits.TotalSteps, stepsPerUnit, null, null);

        Calendar? ToCalendar(List<Period> periods) =>
            periods.Count == 0
                ? null
                : new Calendar(
                    [.. periods.Select(period => ToSteps(period.Start))],
                    [.. periods.Select(period => ToSteps(period.End))]
                );
    }

    public Rational Time(long steps) => new(steps, Orders.StepsPerUnit);

    /// <summary>An objective value in the book's units.</summary>
    public Rational Value(Int128 steps) =>
        new(
            steps,
            Objective switch
            {
                Objective.Makespan or Objective.MaxLateness => Orders.StepsPerUnit,
                Objective.WeightedLate => Orders.WeightStepsPerUnit,
                _ => (Int128)Orders.StepsPerUnit * Orders.WeightStepsPerUnit,
            }
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ReleaseOf(int order) => Orders.Release is { } release ? release[order] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long EndOnM1(long from, long length) => M1Calendar is null ? from + length : M1Calendar.End(from, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long EndOnM2(long from, long length) => M2Calendar is null ? from + length : M2Calendar.End(from, length);

    /// <summary>The model's one rule: when M1 and M2 come free after an order, given when they came free before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (long H, long C) Advance(int order, Machine machine, long h, long c)
    {
        if (machine == Machine.M2)
            return (h, EndOnM2(Math.Max(c, ReleaseOf(order)), Orders.RoughingM2[order] + Orders.Finishing[order]));
        h = EndOnM1(Math.Max(h, ReleaseOf(order)), Orders.Roughing[order]);
        return (h, EndOnM2(Math.Max(c, h), Orders.Finishing[order]));
    }

    public bool Allows(int order, Machine machine) => (Orders.Pins?[order] ?? machine) == machine;
}
