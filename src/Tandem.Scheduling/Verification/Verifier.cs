namespace Tandem.Scheduling;

/// <summary>
/// Checks a plan from anywhere. It works in exact fractions from the orders themselves, and shares no timing or
/// valuing code with the solver, so that a fault in one shows up in the other.
/// </summary>
public static class Verifier
{
    /// <summary>Checks a plan that the solver made.</summary>
    public static Verification Verify(OrderBook book, Plan plan, SolveOptions? options)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return Verify(
            book,
            plan.Select(line => new ProposedOrder(line.Machine)
            {
                Label = line.Label,
                RoughingStart = line.RoughingStart,
                RoughingEnd = line.RoughingEnd,
                FinishingStart = line.FinishingStart,
                FinishingEnd = line.FinishingEnd,
            }),
            options
        );
    }

    /// <summary>Checks one line per order, in the book's sequence, against the options' ready times and calendars.</summary>
    /// <remarks>
    /// Work may start later than it could. A time whose decimals never end, such as a third, may be given rounded to six.
    /// One with more than twelve decimals is rounded to six.
    /// </remarks>
    public static Verification Verify(OrderBook book, IEnumerable<ProposedOrder> plan, SolveOptions? options)
    {
        ArgumentNullException.ThrowIfNull(book);
        ArgumentNullException.ThrowIfNull(plan);
        options ??= new SolveOptions();
        book.Steps.CheckSuits(options.Objective);
        try
        {
            return Check(book, plan, options);
        }
        catch (OverflowException)
        {
            throw new OrderBookException(
                "The plan's times are too large or too finely divided to be valued exactly; expected at most 10^18 steps and 6 decimals."
            );
        }
    }

    private static Verification Check(OrderBook book, IEnumerable<ProposedOrder> plan, SolveOptions options)
    {
        long stepsPerUnit = Limits.CommonStepsPerUnit(
            Limits.CommonStepsPerUnit(book.Steps.StepsPerUnit, options.M1Ready.Denominator),
            options.M2Ready.Denominator
        );
        using var replay = new Replay(options, stepsPerUnit);
        Rational? value = null;
        int count = 0;
        foreach (ProposedOrder line in plan)
        {
            if (count < book.Count)
            {
                Order order = book[count];
                value = Accumulate(options.Objective, value, order, replay.Complete(count, order, line));
            }

            count++;
        }

        if (count == book.Count)
            return new Verification(replay.Violations, value);
        string missing = count < book.Count ? $" The first one missing is {book[count].Label}." : "";
        replay.Violations.Add(
            new Violation(
                ViolationKind.Sequence,
                null,
                $"The plan has {count} orders and the book has {book.Count}.{missing}"
            )
        );
        return new Verification(replay.Violations, null);
    }

    private static Rational? Accumulate(Objective objective, Rational? value, Order order, Rational completion)
    {
        Rational sum = value ?? 0;
        Rational? lateness = objective is Objective.Makespan or Objective.WeightedCompletion
            ? null
            : completion - order.Due;
        return objective switch
        {
            Objective.Makespan => Rational.Max(sum, completion),
            Objective.WeightedCompletion => sum + (order.Weight * completion),
            Objective.WeightedTardiness => lateness > 0 ? sum + (order.Weight * lateness) : sum,
            Objective.WeightedLate => lateness > 0 ? sum + order.Weight : sum,
            _ => value is null || lateness > value ? lateness : value,
        };
    }
}
