namespace Tandem.Files;

/// <summary>Tells a file's format from its content, since standard input has no name and names often lie.</summary>
internal static class TableReader
{
    public static Table Read(ReadOnlyMemory<byte> bytes, Vocabulary vocabulary, ReadOptions options, Findings findings)
    {
        if (IsWorkbook(bytes.Span))
            return WorkbookTable.Read(bytes, vocabulary, options.Sheet, findings);
        if (options.Sheet is not null)
            findings.Note($"{findings.Source} is not a workbook, so {Setting.Sheet} was not used.");

        (ReadOnlyMemory<byte> utf8, bool guessed) = TextDecoder.ToUtf8(bytes, options.Encoding, findings.Source);
        if (guessed)
        {
            findings.Note(
                $"{findings.Source} is not UTF-8 and was read as Windows-1252. If names look wrong, {Hint.Give(Setting.Encoding)}{TextDecoder.Example}."
            );
        }

        ReadOnlySpan<byte> start = utf8.Span.TrimStart(" \t\r\n"u8);
        if (start.IsEmpty)
        {
            throw new InputException(
                ProblemCode.BadFile,
                findings.Source,
                $"the file is empty; expected {vocabulary.Expected}."
            );
        }
        if (IsMarkup(start))
        {
            throw new InputException(
                ProblemCode.BadFile,
                findings.Source,
                "found a web page or XML; expected CSV, TSV, XLSX, XLS or JSON. Open it in a spreadsheet and save it as XLSX."
            );
        }

        Table table = IsJson(start, findings.Source)
            ? Json(utf8, guessed, vocabulary, findings)
            : CsvTable.Read(utf8, vocabulary, findings);
        return table with { IsEncodingGuessed = guessed };
    }

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) =>
        WorkbookPackage.IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    // In East Asian encodings the second byte of a character may be a backslash or a bracket.
    private static Table Json(ReadOnlyMemory<byte> utf8, bool isGuessed, Vocabulary vocabulary, Findings findings)
    {
        try
        {
            return JsonTable.Read(utf8, vocabulary, findings);
        }
        catch (InputException error) when (isGuessed && error.Problems is [{ Code: ProblemCode.BadFile } problem])
        {
            throw new InputException(
                problem with
                {
                    Sentence =
                        $"{problem.Sentence} The file is not UTF-8, which may be the cause; {Hint.Give(Setting.Encoding)}{TextDecoder.Example}.",
                    SettledBy = Setting.Encoding,
                }
            );
        }
    }

    // A CSV file may open with "<order>", but it closes no tags and has no table in it.
    private static bool IsMarkup(ReadOnlySpan<byte> start)
    {
        string top = System.Text.Encoding.UTF8.GetString(start[..Math.Min(start.Length, 4096)]).ToLowerInvariant();
        string[] signs = ["<?xml", "<!", "<html", "<table", "</"];
        return top.StartsWith("mime-version:", StringComparison.Ordinal)
            || (top[0] == '<' && Array.Exists(signs, sign => top.Contains(sign, StringComparison.Ordinal)));
    }

    // A CSV file may open with a title such as "[Export]".
    private static bool IsJson(ReadOnlySpan<byte> start, string source) =>
        start[0] switch
        {
            (byte)'{' => true,
            (byte)'['
                when start[1..].TrimStart(" \t\r\n"u8)
                    is []
                        or [(byte)'{' or (byte)'[' or (byte)']' or (byte)'"' or (byte)'/', ..] => true,
            (byte)'[' or (byte)'/' => source.EndsWith(".json", StringComparison.OrdinalIgnoreCase),
            _ => false,
        };
}
