namespace Tandem.Research;

/// <summary>One method's run on one book.</summary>
/// <param name="Size">The book's size.</param>
/// <param name="Seed">The book's seed, which is also that of harmony search.</param>
/// <param name="Method">What ran.</param>
/// <param name="Seconds">Its time on the clock, recovering the plan included.</param>
/// <param name="Finished">False if a limit stopped it.</param>
/// <param name="States">The cells, nodes or trial choices that it went through.</param>
/// <param name="Value">Its plan's value.</param>
/// <param name="Optimum">The best value there is.</param>
internal sealed record Measurement(
    BookSize Size,
    long Seed,
    Method Method,
    double Seconds,
    bool Finished,
    long States,
    Rational Value,
    Rational Optimum
)
{
    /// <summary>The paper's relative percentage deviation.</summary>
    public double Deviation => Value == Optimum ? 0 : 100 * (double)((Value - Optimum) / Optimum);
}

/// <summary>One method's means over the books of one size: a cell of the paper's tables.</summary>
/// <param name="Size">The books' size.</param>
/// <param name="Method">What ran.</param>
/// <param name="Seconds">The mean time of the runs that finished, as in Table 3; null if none did.</param>
/// <param name="Unfinished">How many runs a limit stopped.</param>
/// <param name="Deviation">The mean relative percentage deviation.</param>
/// <param name="States">The mean count of states; the paper gives none.</param>
internal sealed record Summary(
    BookSize Size,
    Method Method,
    double? Seconds,
    int Unfinished,
    double? Deviation,
    double? States = null
)
{
    public static Summary Of(IReadOnlyList<Measurement> runs) =>
        new(
            runs[0].Size,
            runs[0].Method,
            runs.Where(run => run.Finished).Average(run => (double?)run.Seconds),
            runs.Count(run => !run.Finished),
            runs.Average(run => run.Deviation),
            runs.Average(run => run.States)
        );
}
