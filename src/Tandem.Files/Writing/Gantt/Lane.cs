using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>A stretch of time in the book's unit, precise enough to draw.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public double Length => To - From;

    public double Middle => From + (Length / 2);

    public Stretch Within(Stretch window) => new(double.MaxNative(From, window.From), double.MinNative(To, window.To));
}

/// <summary>One order's roughing or finishing, from its start to its end.</summary>
internal readonly record struct Work(int Order, bool IsFinishing, Stretch Time);

/// <summary>Takes a piece of work and its parts: where it is in the window and the machine is open. The list is reused.</summary>
internal delegate void WorkVisitor(Work work, List<Stretch> parts);

/// <summary>What one machine does during a window of time.</summary>
internal sealed class Lane
{
    private readonly Plan plan;

    public Lane(PlanDocument document, Machine machine, Rational from, Rational to)
    {
        (plan, Machine, Window) = (document.Plan, machine, new Stretch((double)from, (double)to));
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

    /// <summary>Visits the work that touches the window, in sequence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ForEach(WorkVisitor visit)
    {
        double stepsPerUnit = plan.Instance.Orders.StepsPerUnit;
        (Timetable timetable, IReadOnlyList<Machine> machines) = (plan.Timetable, plan.Machines);
        List<Stretch> parts = [];
        for (int j = 0; j < plan.Count; j++)
        {
            bool roughs = machines[j] == Machine;
            if (!roughs && Machine == Machine.M1)
                continue;
            OrderTimes times = timetable[j];
            Stretch roughing = new(times.Roughing.Start / stepsPerUnit, times.Roughing.End / stepsPerUnit);
            Stretch finishing = new(times.Finishing.Start / stepsPerUnit, times.Finishing.End / stepsPerUnit);
            if ((roughs ? roughing : finishing).From > Window.To)
                break;
            if (roughs && Touches(roughing))
                visit(new Work(j, false, roughing), OpenParts(roughing, parts));
            if (Machine == Machine.M2 && Touches(finishing))
                visit(new Work(j, true, finishing), OpenParts(finishing, parts));
        }
    }

    /// <summary>How many orders the machine works on in the window.</summary>
    public int CountOrders()
    {
        (int count, int last) = (0, -1);
        ForEach((work, _) => (count, last) = (count + (work.Order == last ? 0 : 1), work.Order));
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Stretch> OpenParts(Stretch time, List<Stretch> parts)
    {
        parts.Clear();
        (double from, double to) = time.Within(Window);
        for (int i = FirstClosedAfter(from); i < Closed.Length && Closed[i].From < to; i++)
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

    private int FirstClosedAfter(double time)
    {
        int low = 0,
            high = Closed.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Closed[middle].To <= time)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
