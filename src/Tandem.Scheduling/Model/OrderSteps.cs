namespace Tandem.Scheduling;

/// <summary>
/// A book's numbers as whole steps in flat arrays, checked against the limits. An optional column is null when it
/// constrains nothing. Nobody writes to the arrays.
/// </summary>
internal sealed record OrderSteps
{
    public required long StepsPerUnit { get; init; }

    public required long WeightStepsPerUnit { get; init; }

    public required long[] Roughing { get; init; }

    public required long[] Finishing { get; init; }

    public required long[] Weight { get; init; }

    /// <summary>The very same array as <see cref="Roughing"/> when the machines rough equally fast.</summary>
    public required long[] RoughingM2 { get; init; }

    public long[]? Release { get; init; }

    /// <summary><see cref="NumberColumn.Blank"/> for an order without one.</summary>
    public long[]? Due { get; init; }

    /// <summary><see cref="NumberColumn.Blank"/> for an order without one.</summary>
    public long[]? Deadline { get; init; }

    public Machine?[]? Pins { get; init; }

    /// <summary>The sum of finishing and the longer roughing over all orders.</summary>
    public long TotalWork { get; private init; }

    public long TotalWeight { get; private init; }

    public long LastRelease { get; private init; }

    public static OrderSteps Of(OrderColumns columns)
    {
        int count = columns.Labels.Count;
        long stepsPerUnit = columns.Times.Aggregate(1L, (common, column) =>
            Limits.CommonStepsPerUnit(common, column.StepsPerUnit, column.Name)
        );
        foreach (NumberColumn column in columns.Times)
            column.Refine(stepsPerUnit);

        long[] roughing = Required(columns.Roughing),
            weight = columns.Weight.Take() ?? [.. Enumerable.Repeat(1L, count)];
        long[]? roughingM2 = columns.RoughingM2.Take(),
            release = columns.Release.Take();
        weight.AsSpan().Replace(NumberColumn.Blank, columns.Weight.StepsPerUnit);
        for (int j = 0; j < roughingM2?.Length; j++)
        {
            if (roughingM2[j] == NumberColumn.Blank)
                roughingM2[j] = roughing[j];
        }

        for (int j = 0; j < release?.Length; j++)
        {
            if (release[j] is NumberColumn.Blank or < 0)
                release[j] = 0;
        }

        return new OrderSteps
        {
            StepsPerUnit = stepsPerUnit,
            WeightStepsPerUnit = columns.Weight.StepsPerUnit,
            Roughing = roughing,
            Finishing = Required(columns.Finishing),
            Weight = weight,
            RoughingM2 = roughingM2 is null || roughingM2.AsSpan().SequenceEqual(roughing) ? roughing : roughingM2,
            Release = release.AsSpan().ContainsAnyExcept(0) ? release : null,
            Due = columns.Due.Take(),
            Deadline = columns.Deadline.Take(),
            Pins = columns.Pins.Exists(pin => pin is not null) ? [.. columns.Pins] : null,
        }.Checked();
    }

    /// <summary>Refuses a due-date objective if no order has a due date.</summary>
    public void CheckSuits(Objective objective)
    {
        if (Due is null && objective is not (Objective.Makespan or Objective.WeightedCompletion))
        {
            throw new OrderBookException("this objective needs due dates, and no order has one.", Columns.Due);
        }
    }

    /// <summary>The same orders on a finer step, which ready times or a calendar can call for.</summary>
    public OrderSteps Refined(long stepsPerUnit)
    {
        if (stepsPerUnit == StepsPerUnit)
            return this;
        long factor = stepsPerUnit / StepsPerUnit;
        long[] roughing = Scale(Roughing, Columns.Roughing);
        return (
            this with
            {
                StepsPerUnit = stepsPerUnit,
                Roughing = roughing,
                Finishing = Scale(Finishing, Columns.Finishing),
                RoughingM2 = RoughingM2 == Roughing ? roughing : Scale(RoughingM2, Columns.RoughingM2),
                Release = Release is null ? null : Scale(Release, Columns.Release),
                Due = Due is null ? null : Scale(Due, Columns.Due),
                Deadline = Deadline is null ? null : Scale(Deadline, Columns.Deadline),
            }
        ).Checked();

        long[] Scale(long[] column, string name) =>
            [
                .. column.Select(
                    (steps, j) =>
                        steps == NumberColumn.Blank ? steps
                        : Math.Abs(steps) <= Limits.TotalSteps / factor ? steps * factor
                        : throw Limits.Exceeded(
                            new Rational(steps, StepsPerUnit),
                            Columns.LimitOf(name),
                            stepsPerUnit,
                            name,
                            j
                        )
                ),
            ];
    }

    private static long[] Required(NumberColumn column)
    {
        long[]? steps = column.Take();
        int blank = steps is null ? 0 : steps.AsSpan().IndexOf(NumberColumn.Blank);
        return blank < 0
            ? steps!
            : throw new OrderBookException("it is blank; expected a duration.", column.Name, blank);
    }

    private static void CheckRange(long[] column, string name, long stepsPerUnit)
    {
        int bad = column.AsSpan().IndexOfAnyExceptInRange(0, Columns.LimitOf(name));
        if (bad < 0)
            return;
        var found = new Rational(column[bad], stepsPerUnit);
        throw found < 0
            ? new OrderBookException($"found {found}, which is negative; expected 0 or more.", name, bad)
            : Limits.Exceeded(found, Columns.LimitOf(name), stepsPerUnit, name, bad);
    }

    private OrderSteps Checked()
    {
        CheckRange(Roughing, Columns.Roughing, StepsPerUnit);
        CheckRange(Finishing, Columns.Finishing, StepsPerUnit);
        CheckRange(RoughingM2, Columns.RoughingM2, StepsPerUnit);
        CheckRange(Weight, Columns.Weight, WeightStepsPerUnit);
        long total = 0;
        for (int j = 0; j < Roughing.Length; j++)
        {
            total += Math.Max(Roughing[j], RoughingM2[j]) + Finishing[j];
            if (total > Limits.TotalSteps)
            {
                throw new OrderBookException(
                    "the durations up to here add up to more than the limit of 10^18 steps; use fewer decimals.",
                    Columns.Roughing,
                    j
                );
            }
        }

        return this with
        {
            TotalWork = total,
            TotalWeight = Weight.Sum(),
            LastRelease = Release?.Max() ?? 0,
        };
    }
}
