using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>Takes apart the three kinds of body: a JSON object, a multipart form, or the book's file itself.</summary>
internal static partial class SubmissionReader
{
    public static Submission Read(Call call, IReadOnlyList<string> accepted)
    {
        var submission = new Submission(accepted);
        if (
            MediaTypeHeaderValue.TryParse(call.Request.ContentType, out MediaTypeHeaderValue? type)
            && type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase)
        )
        {
            FormReader.Read(call.Body, type, submission);
        }
        else
        {
            ReadBody(call, submission);
        }

        foreach ((string name, StringValues texts) in call.Request.Query)
            submission.AddParameter(name, texts);
        submission.ApplyCharsets();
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
                if (Submission.IsFile(name) && name != Submission.Book)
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

    // The content decides, since curl calls any body a form unless it is told otherwise.
    private static void ReadBody(Call call, Submission submission)
    {
        string name = call.Request.HasJsonContentType() ? "book.json" : Submission.Book;
        var body = new Upload(name, call.Body) { Charset = Charsets.Of(call.Request.ContentType) };
        ReadOnlyMemory<byte> text = Charsets.InUtf8(body);
        if (text.Span.StartsWith(Encoding.UTF8.Preamble))
            text = text[Encoding.UTF8.Preamble.Length..];
        submission.IsJson = text.Span.TrimStart(" \t\r\n"u8) is [(byte)'{', ..];
        if (submission.IsJson)
            ReadJson(text, submission);
        else
            submission.AddFile(Submission.Book, body);
    }

    private static void ReadInlineFile(
        ref Utf8JsonReader reader,
        ReadOnlyMemory<byte> json,
        string name,
        Submission submission
    )
    {
        JsonTokenType kind = reader.TokenType;
        int start = (int)reader.TokenStartIndex;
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
            else if (
                item.ValueKind is JsonValueKind.True or JsonValueKind.False
                && name == Submission.NameOf(Setting.AsPlanned)
            )
            {
                submission.AddOption(name, item.GetRawText());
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

    // As text, 1.125 would be 1125 beside a book with decimal commas; 1.1250 cannot be.
    [GeneratedRegex(@"\A[1-9]\d{0,2}\.\d{3}\z")]
    private static partial Regex ThreeDecimals();
}
