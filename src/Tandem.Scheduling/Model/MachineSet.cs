using System.Collections;
using System.Numerics;

namespace Tandem.Scheduling;

/// <summary>Some machines, as one bit each. It enumerates them by rising id.</summary>
internal readonly record struct MachineSet(int Bits) : IReadOnlyCollection<Machine>
{
    public static MachineSet FirstTwo => new(0b11);

    public int Count => BitOperations.PopCount((uint)Bits);

    public Machine First => (Machine)BitOperations.TrailingZeroCount(Bits);

    public static MachineSet Of(Machine machine) =>
        (int)machine < Limits.Machines
            ? new MachineSet(1 << (int)machine)
            : throw new ArgumentOutOfRangeException(nameof(machine), machine, "Expected a machine from M1 to M16.");

    public static MachineSet Of(IEnumerable<Machine> machines) =>
        machines.Aggregate(default(MachineSet), (set, machine) => set.With(machine));

    public bool Contains(Machine machine) => (int)machine < Limits.Machines && ((Bits >> (int)machine) & 1) != 0;

    public MachineSet With(Machine machine) => new(Bits | Of(machine).Bits);

    public MachineSet Intersect(MachineSet other) => new(Bits & other.Bits);

    public MachineSet Except(MachineSet other) => new(Bits & ~other.Bits);

    /// <summary>"M1, M2 or M3".</summary>
    public string InWords() => Count < 2 ? ToString() : $"{string.Join(", ", this.SkipLast(1))} or {this.Last()}";

    /// <summary>"M1|M3", as an order book has it.</summary>
    public override string ToString() => string.Join('|', this);

    public Enumerator GetEnumerator() => new(Bits);

    IEnumerator<Machine> IEnumerable<Machine>.GetEnumerator()
    {
        foreach (Machine machine in this)
            yield return machine;
    }

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<Machine>)this).GetEnumerator();

    /// <summary>Lets a loop over the set run without allocating.</summary>
    public struct Enumerator(int bits)
    {
        private int left = bits;

        public Machine Current { get; private set; }

        public bool MoveNext()
        {
            if (left == 0)
                return false;
            Current = new MachineSet(left).First;
            left &= left - 1;
            return true;
        }
    }
}
