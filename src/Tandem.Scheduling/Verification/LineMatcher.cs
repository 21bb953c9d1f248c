namespace Tandem.Scheduling;

/// <summary>Finds the order that each line of a plan is for, and checks how far it has moved.</summary>
internal sealed class LineMatcher(OrderBook book, int overtake, ViolationLog log)
{
    private readonly bool[] isPlanned = new bool[book.Count];
    private Dictionary<string, Queue<int>>? ordersByLabel;

    /// <summary>The first order that no line has been for.</summary>
    public int? FirstMissing => Array.IndexOf(isPlanned, false) is var index and >= 0 ? index : null;

    /// <summary>The order's position in the book; null if the line is for none, or for one that already has a line.</summary>
    public int? Match(int place, ProposedOrder line)
    {
        // Where nothing may overtake, a line is for the order at its place, and any other name on it is the fault.
        int? found = overtake == 0 ? place : line.Index ?? ByLabel(line.Label, place);
        if (found is not { } index || index < 0 || index >= book.Count || isPlanned[index])
        {
            NoteUnmatched(place, line, found);
            return null;
        }

        isPlanned[index] = true;
        string label = book.LabelOf(index);
        log.TurnTo(place, index, label);
        int moved = Math.Abs(index - place);
        if (line.Label is not null && line.Label != label)
        {
            log.Note(ViolationKind.Sequence, $"is order {index + 1} of the book, but the plan has {line.Label} there");
        }
        else if (line.Index is { } stated && stated != index)
        {
            log.Note(
                ViolationKind.Sequence,
                $"is order {index + 1} of the book, but the plan has order {stated + 1L} there"
            );
        }
        else if (moved > overtake)
        {
            log.Note(
                ViolationKind.Sequence,
                $"is order {index + 1} of the book and {place + 1} of the plan: it moves {moved} places, and the limit is {overtake}"
            );
        }

        return index;
    }

    /// <summary>Orders that share a label are taken in the book's sequence.</summary>
    private int? ByLabel(string? label, int place)
    {
        if (label is null)
            return place;
        ordersByLabel ??= Enumerable
            .Range(0, book.Count)
            .GroupBy(book.LabelOf)
            .ToDictionary(group => group.Key, group => new Queue<int>(group));
        if (!ordersByLabel.TryGetValue(label, out Queue<int>? orders))
            return null;
        while (orders.Count > 1 && isPlanned[orders.Peek()])
            orders.Dequeue();
        return orders.Peek();
    }

    private void NoteUnmatched(int place, ProposedOrder line, int? found)
    {
        if (found is { } index && index >= 0 && index < book.Count)
        {
            log.TurnTo(place, index, book.LabelOf(index));
            log.Note(ViolationKind.Sequence, "is in the plan more than once");
            return;
        }

        string named = found is null ? line.Label! : $"index {found}";
        log.NoteMismatch(place, $"Order {place + 1} of the plan is {named}, which the book does not have.");
    }
}
