namespace Tandem.Files;

/// <summary>Reads the cells of a table's orders, and files what is wrong or notable under the cell's place.</summary>
internal sealed class RowReader(Table table, int[] rows, ValueReader values, MachineList machines, Findings findings)
{
    private readonly CellMemory memory = new();
    private readonly Dictionary<string, MachineChoice>?[] choicesByColumn = new Dictionary<string, MachineChoice>?[
        table.Header.Texts.Length
    ];

    public CellTable Cells => table.Cells;

    /// <summary>Each order's row in <see cref="Cells"/>, in the file's sequence.</summary>
    public int[] Rows => rows;

    public ValueReader Values => values;

    public Findings Findings => findings;

    /// <summary>The cell's value; without a number if it is blank or at fault.</summary>
    public CellValue Read(int order, Field field)
    {
        int row = rows[order];
        string text = Cells.Text(row, field.Index);
        CellValue value = memory.Read(text, Cells.KindOf(row, field.Index), field, values);
        if (value.Fault is { } fault)
            Refuse(order, field, fault);
        if (value.Remark is { } remark)
            NoteOnce(text, row, field, remark);
        return value;
    }

    /// <summary>The machines that a book's cell allows; none if it allows all, or is at fault.</summary>
    public MachineSet ReadAllowedMachines(int order, Field field)
    {
        int row = rows[order];
        if (Cells[row, field.Index].IsEmpty && Cells.KindOf(row, field.Index) == CellKind.Text)
            return default;
        return ReadMachines(order, field, isSingle: false);
    }

    /// <summary>The one machine that a plan's cell names; M1 if the cell is at fault.</summary>
    public Machine ReadMachine(int order, Field field) =>
        ReadMachines(order, field, isSingle: true) is { Count: > 0 } named ? named.First : Machine.M1;

    public void Refuse(int order, Field field, InputProblem problem) =>
        findings.Add(table.Place(problem, findings.Source, rows[order], field) with { OrderIndex = order });

    private MachineSet ReadMachines(int order, Field field, bool isSingle)
    {
        // Every shop has these two, and both can rough, which spares a large book the look-up.
        int row = rows[order];
        TaskKind? task = field.Column.Definition.Task;
        if (task == TaskKind.Roughing && Cells[row, field.Index] is [(byte)'M', ((byte)'1' or (byte)'2') and var digit])
            return MachineSet.Of(digit == '1' ? Machine.M1 : Machine.M2);

        string text = Cells.Text(row, field.Index);
        Dictionary<string, MachineChoice> known = choicesByColumn[field.Index] ??= [];
        if (!known.TryGetValue(text, out MachineChoice choice))
        {
            choice = isSingle
                ? machines.ReadOne(text)
                : machines.ReadAllowed(text, task, $", or a blank{field.HowToLeaveOut}");
            known[text] = choice;
        }

        if ((CellValue.Unreadable(text, Cells.KindOf(row, field.Index)) ?? choice.Fault) is not { } fault)
            return choice.Machines;
        Refuse(order, field, fault);
        return default;
    }

    private void NoteOnce(string text, int row, Field field, Sentence remark)
    {
        string topic = remark.ToString();
        if (!findings.IsFirst(topic))
            return;

        // After a comma that the user is told to type, a full stop would look like part of the value.
        string stop = topic.EndsWith(',') ? "" : ".";
        findings.Note($"{Findings.Quote(text)} in row {Cells.NumberOf(row)}, column {field.Header}, {remark}{stop}");
    }
}
