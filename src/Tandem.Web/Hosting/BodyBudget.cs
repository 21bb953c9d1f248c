using System.Buffers;
using System.IO.Pipelines;
using Microsoft.AspNetCore.Http;

namespace Tandem.Web;

/// <summary>
/// Reads request bodies, within a limit for each and one for all. They are read before the queue, so that a slow upload
/// never holds a solver's place.
/// </summary>
internal sealed class BodyBudget(ServerLimits limits)
{
    private long held;

    /// <summary>Reads the body and counts it as held until <paramref name="use"/> has finished.</summary>
    public async Task<T> WithBodyAsync<T>(HttpRequest request, Func<ReadOnlyMemory<byte>, Task<T>> use)
    {
        if (request.ContentLength > limits.BodyBytes)
            throw TooLarge();
        long taken = 0;
        try
        {
            using var body = new MemoryStream();
            ReadResult read;
            do
            {
                read = await request.BodyReader.ReadAsync(request.HttpContext.RequestAborted);
                byte[] chunk = read.Buffer.ToArray();
                request.BodyReader.AdvanceTo(read.Buffer.End);
                taken += chunk.Length;
                long all = Interlocked.Add(ref held, chunk.Length);
                if (taken > limits.BodyBytes)
                    throw TooLarge();
                if (all > limits.HeldBodyBytes)
                {
                    throw new Refusal(
                        StatusCodes.Status429TooManyRequests,
                        $"The requests in hand hold {ServerLimits.Size(limits.HeldBodyBytes)}, which is this server's limit."
                    );
                }

                body.Write(chunk);
            } while (!read.IsCompleted);

            return await use(body.GetBuffer().AsMemory(0, (int)body.Length));
        }
        finally
        {
            Interlocked.Add(ref held, -taken);
        }
    }

    private Refusal TooLarge() =>
        new(
            StatusCodes.Status413PayloadTooLarge,
            $"The body is past this server's limit of {ServerLimits.Size(limits.BodyBytes)}."
        );
}
