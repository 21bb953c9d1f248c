using Tandem.Files;

namespace Tandem.Cli;

/// <summary>Replaces a file whole or not at all: the new one is written beside it, then renamed over it.</summary>
internal static class AtomicFile
{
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

            // A pipe needs no room beside it, and must not be opened early: its reader would see the end of the file.
            if (!MayBePipe(target))
                new TemporaryFile(target).Dispose();
        });

    public static void Write(string path, Action<Stream> write) => Guarded(path, () =>
        {
            // A link stays a link: the file it leads to is the one replaced.
            string target = RealPath.Of(path);
            if (IsDevice(target) || MayBePipe(target))
            {
                using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                if (IsDevice(target) || !existing.CanSeek)
                {
                    write(existing);
                    return;
                }
            }

            using var temporary = new TemporaryFile(target);
            if (File.Exists(target))
                CopyAccess(target, temporary.Stream);
            write(temporary.Stream);
            temporary.ReplaceTarget();
        });

    // The owner comes first, since changing it clears some permissions.
    private static void CopyAccess(string from, FileStream to)
    {
        if (OperatingSystem.IsLinux())
            FileOwner.Copy(from, to);
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(to.SafeFileHandle, File.GetUnixFileMode(from));
    }

    // Until it is opened, a named pipe looks like an empty file.
    private static bool MayBePipe(string target) => new FileInfo(target) is { Exists: true, Length: 0 };

    // Renaming a file over /dev/null would destroy the device.
    private static bool IsDevice(string target) =>
        Path.GetDirectoryName(target) is "/dev" or "/dev/pts" or "/dev/fd"
        || target.StartsWith("/proc/", StringComparison.Ordinal);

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
