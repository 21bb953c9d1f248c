using Tandem.Files;

namespace Tandem.Cli;

/// <summary>Reads the files that a command is given. <c>-</c> is standard input.</summary>
internal static class InputFiles
{
    public const string StandardInput = "-";

    public static string NameOf(string path) => path == StandardInput ? "standard input" : path;

    public static void CheckOneFromStandardInput(string?[] paths)
    {
        if (Array.IndexOf(paths, StandardInput) != Array.LastIndexOf(paths, StandardInput))
        {
            throw new InputException(
                ProblemCode.NotApplicable,
                StandardInput,
                "only one file can come from standard input."
            );
        }
    }

    public static ReadOnlyMemory<byte> Read(string path, Terminal terminal)
    {
        if (path.Length == 0)
        {
            throw new InputException(
                new InputProblem(
                    ProblemCode.Missing,
                    "found an empty file name; expected a file, or - for standard input."
                )
            );
        }
        try
        {
            // On another thread, since a read from a keyboard or a stalled pipe cannot be cancelled.
            return path == StandardInput
                ? Task.Run(() => ReadToEnd(terminal.Input)).WaitAsync(terminal.Cancellation).GetAwaiter().GetResult()
                : ReadFile(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                ProblemCode.BadFile,
                NameOf(path),
                error switch
                {
                    FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
                    _ when Directory.Exists(path) => "this is a folder; expected a file.",
                    UnauthorizedAccessException => "cannot read it: permission denied.",
                    _ => $"cannot read it: {error.Message}",
                }
            );
        }
    }

    private static ReadOnlyMemory<byte> ReadFile(string path)
    {
        // Shared for writing, so that a workbook that is open in Excel can be planned.
        using var file = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );
        if (!file.CanSeek || file.Length == 0)
            return ReadToEnd(file);
        if (file.Length > Array.MaxLength)
            throw new IOException("it is past the limit of 2 GB.");
        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)file.Length);
        file.ReadExactly(bytes);
        return bytes;
    }

    private static ReadOnlyMemory<byte> ReadToEnd(Stream stream)
    {
        using var copy = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int length; (length = stream.Read(block)) > 0; )
        {
            if (copy.Length + length > Array.MaxLength)
                throw new IOException("it is past the limit of 2 GB.");
            copy.Write(block, 0, length);
        }

        return copy.GetBuffer().AsMemory(0, (int)copy.Length);
    }
}
