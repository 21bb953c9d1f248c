namespace Tandem.Web;

/// <summary>Where the server listens, who may use it, and how much it takes on.</summary>
internal sealed record ServerSettings
{
    /// <summary>Fixed, because the browser keeps the page's book by address.</summary>
    public const string DefaultUrls = "http://127.0.0.1:8750";

    public const string ApiKeyVariable = "TANDEM_API_KEY";

    /// <summary>Loopback, on whichever port is free.</summary>
    public static ServerSettings AnyLoopbackPort { get; } = new() { Urls = "http://127.0.0.1:0" };

    /// <summary>Addresses, separated by semicolons.</summary>
    public string Urls { get; init; } = DefaultUrls;

    /// <summary>What clients must send as a bearer token. Required unless every address is loopback.</summary>
    public string? ApiKey { get; init; }

    public ServerLimits Limits { get; init; } = new();

    /// <summary>The API's solver. A test puts a faulty one here, to show that its plans are stopped.</summary>
    public Func<OrderBook, SolveOptions, CancellationToken, Solution> Solve { get; init; } = Solver.Solve;

    /// <summary>Told of faults of the server itself; a client's mistakes go only to that client.</summary>
    public TextWriter Log { get; init; } = TextWriter.Null;
}
