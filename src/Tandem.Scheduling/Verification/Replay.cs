namespace Tandem.Scheduling;

/// <summary>Walks through a proposed plan order by order, and notes each broken rule.</summary>
internal sealed class Replay(SolveOptions options, long stepsPerUnit) : IDisposable
{
    private static readonly Rational HalfLastDecimal = new(1, 2_000_000);

    private readonly ReplayedMachine m1 = new(Machine.M1, options.M1Ready, options.M1Closed),
        m2 = new(Machine.M2, options.M2Ready, options.M2Closed);
    private int index;
    private string label = "";

    public List<Violation> Violations { get; } = [];

    /// <summary>Replays the next order and returns its completion.</summary>
    public Rational Complete(int position, Order order, ProposedOrder line)
    {
        (index, label) = (position, order.Label);
        if (line.Label is not null && line.Label != label)
            Note(ViolationKind.Sequence, $"is order {position + 1} of the book, but the plan has {line.Label} there");
        if (line.Machine > Machine.M2)
            throw new ArgumentOutOfRangeException(nameof(line), line.Machine, "Expected M1 or M2.");
        if (order.Machine is { } pin && pin != line.Machine)
            Note(ViolationKind.Pin, $"is pinned to {pin}, but is roughed on {line.Machine}");

        var roughing = new Task(
            "roughing",
            line.Machine == Machine.M1 ? order.Roughing : order.RoughingM2 ?? order.Roughing,
            Meant(line.RoughingStart),
            Meant(line.RoughingEnd)
        );
        Rational roughed = Run(roughing, line.Machine == Machine.M1 ? m1 : m2, order.Release, ViolationKind.Release);
        Rational completion = Run(
            new Task("finishing", order.Finishing, Meant(line.FinishingStart), Meant(line.FinishingEnd)),
            m2,
            roughed,
            ViolationKind.Precedence
        );
        if (completion > order.Deadline)
            Note(ViolationKind.Deadline, $"completes at {completion}, after its deadline {order.Deadline}");
        return completion;
    }

    public void Dispose()
    {
        m1.Dispose();
        m2.Dispose();
    }

    private static bool Matches(Rational given, Rational exact) =>
        given == exact || (exact.ExactDecimals() is null && Rational.Abs(given - exact) <= HalfLastDecimal);

    /// <summary>Undoes the rounding of a time such as a third, and rounds off the noise in one from floating point.</summary>
    private Rational? Meant(Rational? given)
    {
        if (given is not { } time || stepsPerUnit % time.Denominator == 0)
            return given;
        if (time.Denominator > Limits.StepsPerUnit)
            time = time.Nearest(1_000_000);
        Rational step = time.Nearest(stepsPerUnit);
        return Matches(time, step) ? step : time;
    }

    private Rational Run(Task task, ReplayedMachine machine, Rational allowedFrom, ViolationKind ifEarly)
    {
        Rational earliest = Rational.Max(machine.Free, allowedFrom),
            start = task.Start ?? earliest;
        if (Matches(start, earliest) || (task.Length > 0 && Matches(start, machine.NextOpen(earliest))))
            start = earliest;
        if (start < allowedFrom)
        {
            Note(
                ifEarly,
                $"starts {task.Name} at {start}, before {(ifEarly == ViolationKind.Release ? "its release" : "its roughing ends")} at {allowedFrom}"
            );
        }

        if (start < machine.Free && !(ifEarly == ViolationKind.Precedence && machine.LastIndex == index))
        {
            Note(
                ViolationKind.Overlap,
                $"starts {task.Name} at {start}, but {machine.Name} is {(machine.LastLabel is { } last ? $"busy with {last}" : "not ready")} until {machine.Free}"
            );
        }

        Rational end = machine.EndOf(start, task.Length);
        if (task.End is { } given && !Matches(given, end))
        {
            // Without a start, a later end only says that the work began later.
            if (task.Start is not null || given < end)
            {
                Note(
                    ViolationKind.Duration,
                    $"ends {task.Name} at {given}, but {task.Length} of work on {machine.Name} from {start} ends at {end}"
                );
            }
            else if (task.Length > 0 && !machine.IsOpenJustBefore(given))
            {
                Note(ViolationKind.Duration, $"ends {task.Name} at {given}, while {machine.Name} is closed");
            }

            end = given;
        }

        (machine.Free, machine.LastIndex, machine.LastLabel) = (Rational.Max(machine.Free, end), index, label);
        return end;
    }

    private void Note(ViolationKind kind, string fault) =>
        Violations.Add(new Violation(kind, index, $"{label} {fault}."));

    private readonly record struct Task(string Name, Rational Length, Rational? Start, Rational? End);
}
