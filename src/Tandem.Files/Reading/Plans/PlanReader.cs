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
        Table table = TableReader.Read(bytes, PlanHeaders.Vocabulary, options, findings);
        HeaderCheck.Check(table, PlanHeaders.Vocabulary, findings);
        int[] rows = Lines(table, book.Book.Count, findings);
        if (rows.Length == 0)
        {
            throw new InputException(
                ProblemCode.Missing,
                source,
                $"there are no orders; expected {PlanHeaders.Vocabulary.Expected}."
            );
        }
        RaggedRows.Check(table, rows, findings);
        var reader = new RowReader(table, rows, Values(table, rows, book), book.Options.Shop, findings);
        PlanTime[] times = Array.ConvertAll(
            [PlanHeaders.RoughingStart, PlanHeaders.RoughingEnd, PlanHeaders.FinishingStart, PlanHeaders.FinishingEnd],
            name => new PlanTime(reader, table.Header[name], table.Header[name + PlanHeaders.OnClock])
        );
        (Field? label, Field machine) = (table.Header[Columns.Order.Name], table.Header[Columns.Machine.Name]!);
        var orders = new ProposedOrder[rows.Length];
        for (int i = 0; i < rows.Length && !findings.IsFull; i++)
        {
            orders[i] = new ProposedOrder(reader.ReadMachine(i, machine) ?? default)
            {
                Label = label is null
                    ? null
                    : Label(table.Cells.Text(rows[i], label.Index), i < book.Book.Count ? book.Book.LabelOf(i) : null),
                RoughingStart = times[0].Read(i),
                RoughingEnd = times[1].Read(i),
                FinishingStart = times[2].Read(i),
                FinishingEnd = times[3].Read(i),
            };
        }

        findings.ThrowIfAny();
        NoteUncheckedColumns(table, findings);
        return new LoadedPlan(orders, table.Cells.NumbersOf(rows), findings.Notices);
    }

    private static int[] Lines(Table table, int orders, Findings findings)
    {
        int[] rows = table.Body();
        if (rows.Length != orders + 1 || !(table.IsQuote || IsTotalsRow(table, rows[^1])))
            return rows;
        findings.Note(
            table.IsQuote
                ? $"{findings.Source} is a quote, and its new last order is not in the book, so only the others were checked. Add it to the book to check it too."
                : $"Row {table.Cells.NumberOf(rows[^1])} of {findings.Source} is a totals row and was skipped."
        );
        return rows[..^1];
    }

    private static bool IsTotalsRow(Table table, int row) =>
        table.Cells[row, table.Header[Columns.Machine.Name]!.Index].IsEmpty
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

    // A label may come back guarded against being run as a formula, or with the characters that a workbook cannot hold left out.
    private static string? Label(string text, string? expected)
    {
        if (text == expected || expected is null)
            return text == "" ? null : text;
        string printable = Printable(expected),
            found = Printable(text);
        return found == printable || (found.StartsWith('\'') && Printable(found[1..]) == printable) ? expected
            : text == "" ? null
            : text;

        static string Printable(string label) =>
            string.Concat(
                    Accents
                        .Joined(label)
                        .Where(letter => !char.IsControl(letter) && letter < '\uFFFD')
                        .Select(WrittenNumber.Narrow)
                )
                .Trim();
    }

    // A plan that passes only because its times were not recognised must not pass in silence.
    private static void NoteUncheckedColumns(Table table, Findings findings)
    {
        Header header = table.Header;
        if (header.Fields.Count(field => field.Column.IsTime) >= 4)
            return;
        string[] unread =
        [
            .. header.Texts.Where((text, index) => text != "" && !header.Fields.Exists(field => field.Index == index)),
        ];
        if (unread.Length == 0)
            return;
        findings.Note(
            $"Columns of {findings.Source} that were not checked: {Findings.List(unread)}. A plan's times are roughing_start, roughing_end, finishing_start and finishing_end."
        );
    }
}
