namespace Tandem.Scheduling;

/// <summary>Walks through a proposed plan order by order, and notes each broken rule.</summary>
internal sealed class Replay(ShopMachine[] shop, GivenTimes given, ViolationLog log) : IDisposable
{
    private readonly Dictionary<Machine, ReplayedMachine> machines = shop.ToDictionary(
        machine => machine.Id,
        machine => new ReplayedMachine(machine)
    );

    private readonly Dictionary<int, ReplayedMachine> runningOn = [];
    private Rational completion;

    /// <summary>Sets the machines as they are at time 0. A running task comes first on its machine.</summary>
    public void Begin(OrderBook book, SolveOptions options)
    {
        foreach (MachineSetup setup in options.Setups ?? [])
        {
            machines[setup.Machine].Tooling = (setup.Family, NameOf(setup.Task));
            machines[setup.Machine].SetUpForOrder = setup.Order;
        }

        foreach ((int index, TaskKind task, Machine id) in RunningTasks.Of(book.Steps, options))
        {
            Order order = book[index];
            ReplayedMachine machine = machines[id];
            machine.Running = (machine.Free, order.Remaining ?? DurationOf(order, task, id));
            machine.Free = machine.EndOf(machine.Free, machine.Running.Length);
            machine.LastLabel = order.Label;
            machine.Tooling = (order.Family, NameOf(task));
            machine.SetUpForOrder = null;
            runningOn[index] = machine;
        }
    }

    /// <summary>Replays the next order and returns its completion.</summary>
    public Rational Complete(int index, Order order, ProposedOrder line)
    {
        MachineCheck.Check(order, line, shop, log);
        Rational finished =
            order.Status == OrderStatus.Finishing
                ? Resume(index, TaskKind.Finishing, line.FinishingStart, line.FinishingEnd)
                : Finish(index, order, line);

        completion = Rational.Max(completion, finished);
        if (given.Meant(line.Completion) is { } stated && !GivenTimes.Matches(stated, completion))
        {
            log.Note(
                ViolationKind.Completion,
                $"is said to complete at {stated}, but it and all before it are finished at {completion}"
            );
        }
        if (completion > order.Deadline)
            log.Note(ViolationKind.Deadline, $"completes at {completion}, after its deadline {order.Deadline}");
        return completion;
    }

    public void Dispose()
    {
        foreach (ReplayedMachine machine in machines.Values)
            machine.Dispose();
    }

    private static string NameOf(TaskKind task) => task == TaskKind.Roughing ? "roughing" : "finishing";

    private static Rational DurationOf(Order order, TaskKind task, Machine machine)
    {
        bool roughs = task == TaskKind.Roughing;
        if ((roughs ? order.RoughingOn : order.FinishingOn)?.TryGetValue(machine, out Rational own) == true)
            return own;
        if (!roughs)
            return order.Finishing;
        return machine == Machine.M2 ? order.RoughingM2 ?? order.Roughing : order.Roughing;
    }

    private Rational Finish(int index, Order order, ProposedOrder line)
    {
        Arrival arrival = Rough(index, order, line);
        var setup = new Work(
            "the setup for finishing",
            order.FinishingSetup,
            Given(line.FinishingSetupStart, line.FinishingSetupEnd)
        );
        var finishing = new Work(
            "finishing",
            DurationOf(order, TaskKind.Finishing, line.FinishingMachine),
            Given(line.FinishingStart, line.FinishingEnd)
        );
        return Do(MachineOf(line.FinishingMachine), index, order.Family, setup, finishing, arrival);
    }

    /// <summary>Does what is left of the roughing, and returns when the part is at its finishing machine.</summary>
    private Arrival Rough(int index, Order order, ProposedOrder line)
    {
        var release = new Arrival(order.Release, ViolationKind.Release, "its release");
        if (order.Status == OrderStatus.Roughed)
        {
            bool isMoving = order.Remaining > 0 && order.Machine != line.FinishingMachine;
            return isMoving
                ? new(order.Release + order.Remaining!.Value, ViolationKind.Transfer, "its transfer ends")
                : release;
        }

        Rational roughed;
        if (order.Status == OrderStatus.Roughing)
        {
            roughed = Resume(index, TaskKind.Roughing, line.RoughingStart, line.RoughingEnd);
        }
        else
        {
            var setup = new Work(
                "the setup for roughing",
                order.RoughingSetup,
                Given(line.RoughingSetupStart, line.RoughingSetupEnd)
            );
            var roughing = new Work(
                "roughing",
                DurationOf(order, TaskKind.Roughing, line.Machine),
                Given(line.RoughingStart, line.RoughingEnd)
            );
            roughed = Do(MachineOf(line.Machine), index, order.Family, setup, roughing, release);
        }

        return line.FinishingMachine != line.Machine && order.Transfer > 0
            ? new(roughed + order.Transfer, ViolationKind.Transfer, $"its transfer from {line.Machine} ends")
            : new(roughed, ViolationKind.Precedence, "its roughing ends");
    }

