namespace Tandem.Files;

internal enum TableFormat
{
    Csv,
    Workbook,
    Json,

    /// <summary>Cells edited on the page.</summary>
    Grid,
}

/// <summary>A file's cells and its header. From here on, every format takes the same path.</summary>
internal sealed record Table(TableFormat Format, CellTable Cells, Header Header)
{
    /// <summary>A CSV file's separator.</summary>
    public char Separator { get; init; }

    /// <summary>Whether the encoding is a guess, which may be why a header is not recognised.</summary>
    public bool IsEncodingGuessed { get; init; }

    /// <summary>Whether the rows are the plan inside a quote, which ends with the quoted order.</summary>
    public bool IsQuote { get; init; }

    /// <summary>The sheet that was read.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether the format is one in which 1.234 is all but always a little over 1.</summary>
    public bool FavoursPoint => Format == TableFormat.Json || Separator == ',';

    /// <summary>The positions in <see cref="Cells"/> of the rows below the header.</summary>
    public int[] Body()
    {
        int[] rows = new int[Cells.Count - Header.FirstBodyRow];
        for (int i = 0; i < rows.Length; i++)
            rows[i] = Header.FirstBodyRow + i;
        return rows;
    }

    /// <summary>The problem, placed in a cell.</summary>
    public InputProblem Place(InputProblem problem, string source, int row, Field field) =>
        problem.At(source, Cells.NumberOf(row), field.Header) with
        {
            ColumnIndex = field.Index,
        };
}
