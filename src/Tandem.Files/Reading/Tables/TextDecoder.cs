using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Tandem.Files;

/// <summary>Turns a text file into UTF-8. A byte-order mark decides, then the setting, then the bytes themselves.</summary>
internal static class TextDecoder
{
    private const int Utf8Page = 65001,
        Utf16 = 1200,
        Utf16BigEndian = 1201,
        Utf32 = 12000,
        Utf32BigEndian = 12001,
        Windows1252 = 1252;

    /// <summary>Shows how an encoding is named.</summary>
    public static Hint Example { get; } = Hint.Example(Setting.Encoding, "gb18030");

    /// <summary>The text, and whether Windows-1252 had to be assumed for some or all of it.</summary>
    public static (ReadOnlyMemory<byte> Utf8, bool IsGuessed) ToUtf8(
        ReadOnlyMemory<byte> bytes,
        string? encoding,
        string source
    )
    {
        int? named = encoding is null ? null : CodePageOf(encoding);
        (int? marked, int markLength) = Mark(bytes.Span);
        bytes = bytes[markLength..];
        int? page = marked ?? named ?? UnmarkedUtf16(bytes.Span);
        if (page is null && IsBinary(bytes.Span))
        {
            throw new InputException(
                ProblemCode.BadFile,
                source,
                "the file is neither text nor a workbook; expected CSV, TSV, XLSX, XLS or JSON. Unpack it first if it is compressed."
            );
        }

        bool isUtf8 = page is null or Utf8Page && Utf8.IsValid(bytes.Span);
        ReadOnlyMemory<byte> utf8 =
            isUtf8 ? bytes
            : page is null ? Guess(bytes.Span, source)
            : Transcode(bytes.Span, page.Value, source);

        // Old programs pad a file with NUL or end it with Ctrl-Z.
        return (WithoutFence(utf8[..utf8.Span.TrimEnd("\0\u001A"u8).Length]), page is null && !isUtf8);
    }

    /// <summary>Makes the legacy code pages available. They load an assembly, so only files that need them pay.</summary>
    public static void AddCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private static (int? Page, int Length) Mark(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Utf8Page, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Utf32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (Utf32BigEndian, 4),
            [0xFF, 0xFE, ..] => (Utf16, 2),
            [0xFE, 0xFF, ..] => (Utf16BigEndian, 2),
            _ => (null, 0),
        };

    private static bool IsBinary(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> start = bytes[..Math.Min(bytes.Length, 1024)];
        return start.StartsWith("%PDF-"u8) || (start.Contains((byte)0) && start.ContainsAnyInRange((byte)1, (byte)8));
    }

    // Text copied from a chat or a manual often keeps its ``` lines. The first line break stays, for the row numbers.
    private static ReadOnlyMemory<byte> WithoutFence(ReadOnlyMemory<byte> utf8)
    {
        ReadOnlySpan<byte> text = utf8.Span.TrimEnd(" \r\n"u8);
        int firstBreak = text.StartsWith("```"u8) && text.EndsWith("```"u8) ? text.IndexOf((byte)'\n') : -1;
        return firstBreak < 0 ? utf8 : utf8[firstBreak..(text.Length - 3)];
    }

    // A UTF-8 file that was once edited as Windows-1252 has a few stray bytes; only those are converted.
    private static byte[] Guess(ReadOnlySpan<byte> bytes, string source)
    {
        using var mended = new MemoryStream();
        int balance = 0;
        for (ReadOnlySpan<byte> rest = bytes; !rest.IsEmpty && balance > -100; )
        {
            bool isValid = Rune.DecodeFromUtf8(rest, out _, out int length) == OperationStatus.Done;
            mended.Write(isValid ? rest[..length] : Transcode(rest[..length], Windows1252, source));
            balance +=
                !isValid ? -1
                : length > 1 ? 1
                : 0;
            rest = rest[length..];
        }

        return balance >= 0 ? mended.ToArray() : Transcode(bytes, Windows1252, source);
    }

    // Digits, separators and line ends all have a zero byte in UTF-16, always on the same side.
    private static int? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        int length = Math.Min(bytes.Length, 512),
            even = 0,
            odd = 0;
        for (int i = 0; i + 1 < length; i += 2)
        {
            if (bytes[i] == 0)
                even++;
            if (bytes[i + 1] == 0)
                odd++;
        }

        if (Math.Max(even, odd) <= length / 8 || Math.Min(even, odd) > Math.Max(even, odd) / 8)
            return null;
        return odd > even ? Utf16 : Utf16BigEndian;
    }

    private static int CodePageOf(string name)
    {
        AddCodePages();
        string plain = name.Trim().ToLowerInvariant();
        try
        {
            if (plain is "utf8" or "utf-8-sig")
                return Utf8Page;
            if (plain is "utf16")
                return Utf16;
            bool isNumber =
                int.TryParse(plain.StartsWith("cp", StringComparison.Ordinal) ? plain[2..] : plain, out int number)
                && number > 0;
            return (isNumber ? Encoding.GetEncoding(number) : Encoding.GetEncoding(plain)).CodePage;
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw InputException.BadSetting(
                Setting.Encoding,
                $"found {Findings.Quote(name)}; expected an encoding such as utf-8, windows-1250, gb18030 or shift_jis."
            );
        }
    }

    private static byte[] Transcode(ReadOnlySpan<byte> bytes, int page, string source)
    {
        AddCodePages();
        var encoding = Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        try
        {
            return Encoding.UTF8.GetBytes(encoding.GetString(bytes));
        }
        catch (DecoderFallbackException error)
        {
            int line = bytes[..Math.Clamp(error.Index, 0, bytes.Length)].Count((byte)'\n') + 1;
            var problem = new InputProblem(
                ProblemCode.BadFile,
                $"found bytes that are not {encoding.WebName}; give the file's encoding with {Setting.Encoding}, or save it as UTF-8.",
                Setting.Encoding
            );
            throw new InputException(problem.At(source, line));
        }
    }
}
