namespace Tandem.Files;

/// <summary>Adds to a table the columns that the user gives one value for every order.</summary>
internal sealed class ConstantColumns(ValueReader values, MachineList machines, Findings findings)
{
    /// <summary>The table with those of the columns that have a constant; null if none has.</summary>
    public Table? AddedTo(Table table, int[] rows, IEnumerable<KnownColumn> known)
    {
        List<KnownColumn> constants = [.. known.Where(column => column.Constant is not null)];
        if (constants.Count == 0)
            return null;
        List<MadeColumn> columns = MadeColumn.Copies(table, rows);
        foreach (KnownColumn column in constants)
        {
            var field = new Field(column, 0, column.Name);
            ReadCell cell = Checked(column.Constant!, field);
            columns = columns.ConvertAll(made =>
                made with
                {
                    Fields = made.Fields.FindAll(other => other.Name != column.Name),
                }
            );
            columns.Add(new MadeColumn(column.Name, [field], _ => cell));
        }

        return MadeColumn.ToTable(columns, table, rows, findings.Source);
    }

    // A bad value is one fault in the setting, and not one in every row.
    private ReadCell Checked(string text, Field field)
    {
        if (field.Column.HoldsMachines)
            machines.Parse(Setting.Set, text, field.Column);
        if (field.Column.HoldsText)
            return new ReadCell(text);

        // A setting is typed with a decimal point, whatever the file uses.
        bool hasPoint =
            WrittenNumber.Parse(text, '.') is not null
            && text.All(letter => char.IsAsciiDigit(letter) || letter == '.');
        var cell = new ReadCell(text, hasPoint ? CellKind.Number : CellKind.Text);
        return values.Read(text, cell.Kind, field).Fault is { } fault
            ? throw new InputException(fault with { InSetting = Setting.Set })
            : cell;
    }
}
