using System.Diagnostics;
using System.Globalization;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

/// <summary>What <c>--stats</c> prints: the methods that ran, their work, and where the time went.</summary>
internal sealed class Statistics
{
    private readonly List<(string Name, TimeSpan Length)> laps = [];
    private long lapBegan = Stopwatch.GetTimestamp();

    /// <summary>Ends a stage of the command, and begins the next.</summary>
    public void End(string stage)
    {
        laps.Add((stage, Stopwatch.GetElapsedTime(lapBegan)));
        lapBegan = Stopwatch.GetTimestamp();
    }

    public void Print(PlanDocument document, Terminal terminal)
    {
        var search = SearchEffort.Of(document.Solution);
        using var process = Process.GetCurrentProcess();
        Say("orders", $"{document.Source.Book.Count:N0}");
        Say("methods", $"{string.Join(", ", search.Methods)}");
        Say("vector width", $"{(search.VectorBits > 0 ? $"{search.VectorBits} bits" : "no vector kernel ran")}");
        Say("passes", $"{search.Passes:N0}");
        Say("states", $"{search.States:N0}");
        Say("stopped", $"{Spelling.Of(document.Solution.StopReason)}");
        Say(
            "memory",
            $"{search.PeakBytes / 1048576.0:N1} MB for the search, {process.PeakWorkingSet64 / 1048576.0:N0} MB in all"
        );
        foreach ((string name, TimeSpan length) in laps)
            Say(name, $"{length.TotalSeconds:0.000} s");

        void Say(string caption, FormattableString text) =>
            terminal.Tell($"{caption, -14}{text.ToString(CultureInfo.InvariantCulture)}");
    }
}
