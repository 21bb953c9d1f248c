using System.Runtime.InteropServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace Tandem.Web;

/// <summary>
/// Takes a multipart form apart. It uses the framework's reader of parts and not its whole form, which turns every part
/// without a file name into text, and so would ruin a workbook.
/// </summary>
internal static class FormReader
{
    private const int MostParts = 100;

    public static void Read(ReadOnlyMemory<byte> body, MediaTypeHeaderValue type, Submission submission)
    {
        MemoryMarshal.TryGetArray(body, out ArraySegment<byte> bytes);
        using var stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count);
        try
        {
            var form = new MultipartReader(HeaderUtilities.RemoveQuotes(type.Boundary).ToString(), stream);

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
        string name = HeaderUtilities.RemoveQuotes(disposition.Name).ToString();
        string? fileName = part.AsFileSection()?.FileName;
        using var content = new MemoryStream();
        part.Body.CopyTo(content);

        // A browser sends every input of its form, also those that were left empty.
        if (fileName is null && content.Length == 0)
            return;

        var upload = new Upload(fileName ?? name, content.ToArray()) { Charset = Charsets.Of(part.ContentType) };
        if (Submission.IsFile(name))
        {
            submission.AddFile(name, upload, isParameter: true);
        }
        else if (fileName is not null)
        {
            // Clients call their one upload all sorts of things.
            submission.AddFile(Submission.Book, upload, isParameter: true);
        }
        else
        {
            submission.AddParameter(name, Charsets.TextOf(upload));
        }
    }
}
