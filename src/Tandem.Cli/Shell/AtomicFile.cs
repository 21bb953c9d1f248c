using Tandem.Files;

namespace Tandem.Cli;

/// <summary>Replaces a file whole or not at all: the new one is written beside it, then renamed over it.</summary>
internal static class AtomicFile
{
    private static volatile string? unfinished;

    /// <summary>Fails now if <see cref="Write"/> is sure to fail later, so that no long search is wasted.</summary>
    public static void CheckWritable(string path) => Guarded(path, () =>
        {
            string target = RealPath.Of(path);
            if (Directory.Exists(target))
                throw new InputException(ProblemCode.BadFile, path, "this is a folder; expected a file name.");
            if (IsDevice(target))
                return;
            if (File.Exists(target) && new FileInfo(target).IsReadOnly)
                throw new InputException(ProblemCode.BadFile, path, "the file is read-only; choose another name.");
            File.Create(Beside(target), 1, FileOptions.DeleteOnClose).Dispose();
        });

    public static void Write(string path, Action<Stream> write) => Guarded(path, () =>
        {
            // A link stays a link: the file it leads to is the one replaced.
            string target = RealPath.Of(path);
            if (IsDevice(target))
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                write(device);
                return;
            }

            string temporary = Beside(target);
            try
            {
                unfinished = temporary;
                using (
                    var stream = new FileStream(
                        temporary,
                        FileMode.CreateNew,
                        FileAccess.Write,
                        FileShare.Delete,
                        1 << 16
                    )
                )
                {
                    if (!OperatingSystem.IsWindows() && File.Exists(target))
                        File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
                    write(stream);
                    stream.Flush(flushToDisk: true);
                }

                File.Move(temporary, target, overwrite: true);
            }
            finally
            {
                unfinished = null;
                if (File.Exists(temporary))
                    File.Delete(temporary);
            }
        });

    /// <summary>Removes the file being written, when the process is about to be ended.</summary>
    public static void DiscardUnfinished()
    {
        if (unfinished is { } path)
            File.Delete(path);
    }

    // Renaming a file over /dev/null would destroy the device.
    private static bool IsDevice(string target) =>
        Path.GetDirectoryName(target) is "/dev" or "/dev/pts" or "/dev/fd"
        || target.StartsWith("/proc/", StringComparison.Ordinal);

    private static string Beside(string target) =>
        Path.Join(Path.GetDirectoryName(target), $".tandem-{Guid.NewGuid():N}.tmp");

    private static void Guarded(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                ProblemCode.BadFile,
                path,
                error switch
                {
                    DirectoryNotFoundException => "cannot write it, because its folder does not exist.",
                    UnauthorizedAccessException =>
                        "cannot write it: permission denied, or it is open in another program.",
                    _ => $"cannot write it: {error.Message}",
                }
            );
        }
    }
}
