namespace Tandem.Files;

/// <summary>What a shop file says: the time zone, and each machine's role, name and working hours.</summary>
internal sealed record Shop(string Source, string? TimeZone, MachineList Machines)
{
    /// <summary>False if the file says nothing of machines, so that <see cref="Machines"/> are just M1 and M2.</summary>
    public bool ListsMachines { get; init; }

    /// <summary>The hours at the top of the file, which apply to every machine.</summary>
    public WorkingHours Hours { get; init; } = WorkingHours.Always;

    /// <summary>A sentence for the user about how the file was read. It joins the order book's notices.</summary>
    public Notice? Notice { get; init; }

    /// <summary>Whether the file was read in the code page that the encoding setting names.</summary>
    public bool NeededEncoding { get; init; }

    /// <summary>The name that the shop gives the machine, if it gives one.</summary>
    public string? NameOf(Machine machine) => Machines.Find(machine)?.Name;

    /// <summary>When the machine is closed, sorted and possibly endless; null if it is always open.</summary>
    /// <param name="machine">Any machine of the shop, also one that the file does not list.</param>
    /// <param name="clock">Where time 0 is.</param>
    /// <param name="since">How far back the calendar reaches: 0, or a time before it.</param>
    /// <exception cref="InputException">The machine has a calendar, and there is no clock to place it on.</exception>
    public IEnumerable<Period>? Closed(Machine machine, ShopClock? clock, Rational since = default)
    {
        WorkingHours hours = Machines.Find(machine)?.Hours.Within(Hours) ?? Hours;
        if (hours.IsAlwaysOpen)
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

        return new ShopCalendar(hours, clock, since).ClosedPeriods();
    }
}

/// <summary>A machine as the shop file lists it.</summary>
internal sealed record MachineEntry(Machine Id, MachineRole Role)
{
    public string? Name { get; init; }

    /// <summary>Its own hours, without the shop's.</summary>
    public WorkingHours Hours { get; init; } = WorkingHours.Always;
}
