namespace Tandem.Files;

/// <summary>A file's cells as text, for showing and correcting, with what reading them gave.</summary>
internal sealed record BookGrid
{
    /// <summary>A workbook's visible sheets; empty for other files.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>The header's row number, or that of the likeliest header if none was recognised; 0 in JSON.</summary>
    public int HeaderRow { get; init; }

    public IReadOnlyList<string> Headers { get; init; } = [];

    /// <summary>For each header, the order book's column that it was taken for, or null.</summary>
    public IReadOnlyList<string?> Columns { get; init; } = [];

    /// <summary>The rows below the header, as wide as it is, without empty rows and a totals row.</summary>
    public IReadOnlyList<GridRow> Rows { get; init; } = [];

    /// <summary>Empty when <see cref="Loaded"/> is set. <c>OrderIndex</c> and <c>ColumnIndex</c> point into <see cref="Rows"/>.</summary>
    public IReadOnlyList<InputProblem> Problems { get; init; } = [];

    public LoadedBook? Loaded { get; init; }
}

/// <summary>A row's number in its file, and its cells.</summary>
internal sealed record GridRow(int Number, IReadOnlyList<string> Cells);
