using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>Takes apart the three kinds of body: a JSON object, a multipart form, or the book's file itself.</summary>
internal static partial class SubmissionReader
{
    private const int MostParts = 100;

    public static Submission Read(Call call, IReadOnlyList<string> accepted)
    {
        var submission = new Submission(accepted);
        ReadOnlyMemory<byte> body = call.Body.Span.StartsWith(Encoding.UTF8.Preamble)
            ? call.Body[Encoding.UTF8.Preamble.Length..]
            : call.Body;
        MediaTypeHeaderValue? type = MediaTypeHeaderValue.TryParse(
            call.Request.ContentType,
            out MediaTypeHeaderValue? parsed
        )
            ? parsed
            : null;
        bool isForm = type?.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true;

        // The content decides, since curl calls any body a form unless it is told otherwise.
        submission.IsJson = !isForm && body.Span.TrimStart(" \t\r\n"u8) is [(byte)'{', ..];
        if (isForm)
        {
            ReadForm(call.Body, HeaderUtilities.RemoveQuotes(type!.Boundary).ToString(), submission);
        }
        else if (submission.IsJson)
        {
            ReadJson(body, submission);
        }
        else
        {
            submission.AddFile(
                Submission.Book,
                new Upload(call.Request.HasJsonContentType() ? "book.json" : Submission.Book, call.Body)
            );
        }

        foreach ((string name, StringValues texts) in call.Request.Query)
            submission.AddParameter(name, texts);
        return submission;
    }

    public static void ReadJson(ReadOnlyMemory<byte> json, Submission submission)
    {
        try
        {
            var reader = new Utf8JsonReader(json.Span, JsonInput.Options);
            reader.Read();
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                string name = reader.GetString()!;
                reader.Read();
                if (name is Submission.Orders or Submission.Shop or Submission.Plan)
                    ReadInlineFile(ref reader, json, name, submission);
                else
                    ReadOption(JsonElement.ParseValue(ref reader), name, submission);
            }

            // Anything after the object is an error, which this read raises.
            reader.Read();
        }
        catch (Exception bad) when (bad is JsonException or InvalidOperationException)
        {
            InputProblem problem = (
                bad is JsonException syntax ? JsonInput.Invalid(syntax, "body") : JsonInput.BrokenEscape("body")
            ).Problems[0];
            throw new Refusal(
                StatusCodes.Status400BadRequest,
                problem.ToString(),
                [new FieldError(problem.Code, problem.Message) { Pointer = "#" }]
            );
        }
    }

    private static void ReadInlineFile(
        ref Utf8JsonReader reader,
        ReadOnlyMemory<byte> json,
        string name,
        Submission submission
    )
    {
        (JsonTokenType kind, int start) = (reader.TokenType, (int)reader.TokenStartIndex);
        reader.Skip();
        bool fits =
            kind == JsonTokenType.StartArray
                ? name != Submission.Shop
                : kind == JsonTokenType.StartObject && name != Submission.Orders;
        if (fits)
        {
            submission.AddFile(name, new Upload($"{name}.json", json[start..(int)reader.BytesConsumed]));
        }
        else if (kind != JsonTokenType.Null)
        {
            submission.Refuse(
                ProblemCode.BadValue,
                name,
                $"expected the {name} inline, as {(name == Submission.Shop ? "an object" : "a list")}; the server opens no files."
            );
        }
    }

    private static void ReadOption(JsonElement value, string name, Submission submission)
    {
        if (name == JsonInput.VersionKey)
        {
            if (value.GetRawText() != "1")
            {
                submission.Refuse(
                    ProblemCode.BadValue,
                    name,
                    $"found {Findings.Quote(value.GetRawText())}; expected the number 1."
                );
            }
            return;
        }

        if (!submission.Accepts(name))
            return;
        bool isList = value.ValueKind == JsonValueKind.Array && Submission.MayRepeat(name);
        JsonElement[] items = isList ? [.. value.EnumerateArray()] : [value];
        foreach (JsonElement item in items)
        {
            if (item.ValueKind == JsonValueKind.String)
            {
                submission.AddOption(name, item.GetString()!);
            }
            else if (item.ValueKind == JsonValueKind.Number)
            {
                submission.AddOption(name, ThreeDecimals().Replace(item.GetRawText(), "${0}0"));
            }
            else if (item.ValueKind != JsonValueKind.Null)
            {
                submission.Refuse(
                    ProblemCode.BadValue,
                    name,
                    $"found {Findings.Quote(item.GetRawText())}; expected a text or a number."
                );
            }
        }
    }

    private static void ReadForm(ReadOnlyMemory<byte> body, string boundary, Submission submission)
    {
        MemoryMarshal.TryGetArray(body, out ArraySegment<byte> bytes);
        using var stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count);
        try
        {
            var form = new MultipartReader(boundary, stream);

            // The stream is in memory, so nothing here waits.
            for (int count = 1; form.ReadNextSectionAsync().GetAwaiter().GetResult() is { } part; count++)
            {
                if (count > MostParts)
                    throw new InvalidDataException($"It is past the limit of {MostParts} parts.");
                ReadPart(part, submission);
            }
        }
        catch (Exception bad) when (bad is IOException or InvalidDataException or ArgumentException)
        {
            throw new Refusal(
                StatusCodes.Status400BadRequest,
                $"The body is not a valid multipart form. {bad.Message}".TrimEnd()
            );
        }
    }

    private static void ReadPart(MultipartSection part, Submission submission)
    {
        ContentDispositionHeaderValue disposition = part.GetContentDispositionHeader()
            ?? throw new InvalidDataException("A part has no name.");
        using var content = new MemoryStream();
        part.Body.CopyTo(content);
        string name = HeaderUtilities.RemoveQuotes(disposition.Name).ToString();
        if (!disposition.IsFileDisposition())
        {
            submission.AddParameter(name, Encoding.UTF8.GetString(content.ToArray()));
            return;
        }

        // Clients call their one upload all sorts of things, so any file that is not the shop or the plan is the book.
        string fileName = HeaderUtilities
            .RemoveQuotes(disposition.FileNameStar.HasValue ? disposition.FileNameStar : disposition.FileName)
            .ToString();
        submission.AddFile(
            name is Submission.Shop or Submission.Plan ? name : Submission.Book,
            new Upload(fileName, content.ToArray()),
            isParameter: true
        );
    }

    // As text, 1.125 would be 1125 beside a book with decimal commas; 1.1250 cannot be.
    [GeneratedRegex(@"\A[1-9]\d{0,2}\.\d{3}\z")]
    private static partial Regex ThreeDecimals();
}
