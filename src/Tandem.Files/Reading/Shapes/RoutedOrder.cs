namespace Tandem.Files;

/// <summary>One row of a book with a row per operation.</summary>
/// <param name="Line">Its position among the book's rows.</param>
/// <param name="Name">The operation's name.</param>
/// <param name="Status">Its status as written.</param>
internal sealed record Operation(int Line, string Name, string Status)
{
    public OrderStatus? Meaning { get; } = Status == "" ? null : StatusWords.Find(Status);

    public bool IsRunning =>
        Meaning is OrderStatus.Roughing or OrderStatus.Finishing || (Status != "" && StatusWords.MeansStarted(Status));

    public bool IsOver => Meaning is OrderStatus.Done or OrderStatus.Cancelled;
}

/// <summary>An order of such a book: its rows, and what their statuses say about the whole.</summary>
internal sealed class RoutedOrder(string label)
{
    public string Label => label;

    /// <summary>The positions of all its rows, with or without an operation.</summary>
    public List<int> Lines { get; } = [];

    public List<Operation> Operations { get; } = [];

    /// <summary>The status of the order as a whole, as written.</summary>
    public string OwnStatus { get; set; } = "";

    /// <summary>Done, cancelled or on hold, if it is so whichever tasks its operations belong to.</summary>
    public OrderStatus? LeftOutAs()
    {
        if (
            OwnStatus != ""
            && StatusWords.Find(OwnStatus)
                is (OrderStatus.Done or OrderStatus.Cancelled or OrderStatus.Hold)
                    and var own
        )
        {
            return own;
        }
        if (Operations.Exists(operation => operation.Meaning == OrderStatus.Hold))
            return OrderStatus.Hold;
        if (Operations.Count == 0 || !Operations.TrueForAll(operation => operation.IsOver))
            return null;
        return Operations.Exists(operation => operation.Meaning == OrderStatus.Done)
            ? OrderStatus.Done
            : OrderStatus.Cancelled;
    }

    /// <summary>How far it is, given the operations of each task; null if it has not begun, or if that is unclear.</summary>
    public OrderStatus? Progress(List<Operation> roughing, List<Operation> finishing)
    {
        // A word for the whole order may stand in any of its rows.
        OrderStatus? stated = Operations
            .Select(operation => operation.Meaning)
            .Append(StatusWords.Find(OwnStatus))
            .Where(status => status is OrderStatus.Roughing or OrderStatus.Roughed or OrderStatus.Finishing)
            .Max();
        if (stated is not null)
            return stated;

        bool isRoughed = roughing.TrueForAll(operation => operation.IsOver);
        bool isRoughing = roughing.Exists(operation => operation.IsRunning);
        bool isFinishing = finishing.Exists(operation => operation.IsRunning);
        if (isRoughing && isFinishing)
            return null;
        if (isRoughing || isFinishing)
            return isRoughing ? OrderStatus.Roughing : OrderStatus.Finishing;
        if (!isRoughed)
            return null;
        if (finishing.TrueForAll(operation => operation.IsOver))
            return OrderStatus.Done;
        return roughing.Exists(operation => operation.Meaning == OrderStatus.Done) ? OrderStatus.Roughed : null;
    }
}
