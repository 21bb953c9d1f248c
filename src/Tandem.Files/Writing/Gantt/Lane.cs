using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>A task or the setup before it, from its start to its end.</summary>
internal readonly record struct Work(int Place, int Order, TaskKind Task, bool IsSetup, Stretch Time)
{
    /// <summary>Whether this is the order's last piece of work, which carries its marks.</summary>
    public bool IsFinishing => Task == TaskKind.Finishing && !IsSetup;

    public bool IsRunning { get; init; }
}

/// <summary>Takes a piece of work and its parts: where it is in the window and the machine is open. The list is reused.</summary>
internal delegate void WorkVisitor(Work work, List<Stretch> parts);

/// <summary>What one machine does during a window of time.</summary>
internal sealed class Lane
{
    private readonly Plan plan;

    public Lane(PlanDocument document, Machine machine, Rational from, Rational to)
    {
        plan = document.Plan;
        Machine = machine;
        Window = new Stretch((double)from, (double)to);
        Closed =
        [
            .. document
                .Unavailable(machine, to)
                .Where(period => period.End > from)
                .Select(period => new Stretch((double)period.Start, (double)period.End).Within(Window)),
        ];
    }

    public Machine Machine { get; }

    public Stretch Window { get; }

    /// <summary>When the machine is closed or not yet ready, sorted and apart.</summary>
    public Stretch[] Closed { get; }

    /// <summary>A lane for each machine, in the sequence they are shown.</summary>
    public static Lane[] AllOf(PlanDocument document, Rational from, Rational to) =>
        [.. document.MachinesByRole.Select(machine => new Lane(document, machine, from, to))];

    /// <summary>Visits the work that touches the window, in sequence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ForEach(WorkVisitor visit)
    {
        double stepsPerUnit = plan.Instance.Orders.StepsPerUnit;
        List<Stretch> parts = [];
        foreach (PlannedTask task in new MachineTasks(Machine, plan))
        {
            var setup = new Stretch(task.Times.SetupStart / stepsPerUnit, task.Times.SetupEnd / stepsPerUnit);
            var time = new Stretch(task.Times.Start / stepsPerUnit, task.Times.End / stepsPerUnit);
            if (setup.From > Window.To)
                break;
            if (task.Times.HasSetup && Touches(setup))
                visit(new Work(task.Place, task.Order, task.Kind, IsSetup: true, setup), OpenParts(setup, parts));
            if (Touches(time))
            {
                var work = new Work(task.Place, task.Order, task.Kind, IsSetup: false, time)
                {
                    IsRunning = task.Times.IsRunning,
                };
                visit(work, OpenParts(time, parts));
            }
        }
    }

    /// <summary>Whether the machine's first task is already running at the start.</summary>
    public bool StartsRunning()
    {
        var tasks = new MachineTasks(Machine, plan);
        return tasks.MoveNext() && tasks.Current.Times.IsRunning;
    }

    /// <summary>How many orders the machine works on in the window.</summary>
    public int CountOrders()
    {
        int count = 0;
        int lastOrder = -1;
        ForEach(
            (work, _) =>
            {
                if (work.Order != lastOrder)
                    count++;
                lastOrder = work.Order;
            }
        );
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private List<Stretch> OpenParts(Stretch time, List<Stretch> parts)
    {
        parts.Clear();
        (double from, double to) = time.Within(Window);
        for (int i = Stretch.FirstEndingAfter(Closed, from); i < Closed.Length && Closed[i].From < to; i++)
        {
            if (Closed[i].From > from)
                parts.Add(new Stretch(from, Closed[i].From));
            from = Closed[i].To;
        }

        if (from < to || time.Length == 0)
            parts.Add(new Stretch(Math.Min(from, to), to));
        return parts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Touches(Stretch time) =>
        time.Length > 0
            ? time.To > Window.From && time.From < Window.To
            : time.To >= Window.From && time.From <= Window.To;
}
