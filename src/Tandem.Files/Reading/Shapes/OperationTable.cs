using System.Globalization;

namespace Tandem.Files;

/// <summary>Makes a table with a row per order out of one with a row per operation. Each row has its order's first row's number.</summary>
internal sealed class OperationTable
{
    // These are said of an operation, and make way for the order's own.
    private static readonly Column[] OfOperation =
    [
        .. ShapeColumns.OfOperations,
        Columns.Status,
        Columns.Remaining,
        Columns.Machine,
    ];

    private readonly Table table;
    private readonly RowReader reader;
    private readonly Findings findings;
    private readonly List<OrderWork> orders = [];

    private OperationTable(Table table, RowReader reader)
    {
        this.table = table;
        this.reader = reader;
        findings = reader.Findings;
    }

    public static Table Folded(Table table, RowReader reader, OperationTasks tasks, MachineList machines)
    {
        var folded = new OperationTable(table, reader);
        folded.ReadOrders(tasks, machines);
        int[] firstRows = [.. folded.orders.Select(work => reader.Rows[work.Order.Lines[0]])];
        Table made = MadeColumn.ToTable(folded.MadeColumns(firstRows), table, firstRows, reader.Findings.Source);
        reader.Findings.ThrowIfAny();
        return made;
    }

    private void ReadOrders(OperationTasks tasks, MachineList machines)
    {
        List<RoutedOrder> routed = new OperationRows(table, reader.Rows, findings).Orders();
        IEnumerable<RoutedOrder> planned = routed.Where(order =>
            order.Operations.Count > 0 && order.LeftOutAs() is null
        );
        tasks.Settle(
            [.. planned.Select(order => order.Operations.Select(operation => operation.Name).ToArray())],
            findings
        );

        var workReader = new WorkReader(reader, table.Header, tasks, machines);
        List<string> idle = [];
        foreach (RoutedOrder order in routed.TakeWhile(_ => !findings.IsFull))
        {
            if (workReader.Read(order) is { } work)
                orders.Add(work);
            else
                idle.Add(order.Label);
        }

        findings.ThrowIfAny();
        if (idle.Count > 0)
            findings.Note($"These have no operation to plan, and were left out: {Findings.List(idle)}.");
        if (orders.FindAll(work => work.LacksTask) is { Count: > 0 } lacking)
        {
            findings.Note(
                $"These orders have operations for one task only, so the other takes no time: {Findings.List(lacking.ConvertAll(work => work.Order.Label))}."
            );
        }
        if (table.Header[Columns.Received] is null && AreNewestFirst())
        {
            findings.Note(
                $"The labels count down, so the newest order may be first, but orders are planned in the sequence of their rows. Export their creation date too, or {Hint.Add(Setting.Column, "received=HEADER")}."
            );
        }
    }

    private bool AreNewestFirst() =>
        orders.Count > 1
        && orders.TrueForAll(work => work.Order.Label is [.., >= '0' and <= '9'])
        && orders
            .Zip(orders.Skip(1))
            .All(pair => string.CompareOrdinal(pair.First.Order.Label, pair.Second.Order.Label) > 0);

    private List<MadeColumn> MadeColumns(int[] firstRows)
    {
        List<MadeColumn> columns = [];
        foreach ((int index, MadeColumn copy) in MadeColumn.Copies(table, firstRows).Index())
        {
            if (copy.Fields.Exists(field => field.Column.Definition == ShapeColumns.Operation))
            {
                columns.Add(Time(Columns.Roughing, work => work.Roughing));
                columns.Add(Time(Columns.Finishing, work => work.Finishing));
            }

            // The operations' names and workstations stay, as columns that are carried through.
            bool isReplaced = copy.Fields.Exists(field =>
                OfOperation.Contains(field.Column.Definition) && field.Kind != ColumnKind.Group
            );
            List<Field> fields = copy.Fields.FindAll(field => !field.Column.IsOnlyRead);
            if (!isReplaced)
                columns.Add(copy with { Fields = fields, CellAt = row => Shared(orders[row], index, fields) });
        }

        if (orders.Exists(work => work.Status != ""))
            columns.Add(Text(Columns.Status, work => work.Status));
        if (orders.Exists(work => work.Remaining is not null))
            columns.Add(Time(Columns.Remaining, work => work.Remaining));
        if (orders.Exists(work => work.RoughingMachines != ""))
            columns.Add(Text(Columns.Machine, work => work.RoughingMachines));
        if (orders.Exists(work => work.FinishingMachines != "") && table.Header[Columns.FinishingMachine] is null)
            columns.Add(Text(Columns.FinishingMachine, work => work.FinishingMachines));
        return columns;
    }

    /// <summary>An order's cell in a column that any of its rows may fill. Rows that differ are joined, unless planning uses the column.</summary>
    private ReadCell Shared(OrderWork work, int index, List<Field> fields)
    {
        List<int> filled = work.Order.Lines.FindAll(line => !table.Cells[reader.Rows[line], index].IsEmpty);
        if (filled.Count == 0)
            return ReadCell.Blank;
        ReadCell first = table.Cells.CellAt(reader.Rows[filled[0]], index);
        int other = filled.FindIndex(line => TextOf(line) != first.Text);
        if (other < 0)
            return first;
        if (fields.Count == 0)
            return new ReadCell(string.Join(", ", filled.Select(TextOf).Distinct()));

        // Each operation may have been created a moment after the one before.
        if (work.Roughing is not null && fields.Find(field => field.Kind != ColumnKind.Sequence) is { } used)
        {
            int firstRow = table.Cells.NumberOf(reader.Rows[filled[0]]);
            Sentence sentence =
                $"found {Findings.Quote(TextOf(filled[other]))}, but row {firstRow} of the same order has {Findings.Quote(first.Text)}; expected one value for the order{used.HowToLeaveOut}.";
            reader.Refuse(filled[other], used, new InputProblem(ProblemCode.Ambiguous, sentence));
        }

        return first;

        string TextOf(int line) => table.Cells.Text(reader.Rows[line], index);
    }

    private MadeColumn Text(Column column, Func<OrderWork, string> textOf) =>
        new(column.Name, [new Field(BookColumns.Named(column.Name), 0, column.Name)], row => new ReadCell(
            textOf(orders[row])
        ));

    private MadeColumn Time(Column column, Func<OrderWork, Rational?> timeOf)
    {
        TimeUnit? unit = reader.Values.Unit;
        var field = new Field(BookColumns.Named(column.Name), 0, column.Name) { Unit = unit };
        return new MadeColumn(column.Name, [field], row => Spelled(timeOf(orders[row])))
        {
            Measure = unit?.Name() ?? "",
        };
    }

    // A third of an hour has no decimal spelling, but its seconds have.
    private ReadCell Spelled(Rational? time)
    {
        if (time is not { } number)
            return ReadCell.Blank;
        if (reader.Values.Unit is not { } unit || WrittenNumber.Round(number) == number)
            return new ReadCell(((decimal)number).ToString(CultureInfo.InvariantCulture), CellKind.Number);
        decimal seconds = (decimal)(number * unit.Seconds());
        return new ReadCell(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{Math.Floor(seconds / 3600)}:{Math.Floor(seconds % 3600 / 60):00}:{seconds % 60:00.######}"
            ),
            CellKind.Duration
        );
    }
}
