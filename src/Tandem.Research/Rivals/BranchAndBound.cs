namespace Tandem.Research;

/// <summary>
/// The paper's exact rival. The paper does not say how it applied branch and bound to this problem, so this is Tandem's
/// adaptation: depth first over each order's machine, from the greedy plan, with a bound from the conservation of work
/// and a memory of the states already searched.
/// </summary>
public static class BranchAndBound
{
    internal const string Name = "branch-and-bound";

    /// <summary>Finds an optimal plan for makespan or weighted completion time.</summary>
    /// <remarks>
    /// At a limit or a cancellation the best plan so far comes back with a true bound. <see cref="SolveOptions.Algorithm"/> is not used.
    /// </remarks>
    /// <exception cref="OrderBookException">A column, the objective, a ready time or a calendar is outside the paper's model.</exception>
    public static Solution Solve(
        OrderBook book,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Solve(book, PaperModel.Begin(Name, book, options, cancellationToken), useDominance: true);

    internal static Solution Solve(OrderBook book, Search search, bool useDominance)
    {
        search.Offer(TwoMachineGreedy.Choose(new TwoMachineShop(search.Instance)));
        search.RaiseBound(WorkBound.Of(search.Instance));
        long bytes = (search.Instance.Count + 1L) * BranchTree.BytesPerOrder;
        if (!search.IsOver && search.Fits(bytes))
        {
            SearchedStates? searched = useDominance ? new SearchedStates(search, bytes) : null;
            new BranchTree(search, searched).Explore();
        }

        return search.ToSolution(book);
    }
}
