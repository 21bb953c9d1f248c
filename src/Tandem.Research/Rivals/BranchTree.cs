namespace Tandem.Research;

/// <summary>The depth-first search. Its stack is explicit, because a branch is as deep as the book is long.</summary>
internal sealed class BranchTree(Search search, SearchedStates? searched)
{
    /// <summary>One open node, one machine, and the sums of <see cref="CompletionBound"/>.</summary>
    public const int BytesPerOrder = 64 + 1 + CompletionBound.BytesPerOrder;

    private readonly Instance instance = search.Instance;
    private readonly TwoMachineShop shop = new(search.Instance);
    private readonly CompletionBound completionBound = new(search.Instance);

    // It holds at most one waiting sibling for each depth, and the node to visit next.
    private readonly Stack<Node> open = new(search.Instance.Count + 1);
    private readonly Machine[] path = new Machine[search.Instance.Count];

    public void Explore()
    {
        Branch(parent: default);
        while (open.Count > 0 && !search.Spend(1))
        {
            Node node = open.Pop();
            if (node.Bound >= search.Value)
                continue;
            path[node.Depth - 1] = node.Machine;
            if (node.Depth < path.Length)
            {
                bool isWorthSearching = RecordVisit(node);
                if (isWorthSearching)
                    Branch(node);
            }
            else
            {
                bool isBetter = search.Offer([.. path]);
                if (isBetter && search.IsOver)
                    break;
            }
        }

        // Every plan not yet ruled out lies under an open node.
        search.RaiseBoundUpToBest(open.Count == 0 ? search.Value : open.Min(node => node.Bound));
    }

    // The child with the lesser bound is searched first; on a tie, M1.
    private void Branch(in Node parent)
    {
        Node onM1 = Child(parent, Machine.M1);
        Node onM2 = Child(parent, Machine.M2);
        bool m2First = onM2.Bound < onM1.Bound;
        open.Push(m2First ? onM1 : onM2);
        open.Push(m2First ? onM2 : onM1);
    }

    private Node Child(in Node parent, Machine machine)
    {
        int order = parent.Depth;
        (long m1Free, long m2Free) = shop.Advance(order, machine, parent.M1Free, parent.M2Free);
        Int128 cost = parent.Cost + Math.BigMul(instance.WeightOf(order), m2Free);
        Int128 bound = cost + completionBound.After(order + 1, m1Free, m2Free);
        return new Node(cost, bound, m1Free, m2Free, order + 1, machine);
    }

    /// <summary>False if a node that was searched before dominates this one.</summary>
    private bool RecordVisit(in Node node)
    {
        if (searched is null)
            return true;

        // From two nodes with the same lag, the later orders can do just the same, only shifted in time. So the nodes
        // compare by their cost once the later orders' wait until M2 is free is counted in.
        long lag = node.M2Free - node.M1Free;
        Int128 waitOfLaterOrders = Math.BigMul(completionBound.WeightAfter(node.Depth), node.M2Free);
        return searched.Improves(node.Depth, lag, node.Cost + waitOfLaterOrders);
    }

    /// <summary>A plan for the first <c>Depth</c> orders, the last of which is roughed on <c>Machine</c>.</summary>
    private readonly record struct Node(
        Int128 Cost,
        Int128 Bound,
        long M1Free,
        long M2Free,
        int Depth,
        Machine Machine
    );
}
