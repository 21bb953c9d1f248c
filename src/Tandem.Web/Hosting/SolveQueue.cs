using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Tandem.Web;

/// <summary>Runs a few solves at once, lets a bounded number wait their turn, and refuses the rest.</summary>
internal sealed class SolveQueue(ServerLimits limits) : IDisposable
{
    private readonly ConcurrencyLimiter places = new(
        new ConcurrencyLimiterOptions
        {
            PermitLimit = limits.Solves,
            QueueLimit = limits.QueueLength,
            QueueProcessingOrder = QueueProcessingOrder.OldestFirst,
        }
    );

    public long Running => limits.Solves - places.GetStatistics()!.CurrentAvailablePermits;

    public long Waiting => places.GetStatistics()!.CurrentQueuedCount;

    public async Task<T> RunAsync<T>(Func<T> solve, CancellationToken cancellation)
    {
        using RateLimitLease place = await WaitForPlaceAsync(cancellation);
        if (!place.IsAcquired)
        {
            throw Busy(
                $"{limits.Solves} solves are running and {limits.QueueLength} are waiting, which is this server's limit."
            );
        }

        // A thread of its own leaves the pool free to answer the health check, and to notice clients that disconnect.
        return await Task.Factory.StartNew(
            solve,
            cancellation,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default
        );
    }

    public void Dispose() => places.Dispose();

    private static Refusal Busy(string detail) => new(StatusCodes.Status429TooManyRequests, detail);

    private async Task<RateLimitLease> WaitForPlaceAsync(CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(limits.QueueTime);
        try
        {
            return await places.AcquireAsync(1, patience.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Busy(
                $"No solve could start within {limits.QueueTime.TotalSeconds} s, which is this server's limit on waiting."
            );
        }
    }
}
