namespace Tandem.Scheduling;

/// <summary>The rules that a plan can break.</summary>
public enum ViolationKind
{
    /// <summary>The plan's orders are not the book's, in the book's sequence.</summary>
    Sequence,

    /// <summary>An order is roughed on another machine than it is pinned to.</summary>
    Pin,

    /// <summary>Roughing starts before the order is released.</summary>
    Release,

    /// <summary>Work starts before its machine is ready, or done with an earlier order.</summary>
    Overlap,

    /// <summary>Finishing starts before roughing ends.</summary>
    Precedence,

    /// <summary>A start and an end do not fit the work's duration and the machine's open hours.</summary>
    Duration,

    /// <summary>An order completes after its deadline.</summary>
    Deadline,
}
