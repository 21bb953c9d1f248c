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
        Table table = PlanTable.Open(bytes, book, findings);
        int[] rows = Lines(table, book.Book.Count, findings);
        RowReader reader = PlanTable.ReaderOf(table, rows, book, book.Unit, findings);
        var lines = new PlanLines(
            reader,
            table.Header,
            book,
            name => new PlanTime(reader, table.Header, name).Read,
            reader.ReadMachine
        );
        ProposedOrder[] orders = lines.ReadAll();
        NoteUncheckedColumns(table, findings);
        if (table.Header[Columns.FinishingMachine] is null && book.Machines.CountOf(MachineRole.Finishing) > 1)
            findings.Note($"{source} has no finishing_machine column, so every order was taken to be finished on M2.");
        return new LoadedPlan(orders, table.Cells.NumbersOf(rows), findings.Notices);
    }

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

        return PlanTable.WithoutTotals(table, rows, findings);
    }

    // The setups and completions of the orders that follow a rush order depend on it.
    private static void RefuseRushQuote(Table table, int lastRow, int orders, string source)
    {
        if (
            table.Header[PlanHeaders.Index] is not { } index
            || PlanTable.IsNumber(table.Cells[lastRow, index.Index], orders)
        )
        {
            return;
        }
        throw new InputException(
            ProblemCode.Missing,
            source,
            "this is a quote whose new order goes ahead of others; add that order to the end of the book to check the plan."
        );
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
