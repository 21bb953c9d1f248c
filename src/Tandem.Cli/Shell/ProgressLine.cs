using System.Diagnostics;
using Tandem.Files;

namespace Tandem.Cli;

/// <summary>
/// Shows on standard error what is going on, once work has taken a second. A screen gets one line that is redrawn,
/// and erased on disposal; a log gets a new line every five seconds.
/// </summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private const int ScreenColumns = 78;

    private readonly Terminal terminal;
    private readonly long began = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private readonly Timer timer;
    private volatile object state;
    private int drawn;
    private bool disposed;

    public ProgressLine(Terminal terminal, string activity)
    {
        (this.terminal, state) = (terminal, activity);
        timer = new Timer(_ => Draw(), null, 1000, terminal.ErrorIsScreen ? 200 : 5000);
    }

    /// <summary>Changes the text. It is cheap, and may be called from any thread.</summary>
    public void Show(string activity) => state = activity;

    public void Report(SolveProgress value) => state = value;

    /// <summary>Writes a line that stays, without garbling the progress.</summary>
    public void Tell(string line)
    {
        lock (gate)
        {
            Erase();
            terminal.Tell(line);
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            disposed = true;
            Erase();
        }
    }

    private static string Describe(object state) =>
        state switch
        {
            SolveProgress { Value: { } value, LowerBound: { } bound } =>
                $"Searching: best {value}, lower bound {NumberText.Bound(bound, value)}",
            SolveProgress => "Searching: no plan yet",
            _ => VisibleText.Of((string)state),
        };

    private void Draw()
    {
        lock (gate)
        {
            if (disposed)
                return;
            string line = $"[{(int)Stopwatch.GetElapsedTime(began).TotalSeconds} s] {Describe(state)}";
            try
            {
                if (terminal.ErrorIsScreen)
                {
                    line = line[..Math.Min(line.Length, ScreenColumns)].PadRight(drawn);
                    drawn = line.Length;
                    terminal.Error.Write($"\r{line}");
                }
                else
                {
                    terminal.Error.WriteLine(line);
                }
            }
            catch (IOException)
            {
                // A full log must not end the search from this timer's thread.
                disposed = true;
            }
        }
    }

    private void Erase()
    {
        if (drawn > 0)
            terminal.Error.Write($"\r{new string(' ', drawn)}\r");
        drawn = 0;
    }
}
