using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// An instance laid out for the workshop engine. Machines are numbered by <i>slot</i>: first those that only rough, then
/// those that finish, with interchangeable machines (<i>twins</i>) next to each other.
/// </summary>
internal sealed class WorkshopModel
{
    private readonly long[][] durations;
    private readonly long[]?[] setups;
    private readonly long[]?[] named;
    private readonly long[]? transfers;

    public WorkshopModel(Instance instance, bool findsTwins = true)
    {
        Instance = instance;
        Count = instance.Count;
        HasWorkUnderWay = instance.Orders[Columns.Status] is not null;
        OrderSteps orders = instance.Orders;
        setups = [orders[Columns.RoughingSetup], orders[Columns.FinishingSetup]];
        named = [orders[Columns.Machine], orders[Columns.FinishingMachine]];
        transfers = orders[Columns.Transfer];
        Toolings = new Toolings(instance);

        List<List<MachineSteps>> groups = TwinGroups(instance, findsTwins);
        Machines = [.. groups.SelectMany(group => group)];
        IsTwinOfPrevious = [.. groups.SelectMany(group => group.Select((_, position) => position > 0))];
        FirstFinisher = Array.FindIndex(Machines, machine => machine.Finishes);
        durations =
        [
            .. Machines.Select(machine => orders.DurationsOn(TaskKind.Roughing, machine.Id)),
            .. Machines.Select(machine => orders.DurationsOn(TaskKind.Finishing, machine.Id)),
        ];

        long longestRoughingSetup = setups[0]?.Max() ?? 0;
        long longestSetup = Math.Max(longestRoughingSetup, setups[1]?.Max() ?? 0);
        LongestSetups = [.. Machines.Select(machine => machine.Finishes ? longestSetup : longestRoughingSetup)];
        HasCalendars = instance.Shop.Features.HasFlag(ShopFeatures.Calendars);
    }

    public Instance Instance { get; }

    public int Count { get; }

    /// <summary>The machine in each slot.</summary>
    public MachineSteps[] Machines { get; }

    public bool[] IsTwinOfPrevious { get; }

    /// <summary>The slots from this one on are the finishing machines.</summary>
    public int FirstFinisher { get; }

    public bool HasOneFinisher => FirstFinisher == Machines.Length - 1;

    public bool HasCalendars { get; }

    /// <summary>Whether any order is past its roughing.</summary>
    public bool HasWorkUnderWay { get; }

    public Toolings Toolings { get; }

