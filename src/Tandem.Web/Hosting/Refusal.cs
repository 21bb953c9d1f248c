using System.Net.Mime;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>A request that is answered with problem details (RFC 9457) instead of being served.</summary>
internal sealed class Refusal(int status, string detail, IReadOnlyList<FieldError>? errors = null) : Exception(detail)
{
    private const string RetrySeconds = "1";

    private static readonly JsonSerializerOptions Indented = new(WebJson.Options)
    {
        WriteIndented = true,
        NewLine = "\n",
    };

    public Task WriteAsync(HttpResponse response)
    {
        response.StatusCode = status;
        if (status == StatusCodes.Status429TooManyRequests)
            response.Headers.RetryAfter = RetrySeconds;
        if (status == StatusCodes.Status401Unauthorized)
            response.Headers.WWWAuthenticate = "Bearer";
        var details = new ProblemDetails
        {
            Type = "about:blank",
            Title = ReasonPhrases.GetReasonPhrase(status),
            Status = status,
            Detail = Message,
        };
        if (errors is not null)
            details.Extensions["errors"] = errors;
        return response.WriteAsJsonAsync(details, Indented, MediaTypeNames.Application.ProblemJson);
    }
}

/// <summary>One thing wrong with a request, and where it is. docs/api.md describes the members.</summary>
internal sealed record FieldError([property: JsonIgnore] ProblemCode Kind, string Detail)
{
    [JsonPropertyOrder(-1)]
    public string Code => Spelling.Of(Kind);

    public string? Pointer { get; init; }

    public string? Parameter { get; init; }

    public int? Row { get; init; }

    public string? Column { get; init; }

    public string? Option { get; init; }

    /// <summary>This and the next place a cell in the page's table, and are not part of the API.</summary>
    public int? OrderIndex { get; init; }

    public int? ColumnIndex { get; init; }
}

/// <summary>How the server's own JSON is spelled. Plans are written by the command line's writers instead.</summary>
internal static class WebJson
{
    public static JsonSerializerOptions Options { get; } =
        new(JsonSerializerDefaults.Web)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Encoder = JsonAnswer.Encoder,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };
}
