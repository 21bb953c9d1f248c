namespace Tandem.Scheduling;

/// <summary>Why a search ended.</summary>
public enum StopReason
{
    /// <summary>The algorithm ran to its end.</summary>
    Completed,

    /// <summary>The plan came within <see cref="SolveOptions.Gap"/> of the bound.</summary>
    Gap,

    /// <summary><see cref="SolveOptions.TimeLimit"/> passed.</summary>
    TimeLimit,

    /// <summary>Going on would have exceeded <see cref="SolveOptions.MemoryLimit"/>.</summary>
    MemoryLimit,

    /// <summary>The cancellation token was cancelled.</summary>
    Cancelled,
}
