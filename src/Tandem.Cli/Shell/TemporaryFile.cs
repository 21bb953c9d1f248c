namespace Tandem.Cli;

/// <summary>A hidden file beside another. It is removed unless it takes that file's place, even if a signal ends the process.</summary>
internal sealed class TemporaryFile : IDisposable
{
    // A signal is handled on another thread, while this one goes on writing until the process ends.
    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Unfinished = [];
    private static bool isEnding;

    private readonly string target;
    private readonly string path;

    public TemporaryFile(string target)
    {
        this.target = target;
        path = Path.Join(Path.GetDirectoryName(target), $".tandem-{Guid.NewGuid():N}.tmp");
        lock (Gate)
        {
            StopIfEnding();
            Stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16);
            Unfinished.Add(path);
        }
    }

    public FileStream Stream { get; }

    /// <summary>Removes the files being written, and allows no more, since the process is about to be ended.</summary>
    public static void DiscardAll()
    {
        lock (Gate)
        {
            isEnding = true;
            foreach (string unfinished in Unfinished)
                File.Delete(unfinished);
        }
    }

    public void ReplaceTarget()
    {
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        lock (Gate)
        {
            StopIfEnding();
            File.Move(path, target, overwrite: true);
        }
    }

    public void Dispose()
    {
        // The file goes first, since closing it fails again if the disk is full.
        lock (Gate)
        {
            File.Delete(path);
            Unfinished.Remove(path);
        }

        Stream.Dispose();
    }

    private static void StopIfEnding()
    {
        if (isEnding)
            throw new OperationCanceledException();
    }
}
