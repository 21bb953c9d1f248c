using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;

namespace Tandem.Web;

/// <summary>What a route answers with.</summary>
/// <param name="MediaType">The content type.</param>
/// <param name="Write">Writes the body synchronously.</param>
internal sealed record Reply(string MediaType, Action<Stream> Write)
{
    /// <summary>Set for what a browser should save rather than show.</summary>
    public string? FileName { get; init; }

    /// <summary>The search's status, for formats whose body does not lead with it.</summary>
    public string? Status { get; init; }

    public static Reply Json<T>(T value, JsonTypeInfo<T> type) =>
        new("application/json", stream => JsonSerializer.Serialize(stream, value, type));
}

/// <summary>A request, read in full.</summary>
/// <param name="Body">Its bytes.</param>
/// <param name="Request">Its headers and query.</param>
/// <param name="Settings">The server's settings.</param>
/// <param name="Cancellation">Cancelled when the client disconnects or the server stops.</param>
internal sealed record Call(
    ReadOnlyMemory<byte> Body,
    HttpRequest Request,
    ServerSettings Settings,
    CancellationToken Cancellation
)
{
    /// <summary>What it may ask for.</summary>
    public ServerLimits Limits => Settings.Limits;
}
