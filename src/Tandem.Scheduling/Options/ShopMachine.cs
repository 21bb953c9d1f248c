namespace Tandem.Scheduling;

/// <summary>One machine of a shop: what it can do, and when it can work.</summary>
public sealed record ShopMachine
{
    /// <summary>Creates a machine that is always open, and free from time 0.</summary>
    public ShopMachine(Machine id, MachineRole role)
    {
        if (!Enum.IsDefined(id))
            throw new ArgumentOutOfRangeException(nameof(id), id, "Expected a machine from M1 to M16.");
        if (!Enum.IsDefined(role))
            throw new ArgumentOutOfRangeException(nameof(role), role, "Expected Roughing or Finishing.");
        Id = id;
        Role = role;
    }

    /// <summary>Which machine it is.</summary>
    public Machine Id { get; }

    /// <summary>What it can do.</summary>
    public MachineRole Role { get; }

    /// <summary>When it comes free. A time before 0 means now.</summary>
    public Rational Ready { get; init; }

    /// <summary>When it is closed; see <see cref="SolveOptions.M1Closed"/>.</summary>
    public IEnumerable<Period>? Closed { get; init; }
}
