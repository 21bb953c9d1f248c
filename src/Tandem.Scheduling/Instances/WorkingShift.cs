namespace Tandem.Scheduling;

/// <summary>A stretch in which a machine is open, with the closed period before it. Times are in steps.</summary>
/// <param name="ClosedSince">When that closed period began.</param>
/// <param name="Start">When it ended, and the shift began.</param>
/// <param name="End">When the machine closes again.</param>
/// <param name="ClosedBefore">How long the machine was closed in all before the shift.</param>
internal readonly record struct WorkingShift(long ClosedSince, long Start, long End, long ClosedBefore)
{
    /// <summary>The only shift of a machine that never closes.</summary>
    public static WorkingShift Endless => new(long.MinValue, long.MinValue, long.MaxValue, 0);
}
