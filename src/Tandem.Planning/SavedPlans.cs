namespace Tandem.Planning;

/// <summary>
/// Lets a client that keeps its own plans, as the page does, come back with one: to have it written again without a
/// search, or to have a search start from it. A saved plan that does not fit the book is passed over.
/// </summary>
internal static class SavedPlans
{
    /// <summary>Null without a plan.</summary>
    public static string? Save(Solution solution) => SavedSolution.Of(solution);

    /// <summary>The quoted plan, as a plan of the book with the new order in it, under the request's own objective.</summary>
    public static string? Save(Plan quoted, PlanningRequest request)
    {
        var search = Search.Begin(quoted.Book, request.ToSolveOptions(), CancellationToken.None);
        search.Offer(quoted.Assignment);
        return Save(search.ToSolution(quoted.Book));
    }

    /// <summary>The request, answered by the saved solution of this very book in place of a search.</summary>
    public static PlanningRequest Restoring(this PlanningRequest request, string? saved) =>
        request with
        {
            Solve = (book, options, cancellation) =>
                Restore(saved, book, options) ?? request.Solve(book, options, cancellation),
        };

    /// <summary>The request, answered no worse than by the saved plan. Its bound is not used, since the book may have changed.</summary>
    public static PlanningRequest StartingFrom(this PlanningRequest request, string? saved) =>
        request with
        {
            Solve = (book, options, cancellation) =>
                Restore(saved, book, options)?.Plan is { } start
                    ? SolveFrom(start, book, options, cancellation)
                    : request.Solve(book, options, cancellation),
        };

    /// <summary>The request, searched from a plan of the same orders with other pins.</summary>
    public static PlanningRequest StartingFrom(this PlanningRequest request, Plan start) =>
        request with
        {
            Solve = (book, options, cancellation) => SolveFrom(start, book, options, cancellation),
        };

    private static Solution? Restore(string? saved, OrderBook book, SolveOptions options) =>
        saved is null ? null : SavedSolution.Restore(saved, book, options);

    private static Solution SolveFrom(Plan start, OrderBook book, SolveOptions options, CancellationToken cancellation)
    {
        var search = Search.Begin(book, options, cancellation);
        if (start.Count == book.Count)
        {
            Step[] steps = Array.ConvertAll(start.Assignment.ToSteps(), step =>
                OnAllowedMachines(step, search.Instance)
            );
            search.Offer(Assignment.Of(steps));
        }

        return Engines.Solve(book, search, options.Algorithm, Tuning.Default);
    }

    private static Step OnAllowedMachines(Step step, Instance instance)
    {
        MachineSet roughers = instance.Allowed(step.Order, TaskKind.Roughing);
        MachineSet finishers = instance.Allowed(step.Order, TaskKind.Finishing);
        return new Step(
            step.Order,
            roughers.Contains(step.Rougher) ? step.Rougher : roughers.First,
            finishers.Contains(step.Finisher) ? step.Finisher : finishers.First
        );
    }
}
