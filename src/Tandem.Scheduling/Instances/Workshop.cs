using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>One machine, with its times in steps. Without a calendar it never closes.</summary>
internal sealed record MachineSteps(Machine Id, bool Finishes, long Ready, Calendar? Calendar)
{
    /// <summary>The ready time that it was given. <see cref="Ready"/> is later if it has a running task to end first.</summary>
    public long StatedReady { get; } = Ready;

    /// <summary>What it is set up for when it is ready.</summary>
    public int Tooling { get; init; }

    /// <summary>When work that may begin at <paramref name="from"/> ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long End(long from, long length) => Calendar is null ? from + length : Calendar.End(from, length);

    /// <summary>When that work really begins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Start(long from, long length) => Calendar is null ? from : Calendar.Start(from, length);

    /// <summary>How long the machine has been open between 0 and <paramref name="time"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long OpenTimeAt(long time) => Calendar is null ? time : Calendar.OpenTimeAt(time);
}

/// <summary>The shop's machines.</summary>
internal sealed class Workshop
{
    /// <summary>The paper's shop: M1 and M2, free from time 0 and always open.</summary>
    public static readonly Workshop Plain = new([new(Machine.M1, false, 0, null), new(Machine.M2, true, 0, null)]);

    private readonly MachineSteps[] byId = new MachineSteps[Limits.Machines];

    /// <summary>Takes the machines by rising id, from M1 and M2 on.</summary>
    public Workshop(MachineSteps[] machines)
    {
        Machines = machines;
        foreach (MachineSteps machine in machines)
            byId[(int)machine.Id] = machine;
        All = MachineSet.Of(machines.Select(machine => machine.Id));
        Finishers = MachineSet.Of(machines.Where(machine => machine.Finishes).Select(machine => machine.Id));
        Features = FeaturesOf(machines);
    }

    public MachineSteps[] Machines { get; }

    public MachineSet All { get; }

    public MachineSet Finishers { get; }

    /// <summary>How the machines differ from the paper's.</summary>
    public ShopFeatures Features { get; }

    public MachineSteps this[Machine id] => byId[(int)id];

    private static ShopFeatures FeaturesOf(MachineSteps[] machines)
    {
        ShopFeatures features = ShopFeatures.None;
        if (machines.Length > 2)
            features |= ShopFeatures.MoreMachines;
        if (machines.Any(machine => machine.Calendar is not null))
            features |= ShopFeatures.Calendars;
        if (machines.Any(machine => machine.Ready > 0))
            features |= ShopFeatures.ReadyTimes;
        if (machines.Any(machine => machine.Tooling != Tooling.None))
            features |= ShopFeatures.SetUpMachines;
        if (machines[0].Ready > machines[1].Ready)
            features |= ShopFeatures.M1ReadyAfterM2;
        return features;
    }
}
