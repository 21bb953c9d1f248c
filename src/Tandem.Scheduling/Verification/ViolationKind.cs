namespace Tandem.Scheduling;

/// <summary>The rules that a plan can break.</summary>
public enum ViolationKind
{
    /// <summary>The plan's orders are not the book's, or one is further from its place in the book than allowed.</summary>
    Sequence,

    /// <summary>A task is on a machine that the order does not allow.</summary>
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

    /// <summary>A task is on a machine that the shop lacks, or a finishing on one that only roughs.</summary>
    Machine,

    /// <summary>A task starts before its machine can have been set up for it, or a setup has the wrong length.</summary>
    Setup,

    /// <summary>Finishing starts before the part can have arrived from another machine.</summary>
    Transfer,

    /// <summary>An order's stated completion is not when it and all before it are finished.</summary>
    Completion,
}
