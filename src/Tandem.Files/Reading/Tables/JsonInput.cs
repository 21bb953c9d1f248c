using System.Globalization;
using System.Text.Json;

namespace Tandem.Files;

/// <summary>What all of Tandem's JSON files have in common.</summary>
internal static class JsonInput
{
    public const int MostDepth = 32;
    public const string VersionKey = "formatVersion";

    /// <summary>These files are often edited by hand, so comments and trailing commas are allowed.</summary>
    public static JsonReaderOptions Options =>
        new()
        {
            MaxDepth = MostDepth,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };

    /// <summary>A key without case, spaces, hyphens or underscores.</summary>
    public static bool IsKey(string found, string key) =>
        HeaderText.KeyOf(found).Equals(key, StringComparison.OrdinalIgnoreCase);

    public static void CheckVersion(JsonElement version, string source)
    {
        decimal number = decimal.TryParse(
            version.ToString(),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out decimal given
        )
            ? given
            : 0;
        if (number == 1)
            return;
        string message =
            number > 1
                ? $"{VersionKey} is {version}, and this Tandem reads version 1; update Tandem to read the file."
                : $"found {Findings.Quote(version.ToString())} for {VersionKey}; expected the number 1.";
        throw new InputException(ProblemCode.BadFile, source, message);
    }

    public static InputException Invalid(JsonException error, string source)
    {
        string place = $"line {error.LineNumber + 1}, position {error.BytePositionInLine + 1}";
        if (error.Message.Contains("maximum configured depth", StringComparison.Ordinal))
        {
            return new InputException(
                ProblemCode.PastLimit,
                source,
                $"the JSON is nested past the limit of {MostDepth} levels at {place}."
            );
        }

        string reason = error.Message.Contains("depth to be zero", StringComparison.Ordinal)
            ? "The file ends before its brackets are closed."
            : error.Message.Split(" LineNumber:")[0];
        return new InputException(ProblemCode.BadFile, source, $"the JSON is not valid at {place}: {reason}");
    }

    /// <summary>For the error that unescaping a string such as "\ud800" raises.</summary>
    public static InputException BrokenEscape(string source) =>
        new(
            ProblemCode.BadFile,
            source,
            "found a \\u escape that is half of a character; expected valid Unicode text."
        );
}
