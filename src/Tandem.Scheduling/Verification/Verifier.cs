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
        return Verify(book, plan.Select(Proposed), options);
    }

    /// <summary>
    /// Checks one line per order, in the plan's sequence, against the options' machines and limit on overtaking. Where
    /// orders may overtake, a line is for the order with its <see cref="ProposedOrder.Index"/>, or else with its label.
    /// </summary>
    /// <remarks>
    /// Work may start later than it could. A time whose decimals never end, such as a third, may be given rounded to six.
    /// One with more than twelve decimals is rounded to six.
    /// </remarks>
    public static Verification Verify(OrderBook book, IEnumerable<ProposedOrder> plan, SolveOptions? options)
    {
        ArgumentNullException.ThrowIfNull(book);
        ArgumentNullException.ThrowIfNull(plan);
        options ??= new SolveOptions();
        BookFit.Check(book.Steps, options);
        try
        {
            return Check(book, plan, options);
        }
        catch (OverflowException)
        {
            throw new OrderBookException(
                "The plan's times are too large or too finely divided to be valued exactly; "
                    + "expected at most 10^18 steps and 6 decimals."
            );
        }
    }

    internal static ProposedOrder Proposed(PlannedOrder line) =>
        new(line.Machine)
        {
            Label = line.Label,
            Index = line.Index,
            RoughingSetupStart = line.RoughingSetup?.Start,
            RoughingSetupEnd = line.RoughingSetup?.End,
            RoughingStart = line.RoughingStart,
            RoughingEnd = line.RoughingEnd,
            FinishingMachine = line.FinishingMachine,
            FinishingSetupStart = line.FinishingSetup?.Start,
            FinishingSetupEnd = line.FinishingSetup?.End,
            FinishingStart = line.FinishingStart,
            FinishingEnd = line.FinishingEnd,
            Completion = line.Completion,
        };

    private static Verification Check(OrderBook book, IEnumerable<ProposedOrder> plan, SolveOptions options)
    {
        ShopMachine[] machines = options.AllMachines();
        long stepsPerUnit = book.Steps.StepsPerUnit;
        foreach (ShopMachine machine in machines)
            stepsPerUnit = Limits.CommonStepsPerUnit(stepsPerUnit, machine.Ready.Denominator);

        var log = new ViolationLog();
        var matcher = new LineMatcher(book, options.Overtake, log);
        using var replay = new Replay(machines, new GivenTimes(stepsPerUnit), log);
        replay.Begin(book, options);
        Rational? value = null;
        int count = 0;
        foreach (ProposedOrder line in plan)
        {
            if (count < book.Count && matcher.Match(count, line) is { } index)
            {
                Order order = book[index];
                value = Accumulate(options.Objective, value, order, replay.Complete(index, order, line));
            }

            count++;
        }

        string? missing = matcher.FirstMissing is { } first ? book.LabelOf(first) : null;
        if (count != book.Count)
        {
            string which = missing is null ? "" : $" The first one missing is {missing}.";
            log.NoteMismatch(null, $"The plan has {count} orders and the book has {book.Count}.{which}");
        }
        else if (missing is not null)
        {
            log.NoteMismatch(null, $"{missing} is missing from the plan.");
        }

        return new Verification(log.Violations, count == book.Count && missing is null ? value : null);
    }

    private static Rational? Accumulate(Objective objective, Rational? value, Order order, Rational completion)
    {
        Rational sum = value ?? 0;
        if (objective == Objective.Makespan)
            return Rational.Max(sum, completion);
        if (objective == Objective.WeightedCompletion)
            return sum + (order.Weight * completion);

        Rational? lateness = completion - order.Due;
        return objective switch
        {
            Objective.WeightedTardiness => lateness > 0 ? sum + (order.Weight * lateness) : sum,
            Objective.WeightedLate => lateness > 0 ? sum + order.Weight : sum,
            _ => value is null || lateness > value ? lateness : value,
        };
    }
}
