namespace Tandem.Files;

/// <summary>An order that is in the file but not in the plan: its row's number, and whether it is done, cancelled or on hold.</summary>
internal sealed record LeftOutOrder(int Row, OrderStatus Status);

/// <summary>Each order's status. It is read before the other cells, which need not be valid in an order that is left out.</summary>
internal sealed class OrderProgress
{
    // By the order's position in the file. Empty if the file has no status column.
    private readonly OrderStatus?[] statuses;

    private OrderProgress(OrderStatus?[] statuses) => this.statuses = statuses;

    public List<LeftOutOrder> LeftOut { get; } = [];

    /// <summary>The positions in the file of the orders to plan; null if they are all.</summary>
    public int[]? Kept { get; private set; }

    public OrderStatus? this[int order] => order < statuses.Length ? statuses[order] : null;

    public static OrderProgress Read(Table table, int[] rows, Findings findings)
    {
        if (table.Header[Columns.Status] is not { } field)
            return new OrderProgress([]);
        var progress = new OrderProgress(Statuses(table, rows, field, findings));
        for (int order = 0; order < rows.Length; order++)
        {
            if (progress.IsLeftOut(order))
                progress.LeftOut.Add(new LeftOutOrder(table.Cells.NumberOf(rows[order]), progress[order]!.Value));
        }

        if (progress.LeftOut.Count == 0)
            return progress;
        progress.Kept = [.. Enumerable.Range(0, rows.Length).Where(order => !progress.IsLeftOut(order))];
        if (progress.Kept.Length == 0)
        {
            throw new InputException(
                ProblemCode.Missing,
                findings.Source,
                $"no order is left to plan ({progress.Counts()}); expected at least one that is open or under way."
            );
        }

        findings.Note($"Orders left out of the plan: {progress.Counts()}.");
        return progress;
    }

    public bool IsLeftOut(int order) => this[order] is OrderStatus.Done or OrderStatus.Cancelled or OrderStatus.Hold;

    public bool IsUnderWay(int order) =>
        this[order] is OrderStatus.Roughing or OrderStatus.Roughed or OrderStatus.Finishing;

    private static OrderStatus?[] Statuses(Table table, int[] rows, Field field, Findings findings)
    {
        var statuses = new OrderStatus?[rows.Length];
        Dictionary<string, OrderStatus?> known = [];
        List<string> unknown = [];
        List<string> started = [];
        for (int order = 0; order < rows.Length && !findings.IsFull; order++)
        {
            string text = table.Cells.Text(rows[order], field.Index);
            if (CellValue.Unreadable(text, table.Cells.KindOf(rows[order], field.Index)) is { } fault)
            {
                findings.Add(table.Place(fault, findings.Source, rows[order], field) with { OrderIndex = order });
                continue;
            }

            if (!known.TryGetValue(text, out statuses[order]))
                statuses[order] = known[text] = Meaning(text);
        }

        if (unknown.Count > 0)
        {
            findings.Note(
                $"Orders with an unknown status count as open: {Findings.List(unknown)}. The statuses are open, roughing, roughed, finishing, done, cancelled and hold."
            );
        }

        if (started.Count > 0)
        {
            findings.Note(
                $"The status {Findings.List(started)} does not say how far an order is, and was read as blank. Write roughing, roughed or finishing."
            );
        }

        return statuses;

        OrderStatus? Meaning(string text)
        {
            if (text == "" || CellValue.IsPlaceholder(WrittenNumber.Plain(text)))
                return null;
            if (StatusWords.Find(text) is { } status)
                return status;
            if (StatusWords.MeansStarted(text))
            {
                started.Add(text);
                return null;
            }

            unknown.Add(text);
            return OrderStatus.Open;
        }
    }

    private string Counts()
    {
        IEnumerable<string> counts =
            from order in LeftOut
            group order by order.Status into same
            orderby same.Key
            let name = same.Key == OrderStatus.Hold ? "on hold" : StatusWords.NameOf(same.Key)
            select $"{Findings.Count(same.Count())} {name}";
        return string.Join(", ", counts);
    }
}
