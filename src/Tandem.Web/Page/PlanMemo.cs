using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>Enough to rebuild a solution without searching. The page keeps it, since the server keeps nothing.</summary>
/// <param name="Machines">A 1 or a 2 for each order.</param>
/// <param name="BoundInSteps">The proven bound, as text because it may be too large for JavaScript.</param>
/// <param name="StopReason">Why the search ended.</param>
internal sealed record PlanMemo(string Machines, string BoundInSteps, StopReason StopReason)
{
    public static PlanMemo? Of(Solution solution) =>
        solution is not { Plan: { } plan, LowerBound: { } bound }
            ? null
            : new(
                string.Concat(plan.Machines.Select(machine => machine == Machine.M1 ? '1' : '2')),
                $"{(bound / plan.Instance.Value(1)).Numerator}",
                solution.StopReason
            );

    /// <summary>Null if the memo does not fit the book.</summary>
    public PlanAnswer? Restore(PlanningRequest request)
    {
        OrderBook book = request.Book.Book;
        if (
            Machines.Length != book.Count
            || !Int128.TryParse(BoundInSteps, out Int128 bound)
            || !Enum.IsDefined(StopReason)
        )
        {
            return null;
        }

        var search = Search.Begin(book, request.ToSolveOptions(), CancellationToken.None);
        if (
            !search.Offer([.. Machines.Select(digit => digit == '1' ? Machine.M1 : Machine.M2)])
            || bound > search.Value
        )
        {
            return null;
        }

        search.RaiseBound(bound);
        Solution solution = search.ToSolution(book, stopReason: StopReason);
        return new PlanAnswer(new PlanDocument(request.Book, solution, Spelling.Of(request.Algorithm)));
    }
}
