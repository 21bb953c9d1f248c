namespace Tandem.Research.Tests;

/// <summary>The verdicts follow the measurements, which these tests make up.</summary>
public class ConclusionsTests
{
    [Fact]
    public void The_papers_own_numbers_reproduce_all_its_findings()
    {
        StudyResults results = MadeUp([Study.Full.Growth, Study.Full.Comparison], (size, method) =>
            Published.Of(size, method) ?? new Summary(size, method, 1, 0, 0)
        );
        Assert.Equal(
            [.. Enumerable.Repeat(Conclusions.Holds, 6), Conclusions.Added],
            Conclusions.Of(results).Select(finding => finding.Verdict)
        );
    }

    [Fact]
    public void Opposite_numbers_reproduce_none()
    {
        // DP(C) is cubic and slow, branch and bound is quick but wrong, and harmony search is slowest but exact.
        StudyResults results = MadeUp([Study.Full.Growth, Study.Full.Comparison], (size, method) => method == Method.Cpm
                ? new Summary(size, method, Math.Pow(size.Orders, 3), 0, 0)
            : method == Method.Branch ? new Summary(size, method, 0.001, 0, 1)
            : new Summary(size, method, 1e9, 0, 0));
        Assert.Equal(
            [.. Enumerable.Repeat(Conclusions.Fails, 6), Conclusions.Added],
            Conclusions.Of(results).Select(finding => finding.Verdict)
        );
    }

    [Theory]
    [InlineData(2, Conclusions.Holds)]
    [InlineData(3, Conclusions.Fails)]
    public void Theorem_4_2_allows_a_square_of_the_roughing(int exponent, string verdict)
    {
        StudyResults results = MadeUp([Study.Full.EveryCell], (size, method) =>
            new Summary(size, method, size.Orders * Math.Pow(size.TotalRoughing!.Value, exponent), 0, 0)
        );
        Assert.Equal(verdict, Assert.Single(Conclusions.Of(results)).Verdict);
    }

    [Fact]
    public void A_mean_time_leaves_out_unfinished_runs_and_a_mean_deviation_does_not()
    {
        Measurement Run(double seconds, bool finished, long value) =>
            new(new BookSize(5), 1, Method.Branch, seconds, finished, 1, value, 200);
        Summary summary = Summary.Of([Run(1, true, 200), Run(3, true, 200), Run(60, false, 212)]);
        Assert.Equal((2, 1, 2), (summary.Seconds, summary.Unfinished, summary.Deviation));
    }

    private static StudyResults MadeUp(Experiment[] experiments, Func<BookSize, Method, Summary> cell)
    {
        var results = new StudyResults(Study.Full);
        foreach (Experiment experiment in experiments)
        {
            foreach (BookSize size in experiment.Sizes)
            {
                results.Add(
                    experiment,
                    from method in experiment.Methods
                    let mean = cell(size, method)
                    let seconds = mean.Seconds ?? 1200
                    from book in Enumerable.Range(0, experiment.Books)
                    select new Measurement(
                        size,
                        book,
                        method,
                        seconds,
                        book >= mean.Unfinished,
                        (long)(seconds * 1e6),
                        100 + (long)Math.Round(mean.Deviation ?? 0),
                        100
                    )
                );
            }
        }

        return results;
    }
}
