namespace Tandem.Cli;

/// <summary>Where a path leads once every link in it is followed. The file need not exist.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    public static string Of(string path)
    {
        int links = 0;
        return Follow(Path.GetFullPath(path), ref links);
    }

    /// <summary>Whether two real paths name one file. Windows and macOS ignore case.</summary>
    public static bool AreSame(string first, string second) =>
        string.Equals(
            first,
            second,
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
        );

    private static string Follow(string path, ref int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;

        // The folder comes first: ".." in a link's target means the parent of where that folder really is.
        string folder = Follow(parent, ref links),
            file = Path.GetFullPath(Path.Join(folder, Path.GetFileName(path)));
        if (new FileInfo(file).LinkTarget is not { } target)
            return file;
        return ++links <= MostLinks
            ? Follow(Path.Combine(folder, target), ref links)
            : throw new IOException("its links form a loop.");
    }
}
