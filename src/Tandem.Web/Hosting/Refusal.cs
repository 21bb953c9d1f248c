using System.Net.Mime;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>A request that is answered with problem details (RFC 9457) instead of being served.</summary>
internal sealed class Refusal(int status, string detail, IReadOnlyList<FieldError>? errors = null) : Exception(detail)
{
    private const string RetrySeconds = "1";

    public Task WriteAsync(HttpResponse response)
    {
        response.StatusCode = status;
        if (status == StatusCodes.Status429TooManyRequests)
            response.Headers.RetryAfter = RetrySeconds;
        if (status == StatusCodes.Status401Unauthorized)
            response.Headers.WWWAuthenticate = "Bearer";
        var details = new Details("about:blank", ReasonPhrases.GetReasonPhrase(status), status, Message, errors);
        return response.WriteAsJsonAsync(details, WebJson.Indented.Details, MediaTypeNames.Application.ProblemJson);
    }

    internal sealed record Details(
        string Type,
        string Title,
        int Status,
        string Detail,
        IReadOnlyList<FieldError>? Errors
    );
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
