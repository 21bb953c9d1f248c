namespace Tandem.Files;

/// <summary>Turns a machine's working hours into closed periods of elapsed time, from <paramref name="since"/> on.</summary>
internal sealed class ShopCalendar(WorkingHours hours, ShopClock clock, Rational since)
{
    private static readonly DateTime LastDay = new(9999, 12, 20);

    /// <summary>Sorted, apart from each other, and none starting before the calendar does.</summary>
    public IEnumerable<Period> ClosedPeriods()
    {
        IEnumerable<Period> holidays = SortedPeriods.Merged(OnClock(hours.Closed), Yearly());
        IEnumerable<Period> closed = SortedPeriods.Joined(SortedPeriods.Merged(BetweenShifts(), holidays), since);
        IEnumerable<Period> overtime = SortedPeriods.Joined(OnClock(hours.Open), since);
        return SortedPeriods.Without(closed, overtime);
    }

    // Round-the-clock shifts leave no gap, and looking for the next one would take until the year 9999.
    private static bool CoverTheWeek(IReadOnlyList<Shift> shifts)
    {
        TimeSpan week = TimeSpan.FromDays(7);
        TimeSpan covered = TimeSpan.Zero;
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

    private IEnumerable<Period> OnClock(IEnumerable<CalendarSpan> spans) =>
        spans.Select(span => new Period(span.From.TimeOn(clock), span.To.TimeOn(clock))).OrderBy(span => span.Start);

    private IEnumerable<Period> Yearly()
    {
        if (hours.ClosedYearly.Count == 0)
            yield break;

        // A span that began last year may reach into this one.
        for (int year = Math.Max(clock.Local(since).Year - 1, 2); year < LastDay.Year - 1; year++)
        {
            foreach (Period period in OnClock(hours.ClosedYearly.Select(span => span.In(year))))
                yield return period;
        }
    }

    private IEnumerable<Period> BetweenShifts()
    {
        if (hours.Shifts is not { } shifts || CoverTheWeek(shifts))
            yield break;
        ILookup<DayOfWeek, Shift> shiftsOn = shifts.ToLookup(shift => shift.Day);
        Rational openUntil = since;
        DateTime firstDay = clock.Local(since).Date.AddDays(-1);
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
}
