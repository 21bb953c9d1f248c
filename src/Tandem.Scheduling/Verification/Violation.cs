namespace Tandem.Scheduling;

/// <summary>A rule that a plan breaks.</summary>
public sealed class Violation
{
    internal Violation(ViolationKind kind, int? orderIndex, int? place, string message)
    {
        Kind = kind;
        OrderIndex = orderIndex;
        Place = place;
        Message = message;
    }

    /// <summary>Which rule.</summary>
    public ViolationKind Kind { get; }

    /// <summary>The zero-based position of the order in the book, unless the fault is no one order's.</summary>
    public int? OrderIndex { get; }

    /// <summary>The zero-based position of the line in the plan, unless the fault is the whole plan's.</summary>
    public int? Place { get; }

    /// <summary>What is wrong, in a sentence that names the order.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
