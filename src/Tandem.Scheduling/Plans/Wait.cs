namespace Tandem.Scheduling;

/// <summary>What an order waited for, before its own work ran through to its completion.</summary>
public sealed class Wait
{
    internal Wait(WaitCause cause, Machine? machine, int? behindOrder, Rational until, Rational closedTime)
    {
        Cause = cause;
        Machine = machine;
        BehindOrder = behindOrder;
        Until = until;
        ClosedTime = closedTime;
    }

    /// <summary>The kind of wait.</summary>
    public WaitCause Cause { get; }

    /// <summary>
    /// The machine that was busy, not ready or being set up; that the part was moving to; or that was finishing an earlier order.
    /// </summary>
    public Machine? Machine { get; }

    /// <summary>The zero-based position in the book of the order that occupied the machine, if one did.</summary>
    public int? BehindOrder { get; }

    /// <summary>When the wait ended.</summary>
    public Rational Until { get; }

    /// <summary>How long the order stood at a closed machine after that.</summary>
    public Rational ClosedTime { get; }
}
