using System.Text;
using System.Text.Unicode;
using Microsoft.Net.Http.Headers;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>Honours the <c>charset</c> of a body or a part, where it says more than the bytes do.</summary>
internal static class Charsets
{
    /// <summary>Null if there is none, or it names no encoding, as <c>binary</c> does.</summary>
    public static Encoding? Of(string? contentType)
    {
        if (!MediaTypeHeaderValue.TryParse(contentType, out MediaTypeHeaderValue? type) || !type.Charset.HasValue)
            return null;
        TextDecoder.AddCodePages();
        type.Charset = HeaderUtilities.RemoveQuotes(type.Charset);
        return type.Encoding;
    }

    /// <summary>The file in UTF-8 if its charset applies, and otherwise as it was sent.</summary>
    /// <exception cref="InputException">The bytes are not in that charset.</exception>
    public static Upload Decoded(Upload file) =>
        Applies(file)
            ? new Upload(file.Name, TextDecoder.ToUtf8(file.Bytes, file.Charset!.WebName, file.Name).Utf8)
            : file;

    /// <summary>The same without a check, for JSON and for a first look at a body.</summary>
    public static ReadOnlyMemory<byte> InUtf8(Upload body) =>
        Applies(body) ? Encoding.UTF8.GetBytes(TextOf(body)) : body.Bytes;

    public static string TextOf(Upload field) =>
        (Applies(field) ? field.Charset! : Encoding.UTF8).GetString(field.Bytes.Span);

    // HTTP libraries put their default on whatever they send, so UTF-8, ASCII and Latin-1 prove little.
    private static bool Applies(Upload file) =>
        file.Charset?.WebName switch
        {
            null or "utf-8" or "us-ascii" => false,
            _ when TableReader.IsWorkbook(file.Bytes.Span) => false,
            "iso-8859-1" => !Utf8.IsValid(file.Bytes.Span),
            _ => true,
        };
}
