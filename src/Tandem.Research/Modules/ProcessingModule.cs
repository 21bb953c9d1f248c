namespace Tandem.Research;

/// <summary>
/// A continuous processing module (m, i, j, h, l) of Definitions 3.1 and 4.1: a run of orders during which neither
/// machine pauses between two of its tasks.
/// </summary>
public sealed class ProcessingModule
{
    internal ProcessingModule(Machine firstMachine, int firstIndex, int lastIndex, Rational load, Rational lag)
    {
        FirstMachine = firstMachine;
        FirstIndex = firstIndex;
        LastIndex = lastIndex;
        Load = load;
        Lag = lag;
    }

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
        var shop = new TwoMachineShop(instance);
        int first = 0;
        long moduleStart = 0;
        long m1Free = 0;
        long m2Free = 0;
        for (int order = 0; order < machines.Length; order++)
        {
            (m1Free, m2Free) = shop.Advance(order, machines[order], m1Free, m2Free);
            long lag = m2Free - m1Free;
            int next = order + 1;
            bool endsModule = next == machines.Length || (machines[next] == Machine.M1 && lag < shop.RoughingM1[next]);
            if (!endsModule)
                continue;

            long load = m1Free - moduleStart;
            modules.Add(new ProcessingModule(machines[first], first, order, instance.Time(load), instance.Time(lag)));
            first = next;
            moduleStart = m1Free;
        }

        return modules.AsReadOnly();
    }
}
