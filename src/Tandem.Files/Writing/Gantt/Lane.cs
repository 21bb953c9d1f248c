namespace Tandem.Files;

/// <summary>A stretch of time in the book's unit, precise enough to draw.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public double Length => To - From;

    public double Middle => From + (Length / 2);

    public Stretch Within(Stretch window) => new(Math.Max(From, window.From), Math.Min(To, window.To));
}

/// <summary>One order's roughing or finishing, from its start to its end.</summary>
internal readonly record struct Work(int Order, bool IsFinishing, Stretch Time);

/// <summary>What one machine does during a window of time.</summary>
internal sealed class Lane
{
    private readonly Plan plan;

    public Lane(PlanDocument document, Machine machine, Rational from, Rational to)
    {
        (plan, Machine, Window) = (document.Plan, machine, new Stretch((double)from, (double)to));
        Closed = [.. document.Unavailable(machine, to).Where(period => period.End > from).Select(period => new Stretch((double)period.Start, (double)period.End).Within(Window))];
    }

    public Machine Machine { get; }

    public Stretch Window { get; }

    /// <summary>When the machine is closed or not yet ready, sorted and apart.</summary>
    public Stretch[] Closed { get; }

    /// <summary>The work that touches the window, in sequence.</summary>
    public IEnumerable<Work> Work()
    {
        double stepsPerUnit = plan.Instance.Orders.StepsPerUnit;
        for (int j = 0; j < plan.Count; j++)
        {
            bool roughs = plan.Machines[j] == Machine;
            if (!roughs && Machine == Machine.M1) continue;
            OrderTimes times = plan.Timetable.StepsOf(j);
            Stretch roughing = new(times.RoughingStart / stepsPerUnit, times.RoughingEnd / stepsPerUnit);
            Stretch finishing = new(times.FinishingStart / stepsPerUnit, times.FinishingEnd / stepsPerUnit);
            if ((roughs ? roughing : finishing).From > Window.To) break;
            if (roughs && Touches(roughing)) yield return new Work(j, false, roughing);
            if (Machine == Machine.M2 && Touches(finishing)) yield return new Work(j, true, finishing);
        }
    }

    /// <summary>The parts of the work, within the window, during which the machine is open.</summary>
    public void OpenParts(Work work, List<Stretch> parts)
    {
        parts.Clear();
        (double from, double to) = work.Time.Within(Window);
        for (int i = FirstClosedAfter(from); i < Closed.Length && Closed[i].From < to; i++)
        {
            if (Closed[i].From > from) parts.Add(new Stretch(from, Closed[i].From));
            from = Closed[i].To;
        }

        if (from < to || work.Time.Length == 0) parts.Add(new Stretch(Math.Min(from, to), to));
    }

    private bool Touches(Stretch time) => time.Within(Window).Length is var shared && (shared > 0 || (shared == 0 && time.Length == 0));

    private int FirstClosedAfter(double time)
    {
        int low = 0, high = Closed.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Closed[middle].To <= time) low = middle + 1;
            else high = middle;
        }

        return low;
    }
}
