namespace Tandem.Scheduling;

/// <summary>Why no plan meets the deadlines. Orders are named by their zero-based position in the book.</summary>
public sealed class Conflict
{
    internal Conflict(int orderIndex, Rational earliestCompletion, int[] deadlines, int[] pins, bool isComplete)
    {
        OrderIndex = orderIndex;
        EarliestCompletion = earliestCompletion;
        Deadlines = deadlines;
        Pins = pins;
        IsComplete = isComplete;
    }

    /// <summary>The first order that cannot meet its deadline while the orders before it meet theirs.</summary>
    public int OrderIndex { get; }

    /// <summary>The earliest that order can complete while the orders before it meet their deadlines.</summary>
    public Rational EarliestCompletion { get; }

    /// <summary>The orders whose deadlines are in the conflict. Without any one deadline or pin, the rest can be met.</summary>
    public IReadOnlyList<int> Deadlines { get; }

    /// <summary>The orders whose pins are in the conflict.</summary>
    public IReadOnlyList<int> Pins { get; }

    /// <summary>The orders whose releases are in the conflict.</summary>
    public IReadOnlyList<int> Releases { get; internal init; } = [];

    /// <summary>The machines that are in the conflict because they are not ready, or have a running task to end first.</summary>
    public IReadOnlyList<Machine> LateMachines { get; internal init; } = [];

    /// <summary>
    /// False if a limit cut the explanation short. The deadlines and pins still conflict, but fewer might;
    /// an earlier order might fail too; and <see cref="EarliestCompletion"/> is only a lower bound.
    /// </summary>
    public bool IsComplete { get; }
}
