using System.Text;
using Tandem.Files;

namespace Tandem.Cli;

/// <summary>A command's surroundings: its three streams and Ctrl-C. Tests supply their own.</summary>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error, CancellationToken Cancellation)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The width of the screen that shows standard output; null when that goes to a file or pipe.</summary>
    public int? ScreenWidth { get; init; }

    public bool ErrorIsScreen { get; init; }

    public bool HasColour { get; init; }

    public static Terminal OfProcess(CancellationToken cancellation)
    {
        bool screen = !Console.IsOutputRedirected,
            dumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        if (OperatingSystem.IsWindows() && (screen || !Console.IsErrorRedirected))
            Console.OutputEncoding = Utf8;
        var error = new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true, NewLine = "\n" };
        return new Terminal(Console.OpenStandardInput(), Console.OpenStandardOutput(), error, cancellation)
        {
            ScreenWidth = screen ? (Console.WindowWidth > 0 ? Console.WindowWidth : 80) : null,
            ErrorIsScreen = !Console.IsErrorRedirected && !dumb,

            // The classic Windows console prints colour codes as they are; Windows Terminal understands them.
            HasColour =
                screen
                && !dumb
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
                && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null),
        };
    }

    /// <summary>Standard output as UTF-8 text. Dispose of the writer to flush it.</summary>
    public StreamWriter OpenText() => new(Output, Utf8, 1 << 14, leaveOpen: true) { NewLine = "\n" };

    /// <summary>Writes a line to standard error, with any control characters in it made visible.</summary>
    public void Tell(string line) => Error.WriteLine(VisibleText.Of(line));
}
