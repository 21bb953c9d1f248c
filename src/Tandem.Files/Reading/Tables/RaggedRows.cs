using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>In CSV, one separator too many or too few moves every later cell under the wrong header.</summary>
internal static class RaggedRows
{
    public static void Check(Table table, int[] rows, Findings findings)
    {
        if (table.Format != TableFormat.Csv || rows.Length == 0)
            return;
        CellTable cells = table.Cells;
        int width = table.Header.Texts.Length,
            named = Array.FindLastIndex(table.Header.Texts, text => text != "") + 1,
            usual = cells.WidthOf(rows[0]);

        // Some programs end every row, or only the header, with a separator.
        bool isEven = NextUneven(cells, rows, 0, usual) == rows.Length && usual >= named;
        if (isEven && usual <= width)
            return;
        for (
            int i = NextUneven(cells, rows, 0, width);
            i < rows.Length && !findings.IsFull;
            i = NextUneven(cells, rows, i + 1, width)
        )
        {
            int count = cells.WidthOf(rows[i]),
                number = cells.NumberOf(rows[i]),
                extra = width;
            while (extra < count && cells[rows[i], extra].IsEmpty)
                extra++;
            if (extra < count)
            {
                string separator = table.Separator == '\t' ? "a tab" : $"\"{table.Separator}\"";
                string message =
                    $"found {count} cells where the header has {width}, with {Findings.Quote(cells.Text(rows[i], extra))} left over; put quotes around a cell that holds {separator}, or add a header.";
                var problem = new InputProblem(ProblemCode.BadFile, message);
                findings.Add(problem.At(findings.Source, number) with { OrderIndex = i });
            }
            else if (!isEven && count != named && findings.IsFirst("ragged rows"))
            {
                findings.Note(
                    $"Row {number} has {count} cells where the header has {width}. Rows like it were read from the left; check that no value has slipped a column."
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int NextUneven(CellTable cells, int[] rows, int from, int width)
    {
        while (from < rows.Length && cells.WidthOf(rows[from]) == width)
            from++;
        return from;
    }
}
