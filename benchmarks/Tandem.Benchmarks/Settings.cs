namespace Tandem.Benchmarks;

/// <summary>What the command line asks of the suites.</summary>
/// <param name="Only">Texts that a book's name must all contain.</param>
/// <param name="Seeds">How many books to make of each kind, if not the suite's own number.</param>
/// <param name="TimeLimit">For each solver and book.</param>
/// <param name="PeerFile">Where CP-SAT's results are kept.</param>
/// <param name="ReusesPeer">Whether to read those results in place of running CP-SAT.</param>
internal sealed record Settings(string[] Only, int? Seeds, TimeSpan TimeLimit, string PeerFile, bool ReusesPeer)
{
    /// <summary>The library of an earlier build to compare with, if any.</summary>
    public Library.Baseline? BaselineLibrary { get; init; }

    /// <summary>That build's command line.</summary>
    public Tool? BaselineTool { get; init; }

    /// <summary>The native executable, if any.</summary>
    public Tool? NativeTool { get; init; }

    public bool Selects(string name) => Only.All(text => name.Contains(text, StringComparison.Ordinal));

    /// <summary>The selected books of each kind, for a suite that runs Tandem alone.</summary>
    public IEnumerable<WorkshopCase> SeedsOf(IEnumerable<WorkshopCase> kinds) =>
        kinds
            .SelectMany(kind => Enumerable.Range(1, Seeds ?? 3).Select(seed => kind with { Seed = seed }))
            .Where(workshop => Selects(workshop.Name));

    /// <summary>Hands over the selected books of one kind at a time, which make one row of a table.</summary>
    public void ForEachKind(IEnumerable<TwoMachineCase> kinds, int usualSeeds, Action<TwoMachineCase[]> row)
    {
        foreach (TwoMachineCase kind in kinds)
        {
            TwoMachineCase[] books =
            [
                .. Enumerable
                    .Range(1, Seeds ?? usualSeeds)
                    .Select(seed => kind with { Seed = seed })
                    .Where(book => Selects(book.Name)),
            ];
            if (books.Length > 0)
                Answers.CheckRow(kind.Question, () => row(books));
        }
    }
}
