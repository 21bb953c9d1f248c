namespace Tandem.Research;

/// <summary>The depth-first search. Its stack is explicit, because a branch is as deep as the book is long.</summary>
internal sealed class BranchTree(Search search, SearchedStates? searched)
{
    /// <summary>One open node, one machine, and the sums of <see cref="CompletionBound"/>.</summary>
    public const int BytesPerOrder = 64 + 1 + CompletionBound.BytesPerOrder;

    private readonly Instance instance = search.Instance;
    private readonly CompletionBound completion = new(search.Instance);

    // It holds at most one waiting sibling for each depth, and the node to visit next.
    private readonly Stack<Node> open = new(search.Instance.Count + 1);
    private readonly Machine[] path = new Machine[search.Instance.Count];

    public void Explore()
    {
        Branch(default);
        while (open.Count > 0 && !search.Spend(1))
        {
            Node node = open.Pop();
            if (node.Bound >= search.Value)
                continue;
            path[node.Depth - 1] = node.Machine;
            if (node.Depth < path.Length)
            {
                if (!IsDominated(node))
                    Branch(node);
            }
            else if (search.Offer([.. path]) && search.IsOver)
            {
                break;
            }
        }

        // Every plan not yet ruled out lies under an open node.
        search.RaiseBoundUpToBest(open.Count == 0 ? search.Value : open.Min(node => node.Bound));
    }

    // The child with the lesser bound is searched first; on a tie, M1.
    private void Branch(in Node parent)
    {
        Node onM1 = Child(parent, Machine.M1),
            onM2 = Child(parent, Machine.M2);
        bool m2First = onM2.Bound < onM1.Bound;
        open.Push(m2First ? onM1 : onM2);
        open.Push(m2First ? onM2 : onM1);
    }

    private Node Child(in Node parent, Machine machine)
    {
        int j = parent.Depth;
        (long h, long c) = instance.Advance(j, machine, parent.H, parent.C);
        Int128 cost = parent.Cost + Math.BigMul(instance.WeightOf(j), c);
        return new Node(cost, cost + completion.After(j + 1, h, c), h, c, j + 1, machine);
    }

    // With equal lags, the later orders can do just the same, shifted in time by the difference in c.
    private bool IsDominated(in Node node) =>
        searched is not null
        && !searched.Improves(
            node.Depth,
            node.C - node.H,
            node.Cost + Math.BigMul(completion.WeightAfter(node.Depth), node.C)
        );

    /// <summary>The first <c>Depth</c> orders are placed, the last on <c>Machine</c>; M1 comes free at <c>H</c> and M2 at <c>C</c>.</summary>
    private readonly record struct Node(Int128 Cost, Int128 Bound, long H, long C, int Depth, Machine Machine);
}
