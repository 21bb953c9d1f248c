using System.Runtime.CompilerServices;
using System.Text;

namespace Tandem.Files;

/// <summary>Paged reports and joined files have their header again among the orders.</summary>
internal static class RepeatedHeaders
{
    public static int[] Without(Table table, int[] rows, Findings findings)
    {
        if (table.Format == TableFormat.Json || table.Header.Work.Count == 0)
            return rows;
        (CellTable cells, Header header) = (table.Cells, table.Header);
        int column = header.Work[0].Index;
        List<int> repeats = RowsWith(cells, rows, column, Encoding.UTF8.GetBytes(header.Texts[column]));

        // A mapped column may have a blank header, or a number for one, which an order's cells could equal.
        repeats.RemoveAll(row =>
            !header.Texts[column].Any(char.IsLetter)
            || !header.Fields.TrueForAll(field => cells.Text(row, field.Index) == header.Texts[field.Index])
        );
        if (repeats.Count == 0)
            return rows;
        findings.Note($"Row {cells.NumberOf(repeats[0])} repeats the header and was skipped, like all such rows.");
        return [.. rows.Except(repeats)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> RowsWith(CellTable cells, int[] rows, int column, byte[] text)
    {
        List<int> found = [];
        foreach (int row in rows)
        {
            if (cells[row, column].SequenceEqual(text))
                found.Add(row);
        }

        return found;
    }
}
