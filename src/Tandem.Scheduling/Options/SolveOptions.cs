using System.Collections.ObjectModel;

namespace Tandem.Scheduling;

/// <summary>What to minimise, when the machines can work, and when to stop searching.</summary>
public sealed record SolveOptions
{
    /// <summary>The value of <see cref="Overtake"/> that frees the sequence.</summary>
    public const int OvertakeAny = int.MaxValue;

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

    /// <summary>
    /// The most threads that the search may use, counting the caller's; one for each core unless set. A search that ends by
    /// itself gives the same plan on any number.
    /// </summary>
    public int Threads
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(Threads));
            field = value;
        }
    } = Environment.ProcessorCount;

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

    /// <summary>The shop's machines beyond M1 and M2; none unless set.</summary>
    public IReadOnlyList<ShopMachine>? MoreMachines
    {
        get;
        init => field = value is null ? null : Distinct(value);
    }

    /// <summary>How many places an order may be from its place in the book; 0 unless set, or <see cref="OvertakeAny"/>.</summary>
    public int Overtake
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value, nameof(Overtake));
            field = value;
        }
    }

    /// <summary>Seeds the local search that a wide <see cref="Overtake"/> calls for; 1 unless set.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>
    /// The previous plan, in its sequence and matched by label, with any times measured from this plan's time 0. Its choices
    /// are kept if they are still optimal or within <see cref="Gap"/>, and otherwise as few change as possible.
    /// </summary>
    public IReadOnlyList<ProposedOrder>? Previous
    {
        get;
        init => field = value?.ToArray().AsReadOnly();
    }

    /// <summary>What machines are set up for at time 0, beside those with a running task.</summary>
    internal IReadOnlyList<MachineSetup>? Setups { get; init; }

    /// <summary>Told of better plans and bounds, and a few times a second while the search runs.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Every machine of the shop, by rising id.</summary>
    internal ShopMachine[] AllMachines() =>
        [
            new(Machine.M1, MachineRole.Roughing) { Ready = M1Ready, Closed = M1Closed },
            new(Machine.M2, MachineRole.Finishing) { Ready = M2Ready, Closed = M2Closed },
            .. (MoreMachines ?? []).OrderBy(machine => machine.Id),
        ];

    private static ReadOnlyCollection<ShopMachine> Distinct(IReadOnlyList<ShopMachine> machines)
    {
        MachineSet listed = MachineSet.FirstTwo;
        foreach (ShopMachine machine in machines)
        {
            ArgumentNullException.ThrowIfNull(machine, nameof(MoreMachines));
            if (listed.Contains(machine.Id))
            {
                throw new ArgumentException(
                    $"The shop already has {machine.Id}; expected each of M3 to M16 at most once.",
                    nameof(machines)
                );
            }

            listed = listed.With(machine.Id);
        }

        return machines.ToArray().AsReadOnly();
    }

    private static T Defined<T>(T value)
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(typeof(T).Name, value, "There is no such choice.");
}
