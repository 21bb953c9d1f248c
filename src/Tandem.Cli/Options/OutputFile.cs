using Tandem.Files;

namespace Tandem.Cli;

/// <summary>A file named by <c>--output</c>, in the format that its extension picks.</summary>
internal sealed record OutputFile(string Path, OutputFormat Format)
{
    /// <summary>Checks that each can be written, and that none is an input or is named twice.</summary>
    public static List<OutputFile> Checked(string[] paths, string?[] inputs)
    {
        List<OutputFile> files = [];
        List<string> targets = [];
        foreach (string path in paths)
        {
            OutputFormat format = FormatOf(path);
            AtomicFile.CheckWritable(path);
            string target = RealPath.Of(path);
            if (Array.Find(inputs, input => Leads(input, target)) is { } input)
            {
                throw new InputException(
                    ProblemCode.BadValue,
                    path,
                    $"writing it would replace the input ({InputFiles.NameOf(input)}); choose another name."
                );
            }

            if (targets.Exists(other => RealPath.AreSame(other, target)))
                throw new InputException(ProblemCode.BadValue, path, "--output names this file twice.");
            targets.Add(target);
            files.Add(new OutputFile(path, format));
        }

        return files;
    }

    // Standard input may be redirected from the very file; on Linux, /dev/stdin is a link to it.
    private static bool Leads(string? input, string target) =>
        !string.IsNullOrEmpty(input)
        && RealPath.AreSame(RealPath.Of(input == InputFiles.StandardInput ? "/dev/stdin" : input), target);

    private static OutputFormat FormatOf(string path)
    {
        string[] extensions = Array.ConvertAll(Spelling.All<OutputFormat>(), name => "." + name);
        int found = Array.IndexOf(extensions, System.IO.Path.GetExtension(path).ToLowerInvariant());
        return found >= 0
            ? (OutputFormat)found
            : throw new InputException(
                ProblemCode.BadValue,
                "--output",
                $"found \"{path}\"; expected a file name ending in {Spelling.List(extensions, "or")}. For standard output, use --format."
            );
    }
}
