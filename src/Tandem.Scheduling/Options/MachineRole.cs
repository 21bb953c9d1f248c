namespace Tandem.Scheduling;

/// <summary>What a machine can do.</summary>
public enum MachineRole
{
    /// <summary>It only roughs.</summary>
    Roughing,

    /// <summary>It finishes, and may also rough.</summary>
    Finishing,
}
