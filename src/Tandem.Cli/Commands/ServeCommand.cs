using System.CommandLine;
using System.Globalization;
using Tandem.Files;
using Tandem.Planning;
using Tandem.Web;

namespace Tandem.Cli;

internal sealed class ServeCommand : Command
{
    private const long LargestBody = 1L << 30;

    private readonly TextOption urls = new(
        "--urls",
        "URL",
        $"Where to listen. Any address but loopback needs {ServerSettings.ApiKeyVariable} set. Default: {ServerSettings.DefaultUrls}."
    );
    private readonly TextOption bodyLimit = new("--body-limit", "SIZE", "The largest request. Default: 32MB.");
    private readonly TextOption timeLimit = new(
        "--time-limit",
        "SECONDS",
        "The longest search that a request may ask for. Default: 60."
    );
    private readonly TextOption memoryLimit = new(
        "--memory-limit",
        "SIZE",
        "The most memory for each search. Default: 1GB."
    );
    private readonly TextOption threads = new(
        "--threads",
        "N",
        "The most threads for each search. Default: one per core."
    );
    private readonly TextOption solveLimit = new(
        "--solve-limit",
        "N",
        "How many solves run at once. Default: one per core, and at least 2."
    );
    private readonly TextOption queueLimit = new(
        "--queue-limit",
        "N",
        "How many more may wait their turn. Default: 128."
    );

    private ServeCommand(Terminal terminal)
        : base("serve", "Serve the planning page and the HTTP API.")
    {
        foreach (Option option in new[] { urls, bodyLimit, timeLimit, memoryLimit, threads, solveLimit, queueLimit })
            Add(option);
        SetAction(parsed => RunAsync(parsed, terminal).GetAwaiter().GetResult());
    }

    public static Command Create(Terminal terminal) =>
        new ServeCommand(terminal).WithExamples(
            "tandem serve",
            "tandem serve --urls http://127.0.0.1:9000 --time-limit 20 --solve-limit 4"
        );

    private static int? Count(ParseResult parsed, TextOption option, int least) =>
        parsed.GetValue(option) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count >= least ? count
        : throw new InputException(
            ProblemCode.BadValue,
            option.Name,
            $"found \"{text}\"; expected a whole number, {least} or more."
        );

    private async Task<int> RunAsync(ParseResult parsed, Terminal terminal)
    {
        var settings = new ServerSettings
        {
            Urls = parsed.GetValue(urls) ?? ServerSettings.DefaultUrls,
            ApiKey = Environment.GetEnvironmentVariable(ServerSettings.ApiKeyVariable),
            Limits = LimitsOf(parsed),
            Log = TextWriter.Synchronized(terminal.Error),
        };
        await using Server server = await Server.StartAsync(settings);
        await using (StreamWriter output = terminal.OpenText())
        {
            foreach (Uri address in server.Addresses)
                await output.WriteLineAsync($"Tandem is at {address.GetLeftPart(UriPartial.Authority)}");
        }

        terminal.Tell("Open that address in a browser. Ctrl-C stops the server.");
        await server.RunUntilStoppedAsync(terminal.Cancellation);
        return ExitCode.Success;
    }

    private ServerLimits LimitsOf(ParseResult parsed)
    {
        var defaults = new ServerLimits();
        TimeSpan time = parsed.GetValue(timeLimit) is { } seconds ? LimitText.TimeLimit(seconds) : defaults.SolveTime;
        return new ServerLimits
        {
            BodyBytes = parsed.GetValue(bodyLimit) is { } body ? BodyBytes(body) : defaults.BodyBytes,
            SolveTime =
                time != Timeout.InfiniteTimeSpan
                    ? time
                    : throw new InputException(
                        ProblemCode.BadValue,
                        timeLimit.Name,
                        "found no limit; expected seconds, since a server must limit its searches."
                    ),
            SolveMemory = parsed.GetValue(memoryLimit) is { } size ? LimitText.MemoryLimit(size) : defaults.SolveMemory,
            SolveThreads = Count(parsed, threads, least: 1) ?? defaults.SolveThreads,
            Solves = Count(parsed, solveLimit, least: 1) ?? defaults.Solves,
            QueueLength = Count(parsed, queueLimit, least: 0) ?? defaults.QueueLength,
        };
    }

    private long BodyBytes(string text)
    {
        try
        {
            if (LimitText.MemoryLimit(text) is var bytes and <= LargestBody)
                return bytes;
        }
        catch (InputException)
        {
            // Its message names another option.
        }

        throw new InputException(
            ProblemCode.BadValue,
            bodyLimit.Name,
            $"found \"{text}\"; expected a size with its unit, such as 8MB, of at most 1GB."
        );
    }
}
