namespace Tandem.Scheduling;

/// <summary>
/// Switches and sizes by which tests and benchmarks force a search down one of its paths. None changes an optimum.
/// </summary>
internal sealed record Tuning
{
    public static readonly Tuning Default = new();

    /// <summary>Leave two-machine books to their own engines, and not to the one for any workshop.</summary>
    public bool TwoMachineEngines { get; init; } = true;

    /// <summary>Solve books in the paper's model by their lag, not by the general labelling search.</summary>
    public bool UseLagModel { get; init; } = true;

    /// <summary>Drop the orders after the last demand, and divide by the times' common divisor.</summary>
    public bool Reduce { get; init; } = true;

    /// <summary>For makespan, try to meet the residue bound by replanning only the last orders.</summary>
    public bool ExactTail { get; init; } = true;

    /// <summary>The mean band width above which the sparse methods take over; null follows the book's length.</summary>
    public long? WidestBand { get; init; }

    /// <summary>The first band, in typical roughing times; null follows the book's length.</summary>
    public double? FirstBand { get; init; }

    /// <summary>Fit the band's ring to the lots' common divisor.</summary>
    public bool Residues { get; init; } = true;

    /// <summary>Use 32-bit cells where the costs suit them.</summary>
    public bool NarrowCells { get; init; } = true;

    /// <summary>Clamp cells at this cost in place of the most that their type allows.</summary>
    public long? CellCap { get; init; }

    /// <summary>512, 256, 128, or 0 for the scalar form; null is the widest that the processor runs natively.</summary>
    public int? VectorBits { get; init; }

    /// <summary>The most bytes of decisions kept at once; longer books are recomputed from checkpoints.</summary>
    public long SegmentBytes { get; init; } = 256 << 20;

    /// <summary>Look for good plans with a beam before searching in full.</summary>
    public bool Beam { get; init; } = true;

    /// <summary>How many labels the first pass of the labelling search keeps.</summary>
    public int FirstBeam { get; init; } = 16;

    /// <summary>The dense pass begins after the first labelling pass that is this wide; with null, never.</summary>
    public int? DenseFromWidth { get; init; } = 128;

    /// <summary>A dense stage is cut into parts of about this many cells, for threads to share.</summary>
    public int DenseWorkPerPart { get; init; } = 1 << 16;

    /// <summary>The same as <see cref="FirstBeam"/> for a workshop, where a label has many more extensions.</summary>
    public int FirstWorkshopBeam { get; init; } = 4;

    /// <summary>Once a workshop's pass takes this much work and is no proof, annealing and further bounds take turns with it.</summary>
    public long WorkBeforeDetours { get; init; } = 3_000_000;

    /// <summary>A wide limit on overtaking is searched exactly if its sequence graph has at most about this many arcs.</summary>
    public long MostArcs { get; init; } = 1_200_000;

    /// <summary>Choose among plans of the same value as a planner would.</summary>
    public bool BreakTies { get; init; } = true;

    /// <summary>Drop labels with costs that another is at least as good as.</summary>
    public bool Dominance { get; init; } = true;

    /// <summary>Drop labels that a lower bound rules out.</summary>
    public bool Bounds { get; init; } = true;

    /// <summary>Also drop labels by a table over the lag.</summary>
    public bool LagTable { get; init; } = true;
}
