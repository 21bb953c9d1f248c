using System.Collections.ObjectModel;

namespace Tandem.Scheduling;

/// <summary>A task's durations by machine. It compares by content, so that equal orders stay equal records.</summary>
internal sealed class MachineDurations : ReadOnlyDictionary<Machine, Rational>
{
    private MachineDurations(IDictionary<Machine, Rational> durations)
        : base(durations) { }

    /// <summary>Null if there are none.</summary>
    public static MachineDurations? CopyOf(IReadOnlyDictionary<Machine, Rational>? durations)
    {
        if (durations is null || durations.Count == 0)
            return null;
        var copy = new SortedList<Machine, Rational>(durations.Count);
        foreach ((Machine machine, Rational duration) in durations)
        {
            if (!Enum.IsDefined(machine))
                throw new ArgumentOutOfRangeException(nameof(durations), machine, "Expected a machine from M1 to M16.");
            copy[machine] = duration;
        }

        return new MachineDurations(copy);
    }

    public static Rational? On(IReadOnlyDictionary<Machine, Rational>? durations, Machine machine) =>
        durations is not null && durations.TryGetValue(machine, out Rational duration) ? duration : null;

    public static Dictionary<Machine, Rational> With(
        IReadOnlyDictionary<Machine, Rational>? durations,
        Machine machine,
        Rational duration
    )
    {
        Dictionary<Machine, Rational> copy = durations is null ? [] : new(durations);
        copy[machine] = duration;
        return copy;
    }

    public override bool Equals(object? obj) => obj is MachineDurations other && this.SequenceEqual(other);

    public override int GetHashCode() =>
        this.Aggregate(0, (hash, entry) => HashCode.Combine(hash, entry.Key, entry.Value));
}
