namespace Tandem.Scheduling;

/// <summary>A rule that a plan breaks.</summary>
public sealed class Violation
{
    internal Violation(ViolationKind kind, int? orderIndex, string message) =>
        (Kind, OrderIndex, Message) = (kind, orderIndex, message);

    /// <summary>Which rule.</summary>
    public ViolationKind Kind { get; }

    /// <summary>The zero-based position of the order, unless the fault is the whole plan's.</summary>
    public int? OrderIndex { get; }

    /// <summary>What is wrong, in a sentence that names the order.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
