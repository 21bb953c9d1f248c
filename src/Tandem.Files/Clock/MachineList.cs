using System.Collections;

namespace Tandem.Files;

/// <summary>A shop's machines by rising id, from its file or from counts. M1 and M2 are always there; later ids may have gaps.</summary>
internal sealed class MachineList : IReadOnlyList<MachineEntry>
{
    /// <summary>How many machines a shop may have.</summary>
    public const int Most = Limits.Machines;

    private readonly MachineEntry[] machines;

    public MachineList(MachineEntry[] machines) => this.machines = machines;

    /// <summary>M1 and M2, unnamed and always open.</summary>
    public static MachineList Pair { get; } =
        new([new(Machine.M1, MachineRole.Roughing), new(Machine.M2, MachineRole.Finishing)]);

    public int Count => machines.Length;

    /// <summary>Whether the shop has only M1 and M2.</summary>
    public bool IsPair => Count == 2;

    public MachineEntry this[int index] => machines[index];

    /// <summary>The shop file's machines or, if it lists none, those that the counts ask for.</summary>
    /// <exception cref="InputException">The counts contradict the shop file, or are past the limit.</exception>
    public static MachineList Of(ReadOptions options)
    {
        if (options.Shop is not { ListsMachines: true } shop)
            return Counted(options.Roughers ?? 1, options.Finishers ?? 1);
        CheckCount(shop, MachineRole.Roughing, Setting.Roughers, options.Roughers);
        CheckCount(shop, MachineRole.Finishing, Setting.Finishers, options.Finishers);
        return shop.Machines;
    }

    /// <summary>Null if the shop does not have the machine.</summary>
    public MachineEntry? Find(Machine id) => Array.Find(machines, machine => machine.Id == id);

    public int CountOf(MachineRole role) => Array.FindAll(machines, machine => machine.Role == role).Length;

    /// <summary>The machines that can do a task. Every machine can rough.</summary>
    public MachineSet AbleTo(TaskKind? task)
    {
        MachineSet able = default;
        foreach (MachineEntry machine in machines)
        {
            if (task != TaskKind.Finishing || machine.Role == MachineRole.Finishing)
                able = able.With(machine.Id);
        }

        return able;
    }

    public IEnumerator<MachineEntry> GetEnumerator() => ((IEnumerable<MachineEntry>)machines).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>M1, M2, the further roughing machines, and then the further finishing machines.</summary>
    private static MachineList Counted(int roughers, int finishers)
    {
        int count = roughers + finishers;
        if (count > Most)
        {
            Setting larger = roughers >= finishers ? Setting.Roughers : Setting.Finishers;
            throw new InputException(
                ProblemCode.PastLimit,
                larger,
                $"{roughers} for roughing and {finishers} for finishing make {count} machines; expected at most {Most}.",
                larger
            );
        }

        var machines = new MachineEntry[count];
        for (int index = 0; index < count; index++)
        {
            bool finishes = (Machine)index == Machine.M2 || index > roughers;
            machines[index] = new MachineEntry((Machine)index, finishes ? MachineRole.Finishing : MachineRole.Roughing);
        }

        return new MachineList(machines);
    }

    private static void CheckCount(Shop shop, MachineRole role, Setting setting, int? given)
    {
        int listed = shop.Machines.CountOf(role);
        if (given is null || given == listed)
            return;
        string found = $"{listed} {Spelling.Of(role)} {(listed == 1 ? "machine" : "machines")}";
        throw InputException.BadSetting(
            setting,
            $"found {given}, but {shop.Source} has {found}; leave out the count, or change the file."
        );
    }
}