    /// <summary>For each slot, the longest setup that the machine could need.</summary>
    public long[] LongestSetups { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Duration(int order, TaskKind task, int slot) => durations[((int)task * Machines.Length) + slot][order];

    /// <summary>The setup on a machine that is not set up for the task.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Setup(int order, TaskKind task) => setups[(int)task] is { } lengths ? lengths[order] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Transfer(int order) => transfers is null ? 0 : transfers[order];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int order, TaskKind task, int slot)
    {
        if (named[(int)task] is { } sets && sets[order] != OrderSteps.Blank)
            return new MachineSet((int)sets[order]).Contains(Machines[slot].Id);
        return task == TaskKind.Roughing || slot >= FirstFinisher;
    }

    /// <summary>
    /// For a search that goes backward: whether an order may have this pair of slots, ahead of what each machine does
    /// <paramref name="after"/> it. A twin in the same state adds nothing, unless the one before it is to finish the order.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsWorthTryingAhead<T>(int order, ReadOnlySpan<T> after, int rougher, int finisher)
        where T : struct, IEquatable<T>
    {
        bool repeatsFinisher = IsTwinOfPrevious[finisher] && after[finisher].Equals(after[finisher - 1]);
        bool repeatsRougher =
            IsTwinOfPrevious[rougher] && after[rougher].Equals(after[rougher - 1]) && rougher - 1 != finisher;
        return !repeatsFinisher
            && !repeatsRougher
            && Allows(order, TaskKind.Roughing, rougher)
            && Allows(order, TaskKind.Finishing, finisher);
    }

    /// <summary>
    /// A machine that is free before this time may as well come free at it, if no order is released before
    /// <paramref name="release"/>: there is still time for any setup.
    /// </summary>
    public long IdleUntil(int slot, long release)
    {
        MachineSteps machine = Machines[slot];
        long setup = LongestSetups[slot];
        long latest = setup == 0 ? release : machine.End(0, Math.Max(machine.OpenTimeAt(release) - setup, 0));
        return Math.Max(latest, machine.Ready);
    }

    /// <summary>When the part of an order that is past its roughing is at a finishing machine.</summary>
    public long ArrivalOfRoughed(int order, int finisher) =>
        Instance.ReleaseOf(order) + Instance.TransferOf(order, default, Machines[finisher].Id);

    /// <summary>The earliest that an order's part can be at a finishing machine, were it the only order.</summary>
    public long EarliestArrival(int order, int finisher)
    {
        if (Instance.IsPastRoughing(order))
            return ArrivalOfRoughed(order, finisher);
        long earliest = long.MaxValue;
        for (int slot = 0; slot < Machines.Length; slot++)
        {
            if (!Allows(order, TaskKind.Roughing, slot))
                continue;
            MachineSteps machine = Machines[slot];
            long from = Math.Max(machine.Ready, Instance.ReleaseOf(order));
            long roughed = machine.End(from, Duration(order, TaskKind.Roughing, slot));
            long between = slot == finisher ? Setup(order, TaskKind.Finishing) : Transfer(order);
            earliest = Math.Min(earliest, roughed + between);
        }

        return earliest;
    }

    /// <summary>The earliest that an order can complete, if the one before it completes no earlier than given.</summary>
    public long EarliestCompletion(int order, long previous)
    {
        long earliest = long.MaxValue;
        for (int slot = FirstFinisher; slot < Machines.Length; slot++)
        {
            if (!Allows(order, TaskKind.Finishing, slot))
                continue;
            MachineSteps machine = Machines[slot];
            long free = HasOneFinisher ? Math.Max(previous, machine.Ready) : machine.Ready;
            long from = Math.Max(free, EarliestArrival(order, slot));
            earliest = Math.Min(earliest, machine.End(from, Duration(order, TaskKind.Finishing, slot)));
        }

        return Math.Max(earliest, previous);
    }

    private static List<List<MachineSteps>> TwinGroups(Instance instance, bool findsTwins)
    {
        List<List<MachineSteps>> groups = [];
        foreach (MachineSteps machine in instance.Shop.Machines.OrderBy(machine => machine.Finishes))
        {
            if (groups.Find(group => findsTwins && AreTwins(instance, group[0], machine)) is { } twins)
                twins.Add(machine);
            else
                groups.Add([machine]);
        }

        return groups;
    }

    private static bool AreTwins(Instance instance, MachineSteps first, MachineSteps second)
    {
        if (first.Finishes != second.Finishes || first.Ready != second.Ready || first.Tooling != second.Tooling)
            return false;
        if (!(first.Calendar?.Edges ?? []).AsSpan().SequenceEqual(second.Calendar?.Edges ?? []))
            return false;

        for (TaskKind task = TaskKind.Roughing; task <= TaskKind.Finishing; task++)
        {
            if (
                !instance
                    .Orders.DurationsOn(task, first.Id)
                    .AsSpan()
                    .SequenceEqual(instance.Orders.DurationsOn(task, second.Id))
            )
            {
                return false;
            }
            for (int order = 0; order < instance.Orders[Columns.MachinesFor(task)]?.Length; order++)
            {
                MachineSet allowed = instance.Allowed(order, task);
                if (allowed.Contains(first.Id) != allowed.Contains(second.Id))
                    return false;
            }
        }

        return true;
    }
}
