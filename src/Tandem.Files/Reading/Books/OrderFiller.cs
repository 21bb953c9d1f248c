using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Files;

/// <summary>Fills an order book's columns from its rows, in the file's sequence and without an object per order.</summary>
internal sealed class OrderFiller
{
    private readonly RowReader reader;
    private readonly OrderProgress progress;
    private readonly OrderColumns columns;
    private readonly NumberFiller[] numbers;
    private readonly List<(Pieces Parts, GrowingColumn Column)> pieces = [];
    private readonly Field[] machines;
    private readonly Field? label;
    private readonly Field? family;
    private readonly Field? remaining;
    private readonly bool hasSetups;

    private OrderFiller(RowReader reader, Header header, OrderProgress progress)
    {
        this.reader = reader;
        this.progress = progress;
        remaining = header[Columns.Remaining];
        columns = new OrderColumns(reader.Rows.Length);
        List<Field> numbered = header.Fields.FindAll(field =>
            field.Column is { Definition.Get: not null, HoldsText: false } && field != remaining
        );
        foreach (Column task in (Column[])[Columns.Roughing, Columns.Finishing])
        {
            if (Pieces.Of(header, task) is not { Each: not null } parts)
                continue;
            pieces.Add((parts, columns[task]));
            numbered.RemoveAll(field => field.Name == task.Name);
        }

        numbers = [.. numbered.ConvertAll(field => new NumberFiller(reader, field, columns[field.Column.Definition]))];
        machines = [.. header.Fields.FindAll(field => field.Column.HoldsMachines)];
        label = header[Columns.Order];
        family = header[Columns.Family];
        hasSetups = (header[Columns.RoughingSetup] ?? header[Columns.FinishingSetup]) is not null;
    }

    /// <summary>An order that is left out keeps its position, with blank cells.</summary>
    public static OrderColumns Fill(RowReader reader, Header header, OrderProgress progress) =>
        new OrderFiller(reader, header, progress).Fill();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private OrderColumns Fill()
    {
        CellTable cells = reader.Cells;
        int[] rows = reader.Rows;
        CollectionsMarshal.SetCount(columns.Labels, rows.Length);
        if (label is not null)
            columns.LabelCells = cells.ColumnOf(rows, label.Index);
        for (int order = 0; order < rows.Length && !reader.Findings.IsFull; order++)
        {
            if (progress[order] is { } status)
            {
                if (progress.IsLeftOut(order))
                    continue;
                columns[Columns.Status].Set(order, (int)status, 1);
            }

            if (remaining is not null)
                AddRemaining(order, remaining);
            foreach (NumberFiller number in numbers)
                number.Add(cells, rows[order], order);
            if (pieces.Count > 0)
                AddPieces(order);
            foreach (Field field in machines)
                AddMachines(order, field);
            if (family is not null)
                AddFamily(order, family);
            if (label is null)
                continue;
            if (cells.KindOf(rows[order], label.Index) is (CellKind.Formula or CellKind.Nested) and var kind)
                reader.Refuse(order, label, CellValue.Unreadable(cells.Text(rows[order], label.Index), kind)!);
        }

        return columns;
    }

    private void AddPieces(int order)
    {
        foreach ((Pieces parts, GrowingColumn column) in pieces)
        {
            if (parts.Read(reader, order) is { } duration)
                column.Set(order, duration);
        }
    }

    private void AddRemaining(int order, Field field)
    {
        int row = reader.Rows[order];
        if (progress.IsUnderWay(order))
        {
            if (reader.Read(order, field).Number is { } time)
                columns[Columns.Remaining].Set(order, time);
        }
        else if (!reader.Cells[row, field.Index].IsEmpty && reader.Findings.IsFirst("idle remaining"))
        {
            reader.Findings.Note(
                $"{Findings.Quote(field.Header)} counts only for an order that is roughing, roughed or finishing, so it was not used in rows such as {reader.Cells.NumberOf(row)}."
            );
        }
    }

    private void AddMachines(int order, Field field)
    {
        MachineSet allowed = reader.ReadAllowedMachines(order, field);
        if (allowed.Count > 0)
            columns.SetMachines(field.Column.Definition, order, allowed);
    }

    private void AddFamily(int order, Field field)
    {
        int row = reader.Rows[order];
        string text = reader.Cells.Text(row, field.Index);
        if (CellValue.Unreadable(text, reader.Cells.KindOf(row, field.Index)) is { } fault)
        {
            // Without setups a family changes nothing, so a broken one need not stop the plan.
            if (hasSetups)
                reader.Refuse(order, field, fault);
        }
        else if (!CellValue.IsPlaceholder(text))
        {
            columns.SetFamily(order, text);
        }
    }

    /// <summary>Fills one column of numbers, and takes a short cut for the plain ones.</summary>
    private sealed class NumberFiller
    {
        private const long Millionths = 1_000_000;

        private readonly RowReader reader;
        private readonly Field field;
        private readonly GrowingColumn column;
        private readonly char separator;

        // A plain number is multiplied by this fraction. A denominator of 0 closes the short cut.
        private readonly long numerator;
        private readonly long denominator;

        // The seconds in the unit that the cells are written in; 0 if they have none.
        private readonly long seconds;

        public NumberFiller(RowReader reader, Field field, GrowingColumn column)
        {
            this.reader = reader;
            this.field = field;
            this.column = column;
            separator = reader.Values.Notation.Separator ?? '\0';
            seconds = field.Column.IsTime ? (field.Unit ?? reader.Values.BareUnit)?.Seconds() ?? 0 : 0;
            if (field.HasPlainNumbers && reader.Values.ScaleOf(field) is { } scale)
            {
                numerator = (long)scale.Numerator;
                denominator = (long)scale.Denominator;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(CellTable cells, int row, int order)
        {
            ReadOnlySpan<byte> cell = cells[row, field.Index];
            if (
                denominator != 0
                && PlainNumber.TryParse(cell, out long digits, out long scale, out char mark)
                && (mark == 0 || mark == separator || cells.KindOf(row, field.Index) == CellKind.Number)
                && !(scale == Millionths && IsNearlyWholeSeconds(digits))
            )
            {
                column.Set(order, digits * numerator, scale * denominator);
            }
            else
            {
                AddAnyOther(cell.IsEmpty && cells.KindOf(row, field.Index) == CellKind.Text, order);
            }
        }

        // The value reader restores such a second.
        private bool IsNearlyWholeSeconds(long millionths)
        {
            long past = millionths % Millionths * seconds % Millionths;
            return seconds > 0 && 2 * Math.Min(past, Millionths - past) <= seconds;
        }

        private void AddAnyOther(bool isBlank, int order)
        {
            if ((!isBlank || field.Column.IsRequired) && reader.Read(order, field).Number is { } number)
                column.Set(order, number);
        }
    }
}
