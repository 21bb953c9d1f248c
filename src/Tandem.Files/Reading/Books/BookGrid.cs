using System.Text;

namespace Tandem.Files;

/// <summary>A file's cells as text, for showing and correcting, with what reading them gave. The texts read back as the same book.</summary>
internal sealed record BookGrid
{
    /// <summary>A workbook's visible sheets; empty for other files.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>In a book with a row per operation, their names. The rows here are its orders, once each operation has its task.</summary>
    public IReadOnlyList<string> Operations { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>The header's row number, or that of the likeliest header if none was recognised; 0 in JSON.</summary>
    public int HeaderRow { get; init; }

    public IReadOnlyList<string> Headers { get; init; } = [];

    /// <summary>For each header, the order book's column that it was taken for, or null.</summary>
    public IReadOnlyList<string?> Columns { get; init; } = [];

    /// <summary>The rows below the header, all as wide as <see cref="Headers"/>, without empty rows and a totals row.</summary>
    public IReadOnlyList<GridRow> Rows { get; init; } = [];

    /// <summary>Empty when <see cref="Loaded"/> is set. <c>OrderIndex</c> and <c>ColumnIndex</c> point into <see cref="Rows"/>.</summary>
    public IReadOnlyList<InputProblem> Problems { get; init; } = [];

    /// <summary>The notices as far as reading got, so that a skipped row is mentioned even when a cell is bad.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public LoadedBook? Loaded { get; init; }

    public static BookGrid Of(Table table, int[] rows, char? separator)
    {
        (CellTable cells, Header header) = (table.Cells, table.Header);
        int width = Math.Max(cells.Width, header.Texts.Length);

        // A column with a second role is shown twice, since each column of a grid has one.
        Field[] twice = [.. header.Fields.Where(field => header.FieldAt(field.Index) != field)];
        Field?[] fields = [.. Enumerable.Range(0, width).Select(header.FieldAt), .. twice];
        int[] indexes = [.. Enumerable.Range(0, width), .. twice.Select(field => field.Index)];
        return new BookGrid
        {
            Sheet = table.Sheet,
            HeaderRow = header.Number,
            Headers = Array.ConvertAll(indexes, HeaderAt),
            Columns = Array.ConvertAll(fields, field => field?.Name),
            Rows = Array.ConvertAll(rows, row => new GridRow(
                cells.NumberOf(row),
                Array.ConvertAll(indexes, index => TextAt(row, index))
            )),
        };

        // A unit from another row joins its header.
        string HeaderAt(int index) => index < header.Texts.Length ? header.Stated(index) : "";

        // As text, a number must use the separator of the other cells, and 1.125 needs a fourth decimal not to be 1125.
        string TextAt(int row, int index)
        {
            string text = cells.Text(row, index);
            bool isNumber = cells.KindOf(row, index) is CellKind.Number or CellKind.Measure,
                staysAsItIs = fields[index] is { Column.HoldsText: true } or { NumberedDates: not null };
            if (
                staysAsItIs
                || !text.Contains('.', StringComparison.Ordinal)
                || !(isNumber || (fields[index] is not null && table.FavoursPoint && separator is null))
            )
            {
                return text;
            }

            if (separator == ',')
                return text.Replace('.', ',');
            return
                separator is null
                && WrittenNumber.Parse(text, '.') is { } number
                && WrittenNumber.Parse(text, ',') is { } grouped
                && number != grouped
                ? text + "0"
                : text;
        }
    }

    /// <summary>The table of an edited grid. Its rows are numbered from 1, empty ones included.</summary>
    public static Table ToTable(
        IReadOnlyList<string> headers,
        IEnumerable<IReadOnlyList<string?>> rows,
        Vocabulary vocabulary,
        string source
    )
    {
        var cells = new CellTable(source);
        int number = 0;
        foreach (IReadOnlyList<string?> row in rows)
        {
            foreach (string? cell in row)
                cells.Add(Encoding.UTF8.GetBytes(cell ?? ""));
            cells.EndRow(++number);
        }

        return new Table(TableFormat.Grid, cells, Header.For([.. headers.Select(header => header.Trim())], vocabulary));
    }
}

/// <summary>A row's number in its file, and its cells.</summary>
internal sealed record GridRow(int Number, IReadOnlyList<string> Cells);
