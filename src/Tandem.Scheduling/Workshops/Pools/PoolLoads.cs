using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>Reads the loads of a <see cref="ShopStates">state</see> in all four pools at once, one in each lane of a vector.</summary>
internal sealed class PoolLoads
{
    private readonly Toolings toolings;
    private readonly MachineSteps[] machines;
    private readonly long[] openBeforeReady;
    private readonly Vector256<double>[] shares;

    // The costs of each machine's cheapest route, by stage if it has no tooling and by task if it has that task's.
    // Null unless the pools price setups.
    private readonly Vector256<double>[]? coldRoutes;
    private readonly Vector256<double>[]? warmRoutes;

    public PoolLoads(WorkshopModel model, Pool[] pools)
    {
        toolings = model.Toolings;
        machines = model.Machines;
        openBeforeReady = Array.ConvertAll(machines, machine => machine.OpenTimeAt(machine.Ready));
        shares = Across(pools, machines.Length, (pool, slot) => pool.Shares[slot]);
        if (pools[0].Prices is null)
            return;
        int slots = machines.Length;
        coldRoutes = Across(pools, (model.Count + 1) * slots, (pool, entry) =>
            pool.Prices!.RouteOf(entry % slots).Cold[entry / slots]
        );
        warmRoutes = Across(pools, 2 * model.Count * slots, (pool, entry) =>
            pool.Prices!.RouteOf(entry % slots).Warm[entry / slots]
        );
    }

    /// <summary>Puts a number from each of four things side by side, for each of some entries.</summary>
    public static Vector256<double>[] Across<T>(T[] four, int entries, Func<T, int, double> number)
    {
        var vectors = new Vector256<double>[entries];
        for (int entry = 0; entry < entries; entry++)
        {
            vectors[entry] = Vector256.Create(
                number(four[0], entry),
                number(four[1], entry),
                number(four[2], entry),
                number(four[3], entry)
            );
        }
        return vectors;
    }

    /// <summary>A machine that is set up for a coming task is credited with what that saves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector256<double> Of(int stage, ReadOnlySpan<long> row)
    {
        Vector256<double> loads = Vector256<double>.Zero;
        for (int slot = 0; slot < machines.Length; slot++)
            loads += shares[slot] * (machines[slot].OpenTimeAt(row[slot]) - openBeforeReady[slot]);
        if (coldRoutes is null)
            return loads;

        ReadOnlySpan<long> setUpFor = row[^machines.Length..];
        for (int slot = 0; slot < setUpFor.Length; slot++)
        {
            int task = toolings.NextTask((int)setUpFor[slot], stage);
            if (task < 0)
                continue;
            Vector256<double> saving =
                coldRoutes[(stage * setUpFor.Length) + slot] - warmRoutes![(task * setUpFor.Length) + slot];
            loads -= Vector256.MaxNative(saving, Vector256<double>.Zero);
        }

        return loads;
    }
}
