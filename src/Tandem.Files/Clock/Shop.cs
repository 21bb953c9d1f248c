namespace Tandem.Files;

/// <summary>What a shop file says: the time zone, and each machine's role, name and working hours.</summary>
internal sealed record Shop(string Source, string? TimeZone, MachineList Machines)
{
    /// <summary>False if the file says nothing of machines, so that <see cref="Machines"/> are just M1 and M2.</summary>
    public bool ListsMachines { get; init; }

    /// <summary>A sentence for the user about how the file was read. It joins the order book's notices.</summary>
    public Notice? Notice { get; init; }

    /// <summary>Whether the file was read in the code page that the encoding setting names.</summary>
    public bool NeededEncoding { get; init; }

    /// <summary>The name that the shop gives the machine, if it gives one.</summary>
    public string? NameOf(Machine machine) => Machines.Find(machine)?.Name;

    /// <summary>When the machine is closed, sorted and possibly endless; null if it is always open.</summary>
    /// <exception cref="InputException">The machine has a calendar, and there is no clock to place it on.</exception>
    public IEnumerable<Period>? Closed(Machine machine, ShopClock? clock)
    {
        MachineEntry? entry = Machines.Find(machine);
        if (entry is null or { Shifts: null, Closed.Count: 0 })
            return null;
        if (clock is null)
        {
            throw new InputException(
                ProblemCode.NeedsSetting,
                Source,
                $"{machine} has a calendar, so the plan needs a place on the clock; {Hint.Add(Setting.Start)}{StartText.Example}.",
                Setting.Start
            );
        }

        return ShopCalendar.ClosedPeriods(entry, clock);
    }
}

/// <summary>A machine that is open during its shifts, or always if it has none, but never during a closed span.</summary>
internal sealed record MachineEntry(Machine Id, MachineRole Role)
{
    public string? Name { get; init; }

    public IReadOnlyList<Shift>? Shifts { get; init; }

    public IReadOnlyList<ClosedSpan> Closed { get; init; } = [];
}

/// <summary>A weekly shift by the wall clock. Both times count from the midnight that begins <paramref name="Day"/>.</summary>
internal sealed record Shift(DayOfWeek Day, TimeSpan From, TimeSpan To);

/// <summary>A holiday or downtime.</summary>
internal sealed record ClosedSpan(Moment From, Moment To);
