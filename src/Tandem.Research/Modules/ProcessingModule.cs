namespace Tandem.Research;

/// <summary>
/// A continuous processing module (m, i, j, h, l) of Definitions 3.1 and 4.1: a run of orders during which neither
/// machine pauses between two of its tasks.
/// </summary>
public sealed class ProcessingModule
{
    internal ProcessingModule(Machine firstMachine, int firstIndex, int lastIndex, Rational load, Rational lag) =>
        (FirstMachine, FirstIndex, LastIndex, Load, Lag) = (firstMachine, firstIndex, lastIndex, load, lag);

    /// <summary>m: the machine that roughs the first order.</summary>
    public Machine FirstMachine { get; }

    /// <summary>i: the zero-based position of the first order.</summary>
    public int FirstIndex { get; }

    /// <summary>j: the zero-based position of the last order.</summary>
    public int LastIndex { get; }

    /// <summary>h: how long M1 works on these orders.</summary>
    public Rational Load { get; }

    /// <summary>l: how long after M1 has done its part M2 completes the last order.</summary>
    public Rational Lag { get; }

    /// <summary>Cuts a plan wherever M2 idles, which is where equations 5 and 6 join two modules.</summary>
    internal static IReadOnlyList<ProcessingModule> Split(Instance instance, Machine[] machines)
    {
        List<ProcessingModule> modules = [];
        (int first, long loadBefore, long h, long c) = (0, 0, 0, 0);
        for (int j = 0; j < machines.Length; j++)
        {
            (h, c) = instance.Advance(j, machines[j], h, c);
            if (j + 1 < machines.Length && (machines[j + 1] == Machine.M2 || c - h >= instance.Orders.Roughing[j + 1]))
                continue;
            modules.Add(
                new ProcessingModule(machines[first], first, j, instance.Time(h - loadBefore), instance.Time(c - h))
            );
            (first, loadBefore) = (j + 1, h);
        }

        return modules.AsReadOnly();
    }
}
