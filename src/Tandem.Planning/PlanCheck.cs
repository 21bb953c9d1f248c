namespace Tandem.Planning;

/// <summary>A plan of Tandem's own failed its check. That is a fault in Tandem, and the plan is shown to nobody.</summary>
internal sealed class FaultyPlanException(string reason) : Exception($"The plan failed its check. {reason}");

/// <summary>Has the verifier, which shares no code with the engines, check each plan before a user sees it.</summary>
internal static class PlanCheck
{
    /// <summary>The most orders in a book whose plans are checked. Past this the check would take longer than the planning.</summary>
    public const int MostOrders = 100_000;

    /// <exception cref="FaultyPlanException">The plan breaks a rule, or does not have the solution's value.</exception>
    public static void Check(OrderBook book, Solution solution, SolveOptions options)
    {
        if (book.Count <= MostOrders)
            Verify(book, solution, options);
    }

    /// <summary>Checks the plan with the new order, its quoted completion, and that it keeps every promise.</summary>
    /// <exception cref="FaultyPlanException">One of them is wrong.</exception>
    public static void Check(OrderBook book, Quote quote, SolveOptions options)
    {
        if (book.Count > MostOrders || quote is not { Before.Plan: { } before, After.Plan: { } after })
            return;
        Verify(after.Book, quote.After, options with { Objective = Objective.Makespan });
        Rational completion = CompletionOf(after, book.Count);
        if (quote.Completion != completion)
            throw new FaultyPlanException($"The new order completes at {completion}, not at {quote.Completion}.");

        // The verifier has held the orders with a deadline to it.
        for (int order = 0; order < book.Count; order++)
        {
            if (CompletionOf(after, order) > CompletionOf(before, order) && book[order].Deadline is null)
                throw new FaultyPlanException($"{book[order].Label} completes later than it was promised.");
        }
    }

    private static Rational CompletionOf(Plan plan, int order) =>
        plan.Instance.Time(plan.Timetable[plan.PlaceOf(order)].Completion);

    private static void Verify(OrderBook book, Solution solution, SolveOptions options)
    {
        if (solution.Plan is not { } plan)
            return;
        Verification verification = Verifier.Verify(book, plan, options);
        if (!verification.IsValid)
            throw new FaultyPlanException(verification.Violations[0].Message);
        if (verification.Value != solution.Value)
            throw new FaultyPlanException($"Its value is {verification.Value}, not {solution.Value}.");
        if (solution.LowerBound > solution.Value)
        {
            throw new FaultyPlanException(
                $"Its value {solution.Value} is under the lower bound {solution.LowerBound}."
            );
        }
    }
}
