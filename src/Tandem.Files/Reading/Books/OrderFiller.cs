using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Tandem.Files;

/// <summary>Fills an order book's columns from its rows, in the file's sequence and without an object per order.</summary>
internal static class OrderFiller
{
    public static OrderColumns Fill(RowReader reader, Header header)
    {
        var columns = new OrderColumns(reader.Rows.Length);
        List<NumberFiller> numbers = [];
        foreach (Column column in Columns.All.Where(column => column.Get is not null))
        {
            if (header[column.Name] is { } field)
                numbers.Add(new NumberFiller(reader, field, columns[column]));
        }

        CollectionsMarshal.SetCount(columns.Labels, reader.Rows.Length);
        Fill(reader, columns, [.. numbers], header[Columns.Order.Name], header[Columns.Machine.Name]);
        return columns;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(
        RowReader reader,
        OrderColumns columns,
        NumberFiller[] numbers,
        Field? label,
        Field? machine
    )
    {
        (CellTable cells, int[] rows) = (reader.Cells, reader.Rows);
        Span<string?> labels = CollectionsMarshal.AsSpan(columns.Labels);
        for (int order = 0; order < rows.Length && !reader.Findings.IsFull; order++)
        {
            foreach (NumberFiller number in numbers)
                number.Add(cells, rows[order], order);
            if (machine is not null && reader.ReadMachine(order, machine) is { } pin)
                columns.SetMachines(Columns.Machine, order, MachineSet.Of(pin));
            if (label is null)
                continue;
            ReadOnlySpan<byte> text = cells[rows[order], label.Index];
            if (!text.IsEmpty)
                labels[order] = Encoding.UTF8.GetString(text);
            if (cells.KindOf(rows[order], label.Index) is (CellKind.Formula or CellKind.Nested) and var kind)
                reader.Refuse(order, label, CellValue.Unreadable(labels[order]!, kind)!);
        }
    }

    private sealed class NumberFiller
    {
        private readonly RowReader reader;
        private readonly Field field;
        private readonly GrowingColumn column;
        private readonly long times,
            over;
        private readonly char separator;

        public NumberFiller(RowReader reader, Field field, GrowingColumn column)
        {
            (this.reader, this.field, this.column, separator) = (
                reader,
                field,
                column,
                reader.Values.Notation.Separator ?? '\0'
            );
            if (!field.HasCompactDates && reader.Values.ScaleOf(field) is { } scale)
                (times, over) = ((long)scale.Numerator, (long)scale.Denominator);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(CellTable cells, int row, int order)
        {
            ReadOnlySpan<byte> cell = cells[row, field.Index];
            if (
                over != 0
                && PlainNumber.TryParse(cell, out long digits, out long scale, out char mark)
                && (mark == 0 || mark == separator || cells.KindOf(row, field.Index) == CellKind.Number)
            )
            {
                column.Set(order, digits * times, scale * over);
            }
            else
            {
                AddAnyOther(cell.IsEmpty && cells.KindOf(row, field.Index) == CellKind.Text, order);
            }
        }

        private void AddAnyOther(bool isBlank, int order)
        {
            if ((!isBlank || field.Column.IsRequired) && reader.Read(order, field).Number is { } number)
                column.Set(order, number);
        }
    }
}
