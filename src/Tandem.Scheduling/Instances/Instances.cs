namespace Tandem.Scheduling;

/// <summary>Turns a book and its options into an <see cref="Instance"/>.</summary>
internal static class Instances
{
    private static readonly ColumnSet NeedlessOnTwoMachines = ColumnSet.Of(
        Columns.DurationOn(TaskKind.Roughing, Machine.M1),
        Columns.DurationOn(TaskKind.Finishing, Machine.M2),
        Columns.FinishingMachine
    );

    private static readonly ColumnSet Progress = ColumnSet.Of(Columns.Status, Columns.Remaining);

    public static Instance Of(OrderBook book, SolveOptions options)
    {
        OrderSteps orders = book.Steps;
        BookFit.Check(orders, options);
        Workshop shop = Workshop.Plain;
        if (!HasPlainMachines(options))
            (orders, shop) = OnOneStep(orders, options.AllMachines());
        if (shop.Machines.Length == 2 && orders.Used.Overlaps(NeedlessOnTwoMachines))
            orders = InTwoMachineTerms(orders);
        if (orders.Used.Overlaps(Progress) || options.Setups is not null)
            (orders, shop) = WorkUnderWay.Apply(book, options, orders, shop);
        return new Instance(orders, shop, options.Objective)
        {
            Overtake = Math.Min(options.Overtake, orders.Count - 1),
        };
    }

    private static bool HasPlainMachines(SolveOptions options) =>
        options is { M1Closed: null, M2Closed: null, MoreMachines: null }
        && options.M1Ready == 0
        && options.M2Ready == 0;

    /// <summary>Finds a step that holds the orders, the ready times and the calendars, and puts all three on it.</summary>
    private static (OrderSteps, Workshop) OnOneStep(OrderSteps orders, ShopMachine[] machines)
    {
        Rational[] ready = Array.ConvertAll(machines, machine => Rational.Max(machine.Ready, 0));
        long stepsPerUnit = CommonStep(orders.StepsPerUnit, ready);

        // A ready time past the limit is refused before any calendar is read that far.
        foreach (Rational time in ready)
            ToSteps(time, stepsPerUnit);

        List<Period>[] closed = Reach.ClosedPeriods(orders, machines);
        foreach (List<Period> periods in closed)
            stepsPerUnit = CommonStep(stepsPerUnit, periods.SelectMany(period => new[] { period.Start, period.End }));

        OrderSteps refined = orders.Refined(stepsPerUnit);
        var inSteps = new MachineSteps[machines.Length];
        for (int index = 0; index < machines.Length; index++)
        {
            inSteps[index] = new MachineSteps(
                machines[index].Id,
                machines[index].Role == MachineRole.Finishing,
                ToSteps(ready[index], stepsPerUnit),
                ToCalendar(closed[index], stepsPerUnit)
            );
        }

        return (refined, new Workshop(inSteps));
    }

    /// <summary>
    /// With two machines, "roughing" can be the time on M1 and "finishing" that on M2, which finishes everything.
    /// Said that way, the book suits the two-machine engines.
    /// </summary>
    private static OrderSteps InTwoMachineTerms(OrderSteps orders)
    {
        long[] onM1 = orders.DurationsOn(TaskKind.Roughing, Machine.M1);
        long[] onM2 = orders.DurationsOn(TaskKind.Roughing, Machine.M2);
        OrderSteps restated = orders
            .With(Columns.Roughing, onM1)
            .With(Columns.RoughingM2, onM2.AsSpan().SequenceEqual(onM1) ? null : onM2)
            .With(Columns.Finishing, orders.DurationsOn(TaskKind.Finishing, Machine.M2));
        foreach (Column column in NeedlessOnTwoMachines)
            restated = restated.With(column, null);
        return restated;
    }

    private static long CommonStep(long stepsPerUnit, IEnumerable<Rational> times) =>
        times.Aggregate(stepsPerUnit, (common, time) => Limits.CommonStepsPerUnit(common, time.Denominator));

    private static long ToSteps(Rational time, long stepsPerUnit) =>
        time <= new Rational(Limits.TotalSteps, stepsPerUnit)
            ? (long)(time * stepsPerUnit).Numerator
            : throw Limits.Exceeded(time, Limits.TotalSteps, stepsPerUnit, null, null);

    private static Calendar? ToCalendar(List<Period> periods, long stepsPerUnit)
    {
        if (periods.Count == 0)
            return null;
        long[] starts = [.. periods.Select(period => ToSteps(period.Start, stepsPerUnit))];
        long[] ends = [.. periods.Select(period => ToSteps(period.End, stepsPerUnit))];
        return new Calendar(starts, ends);
    }
}
