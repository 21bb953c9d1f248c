using System.Text.Unicode;

namespace Tandem.Files;

/// <summary>A plan to be verified, in its file's sequence.</summary>
/// <param name="Orders">The plan's lines.</param>
/// <param name="Rows">The file's row for each line.</param>
/// <param name="Notices">What the user should know about how the file was read.</param>
internal sealed record LoadedPlan(
    IReadOnlyList<ProposedOrder> Orders,
    IReadOnlyList<int> Rows,
    IReadOnlyList<Notice> Notices
);

/// <summary>
/// Reads a plan from anywhere, in the unit and on the clock of its order book. The options describe the book, so for
/// the plan they only settle what its own cells leave open.
/// </summary>
internal static class PlanReader
{
    /// <exception cref="InputException">The file is not a readable plan.</exception>
    public static LoadedPlan Read(ReadOnlyMemory<byte> bytes, string source, LoadedBook book)
    {
        var findings = new Findings(source);
        var options = new ReadOptions
        {
            Encoding = book.Options.Encoding is { } encoding && !Utf8.IsValid(bytes.Span) ? encoding : null,
        };
        Vocabulary vocabulary = PlanHeaders.For(book.Machines);
        Table table = TableReader.Read(bytes, vocabulary, options, findings);
        HeaderCheck.Check(table, vocabulary, findings);
        SetAsideCarriedColumns(table, book);
        int[] rows = Lines(table, book.Book.Count, findings);
        if (rows.Length == 0)
        {
            throw new InputException(
                ProblemCode.Missing,
                source,
                $"there are no orders; expected {vocabulary.Expected}."
            );
        }
        RaggedRows.Check(table, rows, findings);
        var fit = new ColumnFit(table, book.Machines, findings);
        fit.CheckCells(rows);
        if (table.Header[PlanHeaders.Index] is { } index && NumbersRowsFromOne(table.Cells, rows, index))
            fit.SetAside(index, "it numbers the rows from 1, and an index is a position in the book from 0");

        var reader = new RowReader(table, rows, Values(table, rows, book), book.Machines, findings);
        var lines = new PlanLines(reader, table.Header, book);
        var orders = new ProposedOrder[rows.Length];
        for (int place = 0; place < rows.Length && !findings.IsFull; place++)
            orders[place] = lines.Read(place);

        findings.ThrowIfAny();
        NoteUncheckedColumns(table, findings);
        if (table.Header[Columns.FinishingMachine] is null && book.Machines.CountOf(MachineRole.Finishing) > 1)
            findings.Note($"{source} has no finishing_machine column, so every order was taken to be finished on M2.");
        return new LoadedPlan(orders, table.Cells.NumbersOf(rows), findings.Notices);
    }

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

    private static bool IsNumber(ReadOnlySpan<byte> cell, int number) =>
        PlainNumber.TryParse(cell, out long digits, out long scale, out _) && digits == number * scale;

    private static int[] Lines(Table table, int orders, Findings findings)
    {
        int[] rows = table.Body();
        if (rows.Length != orders + 1)
            return rows;
        if (table.IsQuote)
        {
            RefuseRushQuote(table, rows[^1], orders, findings.Source);
            findings.Note(
                $"{findings.Source} is a quote, and its new last order is not in the book, so only the others were checked. Add it to the book to check it too."
            );
            return rows[..^1];
        }

        if (!IsTotalsRow(table, rows[^1]))
            return rows;
        findings.Note($"Row {table.Cells.NumberOf(rows[^1])} of {findings.Source} is a totals row and was skipped.");
        return rows[..^1];
    }

    // The setups and completions of the orders that follow a rush order depend on it.
    private static void RefuseRushQuote(Table table, int lastRow, int orders, string source)
    {
        if (table.Header[PlanHeaders.Index] is not { } index || IsNumber(table.Cells[lastRow, index.Index], orders))
            return;
        throw new InputException(
            ProblemCode.Missing,
            source,
            "this is a quote whose new order goes ahead of others; add that order to the end of the book to check the plan."
        );
    }

    private static bool IsTotalsRow(Table table, int row) =>
        table.Cells[row, table.Header[Columns.Machine]!.Index].IsEmpty
        && Array.Exists(table.Cells.Texts(row, table.Cells.WidthOf(row)), SummaryWords.MentionsTotal);

    private static ValueReader Values(Table table, int[] rows, LoadedBook book)
    {
        var notation = new Notation();
        foreach (Field field in table.Header.Fields)
            notation.Survey(table.Cells, rows, field);
        if (table.FavoursPoint)
            notation.SetSeparator('.', "the file's format");
        notation.FallBackOn(book.Values.Notation);

        // A time such as 1/128 is exact in seven decimals, while those of 0.30000000000000004 are noise.
        return new ValueReader(notation, book.Unit, book.Unit, book.Clock)
        {
            ExactSteps = (Int128)book.Book.Steps.StepsPerUnit * (book.Unit?.Seconds() ?? 1),
        };
    }

    // A plan that passes only because its times were not recognised must not pass in silence.
    private static void NoteUncheckedColumns(Table table, Findings findings)
    {
        Header header = table.Header;
        if (header.Fields.Count(field => field.Column is { IsTime: true, IsAddition: false }) >= 4)
            return;
        string[] unread = [.. header.Texts.Where((text, index) => text != "" && header.IsUnknown(index))];
        if (unread.Length == 0)
            return;
        findings.Note(
            $"Columns of {findings.Source} that were not checked: {Findings.List(unread)}. A plan's times are roughing_start, roughing_end, finishing_start and finishing_end."
        );
    }
}
