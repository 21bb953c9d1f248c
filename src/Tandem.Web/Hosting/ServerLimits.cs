namespace Tandem.Web;

/// <summary>Together these bound the server's memory and the time that any request can take.</summary>
internal sealed record ServerLimits
{
    public long BodyBytes { get; init; } = 32 << 20;

    /// <summary>The bodies of all waiting and running requests together.</summary>
    public long HeldBodyBytes => 8 * BodyBytes;

    /// <summary>A small body can hold a long book, and the plan and the answer grow with the book.</summary>
    public int Orders { get; init; } = 1_000_000;

    /// <summary>The largest time limit that a request may ask for.</summary>
    public TimeSpan SolveTime { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>The largest memory budget that a request may ask for.</summary>
    public long SolveMemory { get; init; } = 1L << 30;

    /// <summary>The most threads that a search gets, whatever the request allows.</summary>
    public int SolveThreads { get; init; } = Environment.ProcessorCount;

    /// <summary>At least two, so that one long solve does not hold up everybody.</summary>
    public int Solves { get; init; } = Math.Max(2, Environment.ProcessorCount);

    public int QueueLength { get; init; } = 128;

    public TimeSpan QueueTime { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>A size as options spell it, such as <c>32MB</c>.</summary>
    public static string Size(long bytes) =>
        bytes % (1 << 30) == 0 ? $"{bytes >> 30}GB"
        : bytes % (1 << 20) == 0 ? $"{bytes >> 20}MB"
        : bytes % (1 << 10) == 0 ? $"{bytes >> 10}KB"
        : $"{bytes}B";
}
