namespace Tandem.Files;

/// <summary>What an order's operations come to. A duration is null in an order that is left out, whose cells are not read.</summary>
internal sealed record OrderWork(RoutedOrder Order, string Status)
{
    public Rational? Roughing { get; init; }

    public Rational? Finishing { get; init; }

    public Rational? Remaining { get; init; }

    public string RoughingMachines { get; init; } = "";

    public string FinishingMachines { get; init; } = "";

    /// <summary>Whether one of the two tasks has no operation.</summary>
    public bool LacksTask { get; init; }
}

/// <summary>Adds up the operations of each task. Those that are done take no more time.</summary>
internal sealed class WorkReader(RowReader reader, Header header, OperationTasks tasks, MachineList machines)
{
    private readonly Pieces duration = Pieces.Of(header, ShapeColumns.Duration);

    /// <summary>Null if the order has no operation in either task.</summary>
    public OrderWork? Read(RoutedOrder order)
    {
        if (order.LeftOutAs() is { } leftOut)
            return new OrderWork(order, StatusWords.NameOf(leftOut));
        List<Operation> roughing = order.Operations.FindAll(operation =>
            tasks[operation.Name] == OperationRole.Roughing
        );
        List<Operation> finishing = order.Operations.FindAll(operation =>
            tasks[operation.Name] == OperationRole.Finishing
        );
        if (roughing.Count + finishing.Count == 0)
            return null;
        OrderStatus? progress = order.Progress(roughing, finishing);
        if (progress == OrderStatus.Done)
            return new OrderWork(order, StatusWords.NameOf(OrderStatus.Done));

        return new OrderWork(order, progress is { } status ? StatusWords.NameOf(status) : UnbegunStatus(order))
        {
            Roughing = Sum(roughing, order),
            Finishing = Sum(finishing, order),
            Remaining = Remaining(progress == OrderStatus.Roughing ? roughing : finishing, order),
            RoughingMachines = MachinesOf(roughing, progress == OrderStatus.Roughing),
            FinishingMachines = MachinesOf(finishing, progress == OrderStatus.Finishing),
            LacksTask = roughing.Count == 0 || finishing.Count == 0,
        };
    }

    // The file's own word, so that one which is unknown or unclear gets its notice.
    private static string UnbegunStatus(RoutedOrder order)
    {
        IEnumerable<string> words = order
            .Operations.Where(operation => !operation.IsOver)
            .Select(operation => operation.Status);
        return words.Append(order.OwnStatus).FirstOrDefault(word => word != "", "");
    }

    private Rational Sum(IEnumerable<Operation> operations, RoutedOrder order)
    {
        Rational sum = 0;
        foreach (Operation operation in operations.Where(operation => !operation.IsOver))
            sum += duration.Read(reader, operation.Line, QuantityLine(operation, order)) ?? 0;
        return sum;
    }

    // An ERP gives the quantity in the order's first row only.
    private int QuantityLine(Operation operation, RoutedOrder order) =>
        Text(operation, duration.Quantity) == "" ? order.Lines[0] : operation.Line;

    private Rational? Remaining(List<Operation> operations, RoutedOrder order)
    {
        Field? field = header[Columns.Remaining];
        if (operations.Find(operation => operation.IsRunning && Text(operation, field) != "") is not { } running)
            return null;
        return reader.Read(running.Line, field!).Number + Sum(operations.Where(other => other != running), order);
    }

    // An ERP names a workstation for every operation, but only work that is running is bound to it.
    private string MachinesOf(List<Operation> operations, bool isRunning)
    {
        Operation? running = isRunning ? operations.Find(operation => operation.IsRunning) : null;
        if (running is not null && machines.Named(Text(running, header[ShapeColumns.Workstation])) is { } machine)
            return machine.ToString();
        IEnumerable<Operation> ahead = operations.Where(operation => !operation.IsOver);
        List<Operation> named = [.. ahead.Where(operation => Text(operation, header[Columns.Machine]) != "")];
        if (named.Count == 0)
            return "";
        Field field = header[Columns.Machine]!;
        string text = Text(named[0], field);
        if (named.Find(other => Text(other, field) != text) is { } different)
        {
            string message =
                $"found {Findings.Quote(Text(different, field))}, but another operation of this task has {Findings.Quote(text)}; a task is done on one machine.";
            reader.Refuse(different.Line, field, new InputProblem(ProblemCode.BadValue, message));
        }

        return text;
    }

    private string Text(Operation operation, Field? field) =>
        field is null ? "" : reader.Cells.Text(reader.Rows[operation.Line], field.Index);
}
