namespace Tandem.Research;

/// <summary>
/// The indices (m, i, j) of a table of modules, and the range of lags l that inequalities 1 to 3 allow in it.
/// Orders count from 0 here and from 1 in the paper.
/// </summary>
/// <param name="M">The machine that roughs order i.</param>
/// <param name="I">The first order.</param>
/// <param name="J">The last order.</param>
/// <param name="LowLag">The paper's l with a bar below.</param>
/// <param name="HighLag">The paper's l with a bar above.</param>
/// <param name="LeastLoad">M1's load when it roughs none of the orders after i.</param>
/// <param name="Roughing">a_i + … + a_j.</param>
internal readonly record struct ModuleRange(
    Machine M,
    int I,
    int J,
    long LowLag,
    long HighLag,
    long LeastLoad,
    long Roughing
)
{
    public long LagCount => HighLag - LowLag + 1;

    /// <summary>The range for j = i.</summary>
    public static ModuleRange Of(OrderSteps orders, Machine m, int i)
    {
        long a = orders.Roughing[i],
            sigma = m == Machine.M1 ? 0 : 1,
            lag = (a * sigma) + orders.Finishing[i];
        return new ModuleRange(m, i, i, lag, lag, a * (1 - sigma), a);
    }

    /// <summary>The range for j + 1.</summary>
    public ModuleRange Next(OrderSteps orders)
    {
        long a = orders.Roughing[J + 1],
            b = orders.Finishing[J + 1],
            roughing = Roughing + a,
            high = HighLag + a + b;

        // Inequality 1 subtracts the roughing of orders i + 1 to j, which inequality 2 adds.
        long low = Math.Max(b, high - (2 * (roughing - orders.Roughing[I])));
        return this with { J = J + 1, LowLag = low, HighLag = high, Roughing = roughing };
    }
}
