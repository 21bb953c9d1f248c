namespace Tandem.Scheduling;

/// <summary>What an order last waited for, before its own work ran through to its completion.</summary>
public sealed class Wait
{
    internal Wait(WaitCause cause, Machine? machine, int? behindOrder, Rational until, Rational closedTime) =>
        (Cause, Machine, BehindOrder, Until, ClosedTime) = (cause, machine, behindOrder, until, closedTime);

    /// <summary>The kind of wait.</summary>
    public WaitCause Cause { get; }

    /// <summary>The machine that was busy or not ready.</summary>
    public Machine? Machine { get; }

    /// <summary>The zero-based position of the order that occupied the machine.</summary>
    public int? BehindOrder { get; }

    /// <summary>When the wait ended.</summary>
    public Rational Until { get; }

    /// <summary>How long the order stood at a closed machine after that.</summary>
    public Rational ClosedTime { get; }
}
