using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Tandem.Cli.Tests;

/// <summary>How a command ended, and what it printed.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonElement.Parse(Output);

    /// <summary>Standard error without the lines that only a slow computer prints.</summary>
    public string ErrorWithoutProgress => Regex.Replace(Error, @"^\[\d+ s\] .*\n", "", RegexOptions.Multiline);
}

/// <summary>A temporary folder in which to run <c>tandem</c>.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("tandem-test-").FullName;

    /// <summary>Where the shell finds <c>tandem</c>.</summary>
    public string ToolFolder { get; init; } = AppContext.BaseDirectory;

    /// <summary>The names of the files in the folder, hidden ones too, sorted.</summary>
    public string[] Files =>
        [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    /// <summary>Runs a command in this process, which is quick. Files must be given by <see cref="PathOf"/>.</summary>
    public static Outcome Run(params string[] args) => Run(args, terminal => terminal);

    public static Outcome Run(string[] args, Func<Terminal, Terminal> adjust)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        int code = Program.Run(args, adjust(new Terminal(Stream.Null, output, error, CancellationToken.None)));
        var outcome = new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
        return outcome with { Error = outcome.ErrorWithoutProgress };
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>Creates a file, and returns its path.</summary>
    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    /// <summary>Runs a line in <c>sh</c>, in the folder, with the real <c>tandem</c> on the path.</summary>
    public async Task<Outcome> Shell(string line)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This test needs a POSIX shell.");
        using Process shell = StartShell(line);
        shell.StandardInput.Close();
        Task<string> output = shell.StandardOutput.ReadToEndAsync(),
            error = shell.StandardError.ReadToEndAsync();
        await shell.WaitForExitAsync();
        return new Outcome(shell.ExitCode, await output, await error);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    public Process StartShell(string line) =>
        Process.Start(
            new ProcessStartInfo("sh", ["-c", line])
            {
                WorkingDirectory = Folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                StandardErrorEncoding = Encoding.UTF8,
                Environment =
                {
                    ["PATH"] = ToolFolder + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"),
                },
            }
        )!;
}
