using System.Collections;

namespace Tandem.Scheduling;

/// <summary>
/// A book's orders in the sequence they are made, each with its machines, and with all work as early as it can be.
/// Unless orders may overtake, an order's place in the plan is its position in the book.
/// </summary>
public sealed class Plan : IReadOnlyList<PlannedOrder>
{
    private Timetable? timetable;
    private int[]? places;

    internal Plan(OrderBook book, Instance instance, Assignment assignment)
    {
        Book = book;
        Instance = instance;
        Assignment = instance.Orders[Columns.Status] is null ? assignment : WithPastRoughings(instance, assignment);
        Machines = Assignment.Roughing.AsReadOnly();
    }

    /// <summary>The orders that were planned.</summary>
    public OrderBook Book { get; }

    /// <summary>The machine that roughs the order at each place.</summary>
    public IReadOnlyList<Machine> Machines { get; }

    /// <summary>The number of orders.</summary>
    public int Count => Assignment.Count;

    /// <summary>When the last order completes.</summary>
    public Rational Makespan => Instance.Time(Timetable[Count - 1].Completion);

    internal Instance Instance { get; }

    internal Assignment Assignment { get; }

    // Built on first use, since many callers want only the machines and the value. A race builds it twice, harmlessly.
    internal Timetable Timetable => timetable ??= new Timetable(Instance, Assignment);

    /// <summary>The order at a zero-based place, with its machines and times.</summary>
    public PlannedOrder this[int index]
    {
        get
        {
            OrderTimes times = Timetable[index];
            var line = new PlannedOrder
            {
                Label = Book.LabelOf(times.Order),
                Index = times.Order,
                Status = Instance.Orders.StatusOf(times.Order),
                Machine = times.Roughing.Machine,
                RoughingStart = Instance.Time(times.Roughing.Start),
                RoughingEnd = Instance.Time(times.Roughing.End),
                FinishingMachine = times.Finishing.Machine,
                FinishingStart = Instance.Time(times.Finishing.Start),
                FinishingEnd = Instance.Time(times.Finishing.End),
                Completion = Instance.Time(times.Completion),
            };
            return times.Roughing.HasSetup || times.Finishing.HasSetup ? WithSetups(line, times) : line;
        }
    }

    /// <summary>The place in this plan of the order at a zero-based position in the book.</summary>
    public int PlaceOf(int orderIndex)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(orderIndex);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(orderIndex, Count);
        if (Assignment.Sequence is null)
            return orderIndex;
        places ??= Assignment.Places();
        return places[orderIndex];
    }

    /// <summary>What held back the order at a zero-based place: the thing to change if it is late.</summary>
    public Wait WaitOf(int index) => new Waits(Instance, Assignment, Timetable).At(index);

    /// <inheritdoc/>
    public IEnumerator<PlannedOrder> GetEnumerator()
    {
        for (int place = 0; place < Count; place++)
            yield return this[place];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Each order's completion in steps, by its position in the book.</summary>
    internal long[] CompletionsByOrder() =>
        [.. Enumerable.Range(0, Count).Select(order => Timetable[PlaceOf(order)].Completion)];

    /// <summary>The objective value of the <see cref="PlainRule"/>, whatever the deadlines say.</summary>
    internal Rational ValueOfPlainRule() => Instance.Value(PlanValue.Of(Instance, PlainRule.Of(Instance), out _));

    /// <summary>An engine's choice for a roughing that is done or running means nothing; this puts the true machine in its place.</summary>
    private static Assignment WithPastRoughings(Instance instance, Assignment assignment) =>
        Assignment.Of(
            Array.ConvertAll(assignment.ToSteps(), step =>
                instance.IsPastRoughing(step.Order)
                    ? step with
                    {
                        Rougher = instance.RoughedOn(step.Order) ?? step.Finisher,
                    }
                    : step
            )
        );

    private PlannedOrder WithSetups(PlannedOrder line, in OrderTimes times) =>
        line with
        {
            RoughingSetup = SetupOf(times.Roughing),
            FinishingSetup = SetupOf(times.Finishing),
        };

    private Period? SetupOf(TaskTimes task) =>
        task.HasSetup ? new Period(Instance.Time(task.SetupStart), Instance.Time(task.SetupEnd)) : null;
}
