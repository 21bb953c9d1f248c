namespace Tandem.Files;

/// <summary>Turns a machine's weekly shifts and closed spans into closed periods of elapsed time.</summary>
internal static class ShopCalendar
{
    private static readonly DateTime LastDay = new(9999, 12, 20);

    /// <summary>The periods that end after time 0: sorted, apart from each other, and none starting before 0.</summary>
    public static IEnumerable<Period> ClosedPeriods(MachineEntry machine, ShopClock clock)
    {
        IEnumerable<Period> spans = machine
            .Closed.Select(span => new Period(span.From.TimeOn(clock), span.To.TimeOn(clock)))
            .OrderBy(span => span.Start);
        return Joined(machine.Shifts is null ? spans : Interleaved(BetweenShifts(machine.Shifts, clock), spans));
    }

    private static IEnumerable<Period> BetweenShifts(IReadOnlyList<Shift> shifts, ShopClock clock)
    {
        if (CoverTheWeek(shifts))
            yield break;
        ILookup<DayOfWeek, Shift> shiftsOn = shifts.ToLookup(shift => shift.Day);
        Rational openUntil = 0;
        DateTime firstDay = clock.Local(0).Date.AddDays(-1);
        for (DateTime day = firstDay; day < LastDay; day = day.AddDays(1))
        {
            // Sorted only now, because a start that the clocks skip moves an hour on, perhaps past another.
            IEnumerable<Period> open = shiftsOn[day.DayOfWeek]
                .Select(shift => new Period(clock.TimeOf(day + shift.From), clock.TimeOf(day + shift.To)));
            foreach (Period shift in open.Where(shift => shift.End > shift.Start).OrderBy(shift => shift.Start))
            {
                if (shift.Start > openUntil)
                    yield return new Period(openUntil, shift.Start);
                openUntil = Rational.Max(openUntil, shift.End);
            }
        }

        throw new InputException(
            ProblemCode.PastLimit,
            Setting.Shop,
            $"the shifts are too short to finish this work before the year 9999; check {Setting.Unit} and the shifts.",
            Setting.Unit
        );
    }

    // Round-the-clock shifts leave no gap, and looking for the next one would take until the year 9999.
    private static bool CoverTheWeek(IReadOnlyList<Shift> shifts)
    {
        TimeSpan week = TimeSpan.FromDays(7),
            covered = TimeSpan.Zero;
        IEnumerable<(TimeSpan From, TimeSpan To)> spans =
            from shift in shifts
            from midnight in new[] { TimeSpan.FromDays((int)shift.Day) - week, TimeSpan.FromDays((int)shift.Day) }
            select (midnight + shift.From, midnight + shift.To);
        foreach ((TimeSpan begins, TimeSpan ends) in spans.Order())
        {
            if (begins <= covered && ends > covered)
                covered = ends;
        }

        return covered >= week;
    }

    private static IEnumerable<Period> Interleaved(IEnumerable<Period> weekly, IEnumerable<Period> spans)
    {
        var waiting = new Queue<Period>(spans);
        foreach (Period period in weekly)
        {
            while (waiting.Count > 0 && waiting.Peek().Start < period.Start)
                yield return waiting.Dequeue();
            yield return period;
        }

        foreach (Period span in waiting)
            yield return span;
    }

    private static IEnumerable<Period> Joined(IEnumerable<Period> sorted)
    {
        Period current = default;
        foreach (Period period in sorted)
        {
            if (period.Start <= current.End)
            {
                current = current with { End = Rational.Max(current.End, period.End) };
                continue;
            }

            if (current.End > current.Start)
                yield return current;
            current = period;
        }

        if (current.End > current.Start)
            yield return current;
    }
}
