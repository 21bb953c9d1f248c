namespace Tandem.Files;

/// <summary>The plan that a new one is to stay close to.</summary>
/// <param name="Source">Its file's name.</param>
/// <param name="Orders">Its lines, with their times in the new book's unit and from the new time 0.</param>
internal sealed record LoadedPrevious(string Source, IReadOnlyList<ProposedOrder> Orders)
{
    /// <summary>Whether it has times that are known on the clock.</summary>
    public bool IsDated { get; init; }

    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>When its first work begins; null if it has no times.</summary>
    public Rational? Begins =>
        Orders
            .SelectMany(line =>
                new[] { line.RoughingSetupStart, line.RoughingStart, line.FinishingSetupStart, line.FinishingStart }
            )
            .Min();

    /// <summary>Whether its lines can be matched to the book only by their position.</summary>
    public bool HasNoLabels => Orders.All(line => line.Label is null);
}

/// <summary>Reads a plan that was made for an earlier state of the book, and perhaps of the shop.</summary>
internal static class PreviousPlanReader
{
    /// <exception cref="InputException">The file is not a readable plan.</exception>
    public static LoadedPrevious Read(ReadOnlyMemory<byte> bytes, string source, LoadedBook book)
    {
        var findings = new Findings(source);
        Table table = PlanTable.Open(bytes, book, findings);
        int[] rows = PlanTable.WithoutTotals(table, table.Body(), findings);
        PlanFrame frame = table.Format == TableFormat.Json ? PlanFrame.OfJson(bytes, source, book) : default;

        RowReader reader = PlanTable.ReaderOf(table, rows, book, frame.Unit ?? book.Unit, findings);
        var times = new PreviousTimes(reader, table.Header, frame);
        var machines = new FormerMachines(reader, book.Machines);
        ProposedOrder[] lines = new PlanLines(reader, table.Header, book, times.Under, machines.At).ReadAll();
        times.NoteIfUnused();
        lines = [.. lines.Select(new PreviousProgress(reader, table.Header).AddTo)];

        var previous = new LoadedPrevious(source, lines) { IsDated = times.IsDated, Notices = findings.Notices };
        if (previous.HasNoLabels && lines.Length != book.Book.Count)
        {
            findings.Note(
                $"{source} does not name its {Findings.Count(lines.Length)} orders, so they were matched to the book's {Findings.Count(book.Book.Count)} by position."
            );
        }

        return previous;
    }
}
