namespace Tandem.Files;

/// <summary>Open during the shifts, or always if there are none, but not while closed. Overtime wins over both.</summary>
internal sealed record WorkingHours
{
    public static WorkingHours Always { get; } = new();

    public IReadOnlyList<Shift>? Shifts { get; init; }

    /// <summary>Holidays and downtime.</summary>
    public IReadOnlyList<CalendarSpan> Closed { get; init; } = [];

    /// <summary>Holidays that come every year.</summary>
    public IReadOnlyList<YearlySpan> ClosedYearly { get; init; } = [];

    /// <summary>Overtime.</summary>
    public IReadOnlyList<CalendarSpan> Open { get; init; } = [];

    public bool IsAlwaysOpen => Shifts is null && Closed.Count == 0 && ClosedYearly.Count == 0;

    /// <summary>A machine's own shifts replace the shop's, and all else adds to the shop's.</summary>
    public WorkingHours Within(WorkingHours shop) =>
        new()
        {
            Shifts = Shifts ?? shop.Shifts,
            Closed = [.. shop.Closed, .. Closed],
            ClosedYearly = [.. shop.ClosedYearly, .. ClosedYearly],
            Open = [.. shop.Open, .. Open],
        };
}

/// <summary>A weekly shift by the wall clock. Both times count from the midnight that begins <paramref name="Day"/>.</summary>
internal sealed record Shift(DayOfWeek Day, TimeSpan From, TimeSpan To);

/// <summary>A stretch of the calendar, up to but without <paramref name="To"/>.</summary>
internal sealed record CalendarSpan(Moment From, Moment To);