    /// <summary>Checks the times given for a running task, and returns its end. Its start may be given as in the past.</summary>
    private Rational Resume(int index, TaskKind task, Rational? givenStart, Rational? givenEnd)
    {
        ReplayedMachine machine = runningOn[index];
        (Rational from, Rational left) = machine.Running;
        Rational end = machine.EndOf(from, left);
        (Rational? start, Rational? statedEnd) = Given(givenStart, givenEnd);
        if (
            start is { } stated
            && stated > machine.NextOpen(from)
            && !GivenTimes.Matches(stated, machine.NextOpen(from))
        )
        {
            log.Note(
                ViolationKind.Duration,
                $"starts {NameOf(task)} at {stated}, but that is running on {machine.Name} and comes first there"
            );
        }
        else if (statedEnd is { } time && !GivenTimes.Matches(time, end))
        {
            log.Note(
                ViolationKind.Duration,
                $"ends {NameOf(task)} at {time}, but the {left} of work left on {machine.Name} ends at {end}"
            );
        }
        return end;
    }

    private (Rational? Start, Rational? End) Given(Rational? start, Rational? end) =>
        (given.Meant(start), given.Meant(end));

    /// <summary>A machine that the shop lacks is taken to be always open, so that the rest of the plan can be checked.</summary>
    private ReplayedMachine MachineOf(Machine id)
    {
        if (!machines.TryGetValue(id, out ReplayedMachine? machine))
        {
            machine = new ReplayedMachine(new ShopMachine(id, MachineRole.Finishing));
            machines[id] = machine;
        }

        return machine;
    }

    /// <summary>Does a task with its setup, and returns the task's end.</summary>
    private Rational Do(ReplayedMachine machine, int index, string? family, Work setup, Work task, Arrival arrival)
    {
        Rational freeBefore = machine.Free;
        string? busyWith = machine.LastLabel;

        // On one machine, finishing too early is one fault, and not also an overlap with the order's own roughing.
        bool followsOwnRoughing = machine.LastPlace == log.Place;

        // A plan may do a setup that is not needed; it then takes its time like any other.
        bool isSetUp = (family is not null || machine.SetUpForOrder == index) && machine.Tooling == (family, task.Name);
        if (setup.Given is not (null, null) || (!isSetUp && setup.Length > 0))
        {
            Rational setupStart = StartOf(setup, machine, machine.Free);
            if (setupStart < freeBefore)
                NoteOverlap(setup, setupStart, machine, busyWith, freeBefore);
            machine.Free = Rational.Max(machine.Free, EndOf(setup, machine, setupStart, ViolationKind.Setup));
        }

        Rational start = StartOf(task, machine, Rational.Max(machine.Free, arrival.Time));
        if (start < arrival.Time)
            log.Note(arrival.IfEarly, $"starts {task.Name} at {start}, before {arrival.Event} at {arrival.Time}");
        if (start < freeBefore && !followsOwnRoughing)
        {
            NoteOverlap(task, start, machine, busyWith, freeBefore);
        }
        else if (start < machine.Free && machine.Free > freeBefore)
        {
            log.Note(
                ViolationKind.Setup,
                $"starts {task.Name} at {start}, but {machine.Name} is being set up until {machine.Free}"
            );
        }

        Rational end = EndOf(task, machine, start, ViolationKind.Duration);
        machine.Free = Rational.Max(machine.Free, end);
        machine.SetUpForOrder = null;
        machine.LastPlace = log.Place;
        machine.LastLabel = log.Label;
        machine.Tooling = (family, task.Name);
        return end;
    }

    private void NoteOverlap(Work work, Rational start, ReplayedMachine machine, string? busyWith, Rational until)
    {
        string state = busyWith is null ? "not ready" : $"busy with {busyWith}";
        log.Note(ViolationKind.Overlap, $"starts {work.Name} at {start}, but {machine.Name} is {state} until {until}");
    }

    /// <summary>The given start, or the earliest if none is given or the given one is only that rounded.</summary>
    private static Rational StartOf(Work work, ReplayedMachine machine, Rational earliest)
    {
        if (work.Given.Start is not { } start || GivenTimes.Matches(start, earliest))
            return earliest;
        bool waitsForShift = work.Length > 0 && GivenTimes.Matches(start, machine.NextOpen(earliest));
        return waitsForShift ? earliest : start;
    }

    private Rational EndOf(Work work, ReplayedMachine machine, Rational start, ViolationKind ifWrong)
    {
        Rational end = machine.EndOf(start, work.Length);
        if (work.Given.End is not { } stated || GivenTimes.Matches(stated, end))
            return end;

        // Without a start, a later end only says that the work began later.
        if (work.Given.Start is not null || stated < end)
        {
            log.Note(
                ifWrong,
                $"ends {work.Name} at {stated}, but {work.Length} of work on {machine.Name} from {start} ends at {end}"
            );
        }
        else if (work.Length > 0 && !machine.IsOpenJustBefore(stated))
        {
            log.Note(ifWrong, $"ends {work.Name} at {stated}, while {machine.Name} is closed");
        }
        return stated;
    }

    /// <summary>A task or a setup, with the times that the plan gives for it.</summary>
    private readonly record struct Work(string Name, Rational Length, (Rational? Start, Rational? End) Given);

    /// <summary>When the part is there for a task, and what it is to start before then.</summary>
    private readonly record struct Arrival(Rational Time, ViolationKind IfEarly, string Event);
}
