using System.Text;

namespace Tandem.Files;

/// <summary>Reads the cells of a table's orders, and files what is wrong or notable under the cell's place.</summary>
internal sealed class RowReader(Table table, int[] rows, ValueReader values, Shop? shop, Findings findings)
{
    private readonly CellMemory memory = new();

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

    /// <summary>M1, M2, a machine's number or its name in the shop file; null if the cell is blank or at fault.</summary>
    public Machine? ReadMachine(int order, Field field)
    {
        ReadOnlySpan<byte> cell = Cells[rows[order], field.Index];
        if (cell is [(byte)'M', (byte)'1' or (byte)'2'])
            return cell[1] == '1' ? Machine.M1 : Machine.M2;
        CellKind kind = Cells.KindOf(rows[order], field.Index);
        if (cell.IsEmpty && kind == CellKind.Text && !field.Column.IsRequired)
            return null;
        string text = Encoding.UTF8.GetString(cell);
        InputProblem? fault = CellValue.Unreadable(text, kind);
        if (fault is null && MachineNames.Find(text, shop) is { } machine)
            return machine;
        if (
            fault is null
            && !field.Column.IsRequired
            && (
                CellValue.IsPlaceholder(WrittenNumber.Plain(text))
                || HeaderText.KeyOf(text) is "any" or "either" or "free" or "auto"
            )
        )
        {
            return null;
        }

        Refuse(order, field, fault ?? NoMachine(text, field));
        return null;
    }

    public void Refuse(int order, Field field, InputProblem problem) =>
        findings.Add(table.Place(problem, findings.Source, rows[order], field) with { OrderIndex = order });

    private static InputProblem NoMachine(string text, Field field)
    {
        if (text == "")
            return new InputProblem(ProblemCode.Missing, "it is blank; expected M1 or M2.");
        Sentence expected = "M1 or M2";
        if (!field.Column.IsRequired)
            expected = $"M1, M2 or a blank{Hint.Aside(Setting.Column, "machine= leaves the column out")}";
        return new InputProblem(ProblemCode.BadValue, $"found {Findings.Quote(text)}; expected {expected}.");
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
