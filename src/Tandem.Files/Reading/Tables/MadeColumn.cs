namespace Tandem.Files;

/// <summary>A column of a table that the reader makes out of the file's.</summary>
/// <param name="Header">Its header.</param>
/// <param name="Fields">The known columns that it holds. Their positions are set when the table is made.</param>
/// <param name="CellAt">Its cell in a row of the new table.</param>
internal sealed record MadeColumn(string Header, List<Field> Fields, Func<int, ReadCell> CellAt)
{
    /// <summary>The unit or the like that another row of the file gives it.</summary>
    public string Measure { get; init; } = "";

    /// <summary>The file's columns as they are, with just these rows.</summary>
    public static List<MadeColumn> Copies(Table table, int[] rows)
    {
        Header header = table.Header;
        return
        [
            .. Enumerable
                .Range(0, Math.Max(table.Cells.Width, header.Texts.Length))
                .Select(index => new MadeColumn(
                    header.Texts.ElementAtOrDefault(index) ?? "",
                    header.Fields.FindAll(field => field.Index == index),
                    row => table.Cells.CellAt(rows[row], index)
                )
                {
                    Measure = header.Measures.ElementAtOrDefault(index) ?? "",
                }),
        ];
    }

    /// <summary>A table of these columns, whose rows have the numbers that <paramref name="rows"/> have in the file.</summary>
    public static Table ToTable(List<MadeColumn> columns, Table origin, int[] rows, string source)
    {
        var cells = new CellTable(source);
        for (int row = 0; row < rows.Length; row++)
        {
            foreach (MadeColumn column in columns)
                cells.Add(column.CellAt(row));
            cells.EndRow(origin.Cells.NumberOf(rows[row]), keepIfEmpty: true);
        }

        string[] texts = [.. columns.Select(column => column.Header)];
        string[] measures = [.. columns.Select(column => column.Measure)];
        List<Field> fields =
        [
            .. columns.SelectMany((column, index) => column.Fields.Select(field => field with { Index = index })),
        ];
        return origin with
        {
            Cells = cells,
            Header = new Header(texts, measures, fields) { Number = origin.Header.Number },
        };
    }
}
