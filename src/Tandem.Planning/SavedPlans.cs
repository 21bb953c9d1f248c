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
                request.Solve(book, WithPrevious(options, Restore(saved, book, options)?.Plan), cancellation),
        };

    /// <summary>The request, searched from a plan of the same orders with other pins or another objective.</summary>
    public static PlanningRequest StartingFrom(this PlanningRequest request, Plan start) =>
        request with
        {
            Solve = (book, options, cancellation) => request.Solve(book, WithPrevious(options, start), cancellation),
        };

    /// <summary>
    /// The request, answered with as few changes from a plan as can be. Unlike <see cref="PlanningRequest.Previous"/>, that
    /// plan adds nothing to the book, so the answer can be restored without it.
    /// </summary>
    public static PlanningRequest CloseTo(this PlanningRequest request, ProposedOrder[]? previous) =>
        request with
        {
            Solve = (book, options, cancellation) =>
                request.Solve(book, options with { Previous = previous }, cancellation),
        };

    /// <summary>The request, answered by the saved plan even if there is a better one. The search only gives it a bound.</summary>
    public static PlanningRequest Keeping(this PlanningRequest request, string? saved) =>
        request with
        {
            Solve = (book, options, cancellation) =>
            {
                Solution found = request.Solve(book, options, cancellation);
                if (Restore(saved, book, options)?.Plan is not { } kept || found.LowerBound is not { } bound)
                    return found;
                var search = Search.Begin(book, options, CancellationToken.None);
                search.Offer(kept.Assignment);
                search.RaiseBound((bound / search.Instance.Value(1)).Numerator);
                return search.ToSolution(book, stopReason: found.StopReason);
            },
        };

    private static Solution? Restore(string? saved, OrderBook book, SolveOptions options) =>
        saved is null ? null : SavedSolution.Restore(saved, book, options with { Previous = null });

    private static SolveOptions WithPrevious(SolveOptions options, Plan? start) =>
        start is null ? options : options with { Previous = [.. start.Select(ChoicesOf)] };

    private static ProposedOrder ChoicesOf(PlannedOrder order) =>
        new(order.Machine) { Index = order.Index, FinishingMachine = order.FinishingMachine };
}
