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
        foreach (NumberColumn column in (NumberColumn[])[.. columns.Times, columns.Weight])
        {
            if (header[column.Name] is { } field)
                numbers.Add(new NumberFiller(reader, field, column));
        }

        CollectionsMarshal.SetCount(columns.Labels, reader.Rows.Length);
        Fill(reader, columns, [.. numbers], header[Columns.Order], header[Columns.Machine]);
        return columns;
    }

    /// <summary>Puts the order at <c>sequence[i]</c> in position i. A blank label stays the order's position in the file.</summary>
    public static void Rearrange(OrderColumns columns, int[] sequence)
    {
        foreach (NumberColumn column in (NumberColumn[])[.. columns.Times, columns.Weight])
            column.Rearrange(sequence);
        string?[] labels = [.. columns.Labels];
        Machine?[] pins = [.. columns.Pins];
        for (int i = 0; i < sequence.Length; i++)
        {
            columns.Labels[i] = labels[sequence[i]] ?? $"{sequence[i] + 1}";
            if (pins.Length > 0)
                columns.Pins[i] = pins[sequence[i]];
        }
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
            if (machine is not null)
                columns.Pins.Add(reader.ReadMachine(order, machine));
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
        private readonly NumberColumn column;
        private readonly long times,
            over;
        private readonly char separator;

        public NumberFiller(RowReader reader, Field field, NumberColumn column)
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
                column.Add(digits * times, scale * over);
            }
            else
            {
                AddAnyOther(cell.IsEmpty && cells.KindOf(row, field.Index) == CellKind.Text, order);
            }
        }

        private void AddAnyOther(bool isBlank, int order) =>
            column.Add(isBlank && !field.Column.IsRequired ? null : reader.Read(order, field).Number);
    }
}
