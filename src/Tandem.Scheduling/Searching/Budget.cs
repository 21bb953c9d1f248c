using System.Diagnostics;

namespace Tandem.Scheduling;

/// <summary>The time, memory and threads that one call may spend, shared by all the searches it makes.</summary>
internal sealed class Budget(TimeSpan timeLimit, long memoryLimit, int threads, CancellationToken cancellation)
{
    private const long LeastWorthCollecting = 32 << 20;

    private readonly long began = Stopwatch.GetTimestamp();
    private long allocatedAtCollection = GC.GetAllocatedBytesForCurrentThread();
    private long heldAtCollection;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(began);

    public long MemoryLimit => memoryLimit;

    public int Threads => threads;

    /// <summary>Makes the time run out at the given check, so that tests can stop a search at any point.</summary>
    public long ChecksLeft { get; set; } = long.MaxValue;

    /// <summary>
    /// Collects the tables of earlier passes if they could take the search past its budget. The runtime sees no need to
    /// while the computer has memory to spare.
    /// </summary>
    public void MakeRoomFor(long bytes)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedAtCollection;
        if (allocated < Math.Max(memoryLimit / 8, LeastWorthCollecting) || heldAtCollection + allocated < memoryLimit)
            return;
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        allocatedAtCollection = GC.GetAllocatedBytesForCurrentThread();
        heldAtCollection = bytes;
    }

    /// <summary>A budget with the time that is left, but at least a twentieth of the limit.</summary>
    public Budget WithGrace() =>
        timeLimit == Timeout.InfiniteTimeSpan
            ? this
            : new Budget(
                TimeSpan.FromTicks(Math.Max((timeLimit - Elapsed).Ticks, timeLimit.Ticks / 20)),
                memoryLimit,
                threads,
                cancellation
            );

    /// <summary>Why work must stop now, if it must.</summary>
    public StopReason? Check()
    {
        if (cancellation.IsCancellationRequested)
            return StopReason.Cancelled;
        return --ChecksLeft < 0 || (timeLimit != Timeout.InfiniteTimeSpan && Elapsed >= timeLimit)
            ? StopReason.TimeLimit
            : null;
    }
}
