using System.Text.Unicode;

namespace Tandem.Files;

/// <summary>Opens a plan's file, whether it is to be verified or is the previous plan.</summary>
internal static class PlanTable
{
    public static Table Open(ReadOnlyMemory<byte> bytes, LoadedBook book, Findings findings)
    {
        var options = new ReadOptions { Encoding = EncodingOf(bytes, book) };
        Vocabulary vocabulary = PlanHeaders.For(book.Machines);
        Table table = TableReader.Read(bytes, vocabulary, options, findings);
        HeaderCheck.Check(table, vocabulary, findings);
        SetAsideCarriedColumns(table, book);
        return table;
    }

    /// <summary>The encoding setting describes the book, so it applies to the plan only if that needs one.</summary>
    public static string? EncodingOf(ReadOnlyMemory<byte> bytes, LoadedBook book) =>
        book.Options.Encoding is { } encoding && !Utf8.IsValid(bytes.Span) ? encoding : null;

    public static int[] WithoutTotals(Table table, int[] rows, Findings findings)
    {
        if (rows.Length == 0 || !IsTotalsRow(table, rows[^1]))
            return rows;
        findings.Note($"Row {table.Cells.NumberOf(rows[^1])} of {findings.Source} is a totals row and was skipped.");
        return rows[..^1];
    }

    /// <summary>Checks the rows, and gives a reader for which a bare number is in <paramref name="bareUnit"/>.</summary>
    public static RowReader ReaderOf(Table table, int[] rows, LoadedBook book, TimeUnit? bareUnit, Findings findings)
    {
        if (rows.Length == 0)
        {
            throw new InputException(
                ProblemCode.Missing,
                findings.Source,
                $"there are no orders; expected {PlanHeaders.For(book.Machines).Expected}."
            );
        }

        RaggedRows.Check(table, rows, findings);
        var fit = new ColumnFit(table, book.Machines, findings);
        fit.CheckCells(rows);
        if (table.Header[PlanHeaders.Index] is { } index && NumbersRowsFromOne(table.Cells, rows, index))
            fit.SetAside(index, "it numbers the rows from 1, and an index is a position in the book from 0");
        return new RowReader(table, rows, Values(table, rows, book, bareUnit), book.Machines, findings);
    }

    public static bool IsNumber(ReadOnlySpan<byte> cell, int number) =>
        PlainNumber.TryParse(cell, out long digits, out long scale, out _) && digits == number * scale;

    /// <summary>
    /// A written plan ends with the book's other columns, which may be called "index" or "completion". Where the plan has
    /// such a column of its own, the book's is marked.
    /// </summary>
    private static void SetAsideCarriedColumns(Table table, LoadedBook book)
    {
        if (table.Format == TableFormat.Json)
            return;
        Header header = table.Header;
        HashSet<string> keys = [.. header.Texts.Select(HeaderText.KeyOf)];
        HashSet<string> unmarked =
        [
            .. book
                .OtherColumns.Select(column => column.Header)
                .Where(text => !keys.Contains(HeaderText.KeyOf(PlanHeaders.BookMark + text))),
        ];
        foreach (
            Field field in header.Fields.FindAll(field => field.Column.IsAddition && unmarked.Contains(field.Header))
        )
        {
            header.SetAside(field);
        }
    }

    private static bool NumbersRowsFromOne(CellTable cells, int[] rows, Field field) =>
        Enumerable.Range(0, rows.Length).All(place => IsNumber(cells[rows[place], field.Index], place + 1));

    private static bool IsTotalsRow(Table table, int row) =>
        table.Cells[row, table.Header[Columns.Machine]!.Index].IsEmpty
        && Array.Exists(table.Cells.Texts(row, table.Cells.WidthOf(row)), SummaryWords.MentionsTotal);

    private static ValueReader Values(Table table, int[] rows, LoadedBook book, TimeUnit? bareUnit)
    {
        var notation = new Notation();
        foreach (Field field in table.Header.Fields)
            notation.Survey(table.Cells, rows, field);
        if (table.FavoursPoint)
            notation.SetSeparator('.', "the file's format");
        notation.FallBackOn(book.Values.Notation);

        // A time such as 1/128 is exact in seven decimals, while those of 0.30000000000000004 are noise.
        return new ValueReader(notation, book.Unit, bareUnit, book.Clock)
        {
            ExactSteps = (Int128)book.Book.Steps.StepsPerUnit * (book.Unit?.Seconds() ?? 1),
        };
    }
}
