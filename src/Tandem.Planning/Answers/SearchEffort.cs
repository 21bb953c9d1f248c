namespace Tandem.Planning;

/// <summary>The work that a search did, for front ends, which do not see the library's own statistics.</summary>
internal sealed record SearchEffort(
    IReadOnlyList<string> Methods,
    int VectorBits,
    int Passes,
    long States,
    long PeakBytes
)
{
    public static SearchEffort Of(Solution solution)
    {
        SearchStatistics search = solution.Statistics;
        return new SearchEffort(search.Methods, search.VectorBits, search.Passes, search.States, search.PeakBytes);
    }
}
