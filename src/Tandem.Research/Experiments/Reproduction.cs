using System.Diagnostics;

namespace Tandem.Research;

/// <summary>Reruns section 5 of Wei and Wu (2022), and adds the same experiments for weighted completion time.</summary>
public static class Reproduction
{
    private static readonly TimeSpan SaveInterval = TimeSpan.FromSeconds(5);

    /// <summary>
    /// Measures, and writes the tables as CSV, the figures as SVG and everything as <c>index.html</c>. The files are
    /// replaced every few seconds, so a run that is cancelled or killed leaves what it had finished.
    /// </summary>
    /// <param name="directory">Where to write. It is created if need be.</param>
    /// <param name="options">The seed, the size of the run and branch and bound's limit.</param>
    /// <param name="cancellationToken">Stops the run without throwing.</param>
    /// <returns>Whether every experiment finished.</returns>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public static bool Run(
        string directory,
        ReproductionOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Measure(directory, options ?? new ReproductionOptions(), cancellationToken).IsComplete;

    internal static StudyResults Measure(
        string directory,
        ReproductionOptions options,
        CancellationToken cancellation
    ) =>
        Measure(
            directory,
            options.Quick ? Study.Quick : Study.Full,
            options,
            TimeSpan.FromMilliseconds(options.Quick ? 300 : 2000),
            cancellation
        );

    internal static StudyResults Measure(
        string directory,
        Study study,
        ReproductionOptions options,
        TimeSpan warmUp,
        CancellationToken cancellation
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(directory);
        var results = new StudyResults(study);
        var laboratory = new Laboratory(options.Seed, options.BranchLimit, cancellation);
        var sinceSave = new Stopwatch();

        // Saving first shows at once if the directory cannot be written, and leaves no mixture of two runs in it.
        Save();
        foreach (
            (Experiment experiment, BookSize size) in study.Experiments.SelectMany(experiment =>
                experiment.Sizes.Select(size => (experiment, size))
            )
        )
        {
            options.Progress?.Report(
                ReportText.Of($"Size {results.SizesDone + 1} of {results.Sizes}. {experiment.Title}: {size}")
            );
            if (size == experiment.Sizes[0])
                laboratory.WarmUp(experiment, warmUp);
            if (laboratory.Measure(experiment, size) is not { } runs)
                break;
            results.Add(experiment, runs);
            if (sinceSave.Elapsed >= SaveInterval)
                Save();
        }

        Save();
        return results;

        void Save()
        {
            ReportFiles.Write(directory, results, options);
            sinceSave.Restart();
        }
    }
}
