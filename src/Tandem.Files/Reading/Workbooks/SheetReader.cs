using ExcelDataReader;

namespace Tandem.Files;

/// <summary>Copies the cells of the sheet that a workbook's reader is on.</summary>
internal sealed class SheetReader(IExcelDataReader reader, WorkbookStyles styles, Findings findings)
{
    private const long MostCells = 100_000_000;

    /// <summary>Enough rows to find the header in.</summary>
    public CellTable Top() => Read(new SheetMarks(), null);

    public CellTable Whole(SheetMarks marks, Header header) => Read(marks, header);

    private CellTable Read(SheetMarks marks, Header? header)
    {
        var cells = new CellTable(findings.Source);
        int width = Math.Max(
            reader.FieldCount,
            marks.Faults.Keys.Select(place => place.Column + 1).DefaultIfEmpty().Max()
        );
        if (header is not null && (long)reader.RowCount * width > MostCells)
        {
            throw new InputException(
                ProblemCode.PastLimit,
                findings.Source,
                $"the sheet {Findings.Quote(reader.Name)} spans more than the limit of {Findings.Count(MostCells)} cells; delete stray cells far from the orders."
            );
        }

        KnownColumn?[] roles = [.. Enumerable.Range(0, width).Select(column => header?.FieldAt(column)?.Column)];
        ILookup<int, CellRange> mergedFrom = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        int[] mergedUntil = new int[width];
        List<int> struck = [];
        for (int row = 0; IsWanted(row) && reader.Read(); row++)
        {
            bool isStruck = false;
            for (int column = 0; column < width; column++)
            {
                if (!marks.Faults.TryGetValue((row + 1, column), out ReadCell cell))
                {
                    cell =
                        column < reader.FieldCount
                            ? WorkbookCell.Of(reader, column, styles, roles[column])
                            : ReadCell.Blank;
                }
                if (cell.Text == "" && row > 0 && row <= mergedUntil[column])
                    cell = cell with { Kind = CellKind.Merged };
                isStruck |= cell.Text != "" && column < reader.FieldCount && styles.IsStruck(reader, column);
                cells.Add(cell);
            }

            foreach (CellRange range in mergedFrom[row])
            {
                if (range.FromColumn < reader.FieldCount && !reader.IsDBNull(range.FromColumn))
                    mergedUntil[range.FromColumn] = range.ToRow;
            }

            int before = cells.Count;
            cells.EndRow(row + 1);
            if (header is null || cells.Count == before)
                continue;
            if (isStruck)
                struck.Add(row + 1);
            if ((reader.RowHeight == 0 || marks.HiddenRows.Contains(row + 1)) && findings.IsFirst("hidden rows"))
                findings.Note($"Hidden or filtered rows, such as row {row + 1}, were read like all others.");
        }

        if (struck.Count > 0)
        {
            findings.Note(
                $"Struck-through cells, in {Findings.Rows(struck)}, were read like all others. To leave an order out, give it the status cancelled."
            );
        }

        return cells;

        bool IsWanted(int row) =>
            header is not null || (cells.Count < Header.RowsSearched && row < 10 * Header.RowsSearched);
    }
}
