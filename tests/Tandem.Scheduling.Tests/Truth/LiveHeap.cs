namespace Tandem.Scheduling.Tests;

/// <summary>
/// Holds a search to its memory limit by what the garbage collector finds alive, not by the search's own account. The
/// heap is the whole process's, so a test class that uses this must be in this collection, which runs alone.
/// </summary>
[CollectionDefinition(nameof(LiveHeap), DisableParallelization = true)]
public sealed class LiveHeap
{
    /// <summary>
    /// The search stays within the limit, and passes it when it is given a far higher one. The second run shows that the
    /// book is hard enough, and the sampling fine enough, for a search that ignored its limit to fail the first.
    /// </summary>
    /// <returns>The solution under the limit.</returns>
    public static Solution AssertLimitHolds(SolveOptions options, Func<SolveOptions, CancellationToken, Solution> solve)
    {
        long limit = options.MemoryLimit;
        SolveOptions limited = options with { TimeLimit = Timeout.InfiniteTimeSpan };
        (Solution solution, long peak) = Measure(cancellation => solve(limited, cancellation), stopAbove: limit);
        // The test runner allocates on this heap too, now and then. A search that is over its limit is over it every time.
        for (int repeat = 0; repeat < 2 && peak > limit; repeat++)
            (solution, peak) = Measure(cancellation => solve(limited, cancellation), stopAbove: limit);
        Assert.True(peak <= limit, $"The search held {peak:N0} bytes under a limit of {limit:N0}.");

        SolveOptions generous = limited with { MemoryLimit = 64 * limit };
        (_, long wanted) = Measure(cancellation => solve(generous, cancellation), stopAbove: limit);
        Assert.True(
            wanted > limit,
            $"The search needs only {wanted:N0} bytes, so a limit of {limit:N0} tests nothing."
        );
        return solution;
    }

    /// <summary>
    /// Runs the search on another thread, and collects about every millisecond to see how far the heap has grown. A
    /// shorter peak can be missed. The search is cancelled once the answer is known to be above <paramref name="stopAbove"/>.
    /// </summary>
    private static (Solution Solution, long PeakBytes) Measure(Func<CancellationToken, Solution> solve, long stopAbove)
    {
        using var cancellation = new CancellationTokenSource();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        long before = LiveBytes();
        long peak = 0;
        Task<Solution> search = Task.Run(() => solve(cancellation.Token));
        while (!search.IsCompleted)
        {
            Thread.Sleep(1);
            peak = Math.Max(peak, LiveBytes() - before);
            if (peak > stopAbove)
                cancellation.Cancel();
        }

        return (search.GetAwaiter().GetResult(), peak);
    }

    // What survived a full collection. The heap's present size would also count what the search has allocated since.
    private static long LiveBytes()
    {
        GC.Collect();
        return GC.GetGCMemoryInfo(GCKind.FullBlocking).PromotedBytes;
    }
}
