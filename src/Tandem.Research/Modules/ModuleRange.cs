namespace Tandem.Research;

/// <summary>
/// The indices (m, i, j) of a table of modules, and the range of lags l that inequalities 1 to 3 allow in it.
/// Orders count from 0 here and from 1 in the paper, whose a and b are an order's roughing and finishing.
/// </summary>
/// <param name="FirstMachine">m: the machine that roughs the first order.</param>
/// <param name="First">i: the first order.</param>
/// <param name="Last">j: the last order.</param>
/// <param name="LowLag">The paper's l with a bar below.</param>
/// <param name="HighLag">The paper's l with a bar above.</param>
/// <param name="LeastLoad">M1's load when it roughs none of the orders after the first.</param>
/// <param name="Roughing">The roughing of all the orders, a_i + … + a_j.</param>
internal readonly record struct ModuleRange(
    Machine FirstMachine,
    int First,
    int Last,
    long LowLag,
    long HighLag,
    long LeastLoad,
    long Roughing
)
{
    public long LagCount => HighLag - LowLag + 1;

    /// <summary>The range for a module of one order.</summary>
    public static ModuleRange Of(OrderSteps orders, Machine firstMachine, int first)
    {
        long roughing = orders.Roughing[first];
        long load = firstMachine == Machine.M1 ? roughing : 0;
        long lag = roughing - load + orders.Finishing[first];
        return new ModuleRange(firstMachine, first, Last: first, LowLag: lag, HighLag: lag, load, roughing);
    }

    /// <summary>The range with one more order.</summary>
    public ModuleRange Next(OrderSteps orders)
    {
        int last = Last + 1;
        long roughing = Roughing + orders.Roughing[last];
        long highLag = HighLag + orders.Roughing[last] + orders.Finishing[last];

        // Inequality 1 subtracts the roughing of the orders after the first, which inequality 2 adds.
        long laterRoughing = roughing - orders.Roughing[First];
        long lowLag = Math.Max(orders.Finishing[last], highLag - (2 * laterRoughing));
        return this with { Last = last, LowLag = lowLag, HighLag = highLag, Roughing = roughing };
    }
}
