using System.Diagnostics;

namespace Tandem.Scheduling;

/// <summary>The time and memory that one call may spend, shared by all the searches it makes.</summary>
internal sealed class Budget(TimeSpan timeLimit, long memoryLimit, CancellationToken cancellation)
{
    private readonly long began = Stopwatch.GetTimestamp();

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(began);

    public long MemoryLimit => memoryLimit;

    /// <summary>Makes the time run out at the given check, so that tests can stop a search at any point.</summary>
    public long ChecksLeft { get; set; } = long.MaxValue;

    /// <summary>Why work must stop now, if it must.</summary>
    public StopReason? Check()
    {
        if (cancellation.IsCancellationRequested) return StopReason.Cancelled;
        return --ChecksLeft < 0 || (timeLimit != Timeout.InfiniteTimeSpan && Elapsed >= timeLimit) ? StopReason.TimeLimit : null;
    }
}
