namespace Tandem.Scheduling;

/// <summary>The violations found so far, and the line of the plan that is being checked.</summary>
internal sealed class ViolationLog
{
    private int orderIndex;

    public List<Violation> Violations { get; } = [];

    public int Place { get; private set; }

    public string Label { get; private set; } = "";

    public void TurnTo(int place, int orderIndex, string label)
    {
        Place = place;
        this.orderIndex = orderIndex;
        Label = label;
    }

    /// <summary>Notes a fault of the present order, worded to follow its label.</summary>
    public void Note(ViolationKind kind, string fault) =>
        Violations.Add(new Violation(kind, orderIndex, Place, $"{Label} {fault}."));

    /// <summary>Notes that the plan's lines and the book's orders do not pair up.</summary>
    public void NoteMismatch(int? place, string sentence) =>
        Violations.Add(new Violation(ViolationKind.Sequence, null, place, sentence));
}
