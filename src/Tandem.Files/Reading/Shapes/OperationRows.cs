namespace Tandem.Files;

/// <summary>Gathers the rows of a book with a row per operation into orders. A row without a label continues the one above.</summary>
internal sealed class OperationRows(Table table, int[] rows, Findings findings)
{
    private readonly Field label = table.Header[Columns.Order]!;
    private readonly Field operation = table.Header[ShapeColumns.Operation]!;
    private readonly List<Field> work = table.Header.Work;

    /// <summary>The column that says how far each operation is, if there is one.</summary>
    public Field? OperationStatus { get; } =
        table.Header[ShapeColumns.OperationStatus]
        ?? (HasOwnStatus(table.Header) ? null : table.Header[Columns.Status]);

    /// <summary>The orders that have operations, in the sequence of their first rows.</summary>
    public List<RoutedOrder> Orders()
    {
        Field? ownStatus = table.Header[Columns.Status] == OperationStatus ? null : table.Header[Columns.Status];
        OrderedDictionary<string, RoutedOrder> orders = [];
        RoutedOrder? order = null;
        List<int> totals = [];
        for (int line = 0; line < rows.Length && !findings.IsFull; line++)
        {
            string name = Text(line, operation);
            if (IsTotal(line, name))
            {
                totals.Add(table.Cells.NumberOf(rows[line]));
                continue;
            }

            if (Text(line, label) is { Length: > 0 } text && !orders.TryGetValue(text, out order))
                order = orders[text] = new RoutedOrder(text);
            if (order is null)
            {
                Refuse(
                    line,
                    label,
                    ProblemCode.Missing,
                    "it is blank; expected the order that this operation belongs to."
                );
                continue;
            }

            order.Lines.Add(line);
            if (order.OwnStatus == "")
                order.OwnStatus = Text(line, ownStatus);
            if (name != "")
            {
                order.Operations.Add(new Operation(line, name, Text(line, OperationStatus)));
            }
            else if (work.Exists(field => Text(line, field) != ""))
            {
                Refuse(
                    line,
                    operation,
                    ProblemCode.Missing,
                    "it is blank; expected the operation that takes this time."
                );
            }
        }

        RefuseUnclearStatus(orders.Values);
        findings.ThrowIfAny();
        if (totals.Count > 0)
            findings.Note($"Skipped the totals in {Findings.Rows(totals)}.");
        return [.. orders.Values];
    }

    // Where the operations' columns are marked as such, an unmarked status is the order's.
    private static bool HasOwnStatus(Header header) =>
        header.Parsed[header[ShapeColumns.Operation]!.Index].IsOfOperation
        || header[Columns.Status]?.Column.Mapped is not null;

    private bool IsTotal(int line, string name)
    {
        if (name == "")
        {
            return Array.Exists(table.Cells.Texts(rows[line], label.Index + 1), SummaryWords.MentionsTotal)
                && work.Exists(field => Text(line, field) != "");
        }
        return name.Length is > 1 and < 20 && SummaryWords.IsTotal(name);
    }

    // If only an order's first row has a label and a status, "done" may be said of the order or of its first operation.
    private void RefuseUnclearStatus(IReadOnlyCollection<RoutedOrder> orders)
    {
        if (OperationStatus is not { } field || field.Column.Definition != Columns.Status)
            return;
        bool isOnFirstRows = orders.All(order =>
            order.Operations.Skip(1).All(later => later.Status == "" && Text(later.Line, label) == "")
        );
        if (
            !isOnFirstRows
            || orders.FirstOrDefault(order => order.Operations is [{ IsOver: true }, _, ..]) is not { } unclear
        )
        {
            return;
        }
        Operation first = unclear.Operations[0];
        Hint ofOrder = Hint.Add(Setting.Column, $"status={field.Header}");
        Hint ofOperation = Hint.Add(Setting.Column, $"operation_status={field.Header}");
        Refuse(
            first.Line,
            field,
            ProblemCode.Ambiguous,
            $"found {Findings.Quote(first.Status)}, which may be said of the order or of this operation; for the order {ofOrder}, and for the operation {ofOperation}."
        );
    }

    private string Text(int line, Field? field)
    {
        if (field is null)
            return "";
        ReadCell cell = table.Cells.CellAt(rows[line], field.Index);
        if (
            cell.Kind != CellKind.Merged
            && field.Column.HoldsText
            && CellValue.Unreadable(cell.Text, cell.Kind) is { } fault
        )
        {
            Refuse(line, field, fault.Code, fault.Sentence);
        }
        return cell.Text;
    }

    private void Refuse(int line, Field field, ProblemCode code, Sentence sentence) =>
        findings.Add(
            table.Place(new InputProblem(code, sentence), findings.Source, rows[line], field) with
            {
                OrderIndex = line,
            }
        );
}
