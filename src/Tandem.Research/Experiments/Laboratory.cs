using System.Diagnostics;

namespace Tandem.Research;

/// <summary>Times the methods, one run at a time, and checks every answer.</summary>
internal sealed class Laboratory(long seed, TimeSpan branchLimit, CancellationToken cancellation)
{
    // A short run is repeated, so that one interruption of the processor does not decide its time.
    private const int MostRepeats = 5;
    private const double EnoughSeconds = 0.01;

    /// <summary>Runs the methods until the runtime has had time to optimise them.</summary>
    public void WarmUp(Experiment experiment, TimeSpan duration)
    {
        long began = Stopwatch.GetTimestamp();
        for (long book = 0; Stopwatch.GetElapsedTime(began) < duration && !cancellation.IsCancellationRequested; book++)
        {
            var trial = new Trial(
                BookGenerator.Table3(15, book),
                book,
                experiment.Objective,
                branchLimit,
                cancellation
            );
            foreach (Method method in experiment.Methods)
                method.Solve(trial);
        }
    }

    /// <summary>Every method on every book of one size, or null if cancelled.</summary>
    public List<Measurement>? Measure(Experiment experiment, BookSize size)
    {
        List<Measurement> runs = [];
        for (int book = 1; book <= experiment.Books; book++)
        {
            long bookSeed = SeedOf(size, book);
            var trial = new Trial(size.Draw(bookSeed), bookSeed, experiment.Objective, branchLimit, cancellation);
            Rational? optimum = null;
            foreach (Method method in experiment.Methods)
            {
                (Solution solution, double seconds) = Time(method, trial);
                if (cancellation.IsCancellationRequested)
                    return null;
                optimum ??= solution.Status == SolveStatus.Optimal ? solution.Value : null;
                if (
                    optimum is not { } best
                    || solution.Value is not { } value
                    || value < best
                    || solution.LowerBound > best
                )
                {
                    throw new InvalidOperationException(
                        $"Tandem has a fault: for {size} and seed {bookSeed}, {method.Name} gave {solution.Value} with bound {solution.LowerBound}, against the optimum {optimum}."
                    );
                }

                runs.Add(
                    new Measurement(
                        size,
                        bookSeed,
                        method,
                        seconds,
                        solution.StopReason == StopReason.Completed,
                        solution.Statistics.States,
                        value,
                        best
                    )
                );
            }
        }

        return runs;
    }

    private static (Solution Solution, double Seconds) Time(Method method, Trial trial)
    {
        List<(Solution Solution, double Seconds)> runs = [];
        while (runs.Count < MostRepeats && runs.Sum(run => run.Seconds) < EnoughSeconds)
        {
            // Counted in the timer's own ticks, since a TimeSpan's tenth of a microsecond is too coarse for the quickest.
            long began = Stopwatch.GetTimestamp();
            Solution solution = method.Solve(trial);
            runs.Add((solution, (double)Math.Max(Stopwatch.GetTimestamp() - began, 1) / Stopwatch.Frequency));
        }

        return runs.OrderBy(run => run.Seconds).ElementAt((runs.Count - 1) / 2);
    }

    // It depends on the size and not on the experiment, so both objectives, and a quick and a full run, share their books.
    // Twelve digits survive a spreadsheet.
    private long SeedOf(BookSize size, int book)
    {
        long mixed = seed;
        foreach (long part in (ReadOnlySpan<long>)[0, size.Orders, size.TotalRoughing ?? 0, book])
            mixed = new SplitMix64(mixed ^ part).Between(0, 999_999_999_999);
        return mixed;
    }
}
