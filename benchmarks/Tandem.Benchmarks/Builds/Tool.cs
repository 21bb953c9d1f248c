using System.Diagnostics;

namespace Tandem.Benchmarks;

/// <summary>One build of the command line, run as a process of its own.</summary>
internal sealed class Tool(string name, params string[] command)
{
    public const string FileName = "tandem.dll";

    /// <summary>The build that the benchmarks were compiled with.</summary>
    public static readonly Tool Portable = InFolder("portable", AppContext.BaseDirectory);

    public string Name => name;

    public static Tool InFolder(string name, string folder) => new(name, "dotnet", Path.Combine(folder, FileName));

    /// <summary>Gives the time from start to exit, and what was printed.</summary>
    public (double Seconds, string Output, string Messages) Run(string[] arguments)
    {
        long began = Stopwatch.GetTimestamp();
        using Process process = Start(arguments);
        Task<string> messages = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        Answers.Require(process.ExitCode == 0, $"the {name} build succeeds, and it said: {messages.Result.Trim()}");
        return (seconds, output, messages.Result);
    }

    private Process Start(string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(command[0], [.. command[1..], .. arguments])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
}
