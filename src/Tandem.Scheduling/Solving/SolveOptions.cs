namespace Tandem.Scheduling;

/// <summary>What to minimise, when the machines can work, and when to stop searching.</summary>
public sealed record SolveOptions
{
    /// <summary>What to minimise; makespan unless set.</summary>
    public Objective Objective
    {
        get;
        init => field = Defined(value);
    }

    /// <summary>How to search; <see cref="Algorithm.Auto"/> unless set.</summary>
    public Algorithm Algorithm
    {
        get;
        init => field = Defined(value);
    }

    /// <summary>How long the search may run: 10 seconds unless set, or <see cref="Timeout.InfiniteTimeSpan"/>.</summary>
    public TimeSpan TimeLimit
    {
        get;
        init =>
            field =
                value >= TimeSpan.Zero || value == Timeout.InfiniteTimeSpan
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(TimeLimit),
                        value,
                        "The time limit cannot be negative."
                    );
    } = TimeSpan.FromSeconds(10);

    /// <summary>The bytes that the search's tables may take, beside the book and the plan; 1 GB unless set.</summary>
    public long MemoryLimit
    {
        get;
        init =>
            field =
                value > 0
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(MemoryLimit),
                        value,
                        "The memory limit must be positive."
                    );
    } = 1L << 30;

    /// <summary>Stop once <see cref="Solution.Gap"/> is at most this fraction (0.001 is 0.1%); 0 unless set.</summary>
    public double Gap
    {
        get;
        init =>
            field =
                value >= 0
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(Gap), value, "The gap must be 0 or more.");
    }

    /// <summary>When M1 comes free. A time before 0 means now.</summary>
    public Rational M1Ready { get; init; }

    /// <summary>When M2 comes free. A time before 0 means now.</summary>
    public Rational M2Ready { get; init; }

    /// <summary>
    /// When M1 is closed, sorted by start; periods may overlap. Work pauses and resumes. The sequence may be endless:
    /// it is read, possibly more than once, only as far as a plan can reach.
    /// </summary>
    public IEnumerable<Period>? M1Closed { get; init; }

    /// <summary>When M2 is closed; see <see cref="M1Closed"/>.</summary>
    public IEnumerable<Period>? M2Closed { get; init; }

    /// <summary>Told of better plans and bounds, and a few times a second while the search runs.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    private static T Defined<T>(T value)
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(typeof(T).Name, value, "There is no such choice.");
}
