namespace Tandem.Scheduling;

/// <summary>A previous plan, matched to a book that may have gained and lost orders since.</summary>
internal sealed class PreviousPlan
{
    private readonly ProposedOrder?[] lines;
    private readonly Rational?[] completions;

    /// <summary>Orders that share a label are matched in sequence. A line without one is for the order at its index or place.</summary>
    public PreviousPlan(OrderBook book, IReadOnlyList<ProposedOrder> plan)
    {
        lines = new ProposedOrder?[book.Count];
        completions = new Rational?[book.Count];
        OrderOfLine = new int?[plan.Count];
        Dictionary<string, Queue<int>> byLabel = Enumerable
            .Range(0, book.Count)
            .GroupBy(book.LabelOf)
            .ToDictionary(group => group.Key, group => new Queue<int>(group));
        foreach (int place in Enumerable.Range(0, plan.Count).OrderBy(place => plan[place].Index ?? place))
        {
            ProposedOrder line = plan[place];
            int order = line.Index ?? place;
            if (
                line.Label is not null
                && !(byLabel.TryGetValue(line.Label, out Queue<int>? orders) && orders.TryDequeue(out order))
            )
            {
                continue;
            }
            if (order < 0 || order >= book.Count || lines[order] is not null)
                continue;
            lines[order] = line;
            OrderOfLine[place] = order;
        }

        Rational? finished = null;
        for (int place = 0; place < plan.Count; place++)
        {
            if (plan[place].FinishingEnd is { } end)
                finished = Rational.Max(finished ?? end, end);
            if (OrderOfLine[place] is { } order)
                completions[order] = plan[place].Completion ?? (plan[place].FinishingEnd is null ? null : finished);
        }

        // New orders keep their places in the book, and the others fill the rest in their previous sequence.
        var known = new Queue<int>(OrderOfLine.OfType<int>());
        Sequence = [.. lines.Select((line, order) => line is null ? order : known.Dequeue())];
        Places = new int[book.Count];
        for (int place = 0; place < Sequence.Length; place++)
            Places[Sequence[place]] = place;
    }

    /// <summary>For each line of the previous plan, the order that it is for, if the book still has that.</summary>
    public int?[] OrderOfLine { get; }

    /// <summary>The book's orders in the sequence that changes nothing.</summary>
    public int[] Sequence { get; }

    /// <summary>Each order's place in that sequence.</summary>
    public int[] Places { get; }

    /// <summary>An order's line; null if it is new.</summary>
    public ProposedOrder? this[int order] => lines[order];

    /// <summary>When an order was to complete, if the previous plan has times.</summary>
    public Rational? CompletionOf(int order) => completions[order];

    /// <summary>How many of an order's two machines and its place differ from before. A task that is done or running has no choice.</summary>
    public int ChangesIn(Instance instance, Step step, int place)
    {
        if (lines[step.Order] is not { } line)
            return 0;
        int changes = !instance.IsPastRoughing(step.Order) && step.Rougher != line.Machine ? 1 : 0;
        changes += step.Finisher != line.FinishingMachine ? 1 : 0;
        return changes + (place != Places[step.Order] ? 1 : 0);
    }

    /// <summary>The orders that changed or are later, in the new plan's sequence.</summary>
    public List<PlanChange> ChangesIn(Plan plan)
    {
        List<PlanChange> changes = [];
        for (int place = 0; place < plan.Count; place++)
        {
            Step step = plan.Assignment[place];
            if (lines[step.Order] is not { } line)
                continue;
            Rational completion = plan.Instance.Time(plan.Timetable[place].Completion);
            Rational before = completions[step.Order] ?? completion;
            bool isLater = completion > before && !GivenTimes.Matches(before, completion);
            if (!isLater && ChangesIn(plan.Instance, step, place) == 0)
                continue;

            bool changesRougher = !plan.Instance.IsPastRoughing(step.Order) && step.Rougher != line.Machine;
            changes.Add(
                new PlanChange(step.Order)
                {
                    PreviousMachine = changesRougher ? line.Machine : null,
                    PreviousFinishingMachine = step.Finisher != line.FinishingMachine ? line.FinishingMachine : null,
                    PreviousPlace = place != Places[step.Order] ? Places[step.Order] : null,
                    Delay = isLater ? completion - before : 0,
                }
            );
        }

        return changes;
    }
}
