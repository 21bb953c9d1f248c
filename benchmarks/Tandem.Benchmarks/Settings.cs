namespace Tandem.Benchmarks;

/// <summary>What the command line asks of the workshop's and overtaking's suites.</summary>
/// <param name="Only">Texts that a book's name must all contain.</param>
/// <param name="Seeds">How many books to make of each kind, if not the suite's own number.</param>
/// <param name="TimeLimit">For each solver and book.</param>
/// <param name="PeerFile">Where CP-SAT's results are kept.</param>
/// <param name="ReusesPeer">Whether to read those results in place of running CP-SAT.</param>
internal sealed record Settings(string[] Only, int? Seeds, TimeSpan TimeLimit, string PeerFile, bool ReusesPeer)
{
    public bool Selects(WorkshopCase workshop) =>
        Only.All(text => workshop.Name.Contains(text, StringComparison.Ordinal));

    /// <summary>The selected books of each kind, for a suite that runs Tandem alone.</summary>
    public IEnumerable<WorkshopCase> SeedsOf(IEnumerable<WorkshopCase> kinds) =>
        kinds
            .SelectMany(kind => Enumerable.Range(1, Seeds ?? 3).Select(seed => kind with { Seed = seed }))
            .Where(Selects);
}
