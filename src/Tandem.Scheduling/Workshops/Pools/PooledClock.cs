using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// How much work the machines can have done by any moment, each counted with its share. A machine's time counts while it
/// is ready and open, so the total rises in straight pieces between the moments when one of them opens or closes.
/// </summary>
internal sealed class PooledClock
{
    private readonly MachineSteps[] machines;
    private readonly double[] shares;
    private readonly long[] openBeforeReady;
    private readonly long[] edges;
    private readonly double[] pooledAtEdges;

    /// <summary>The shares add up to 1. The edges are those of <see cref="EdgesOf"/>.</summary>
    public PooledClock(MachineSteps[] machines, double[] shares, long[] edges)
    {
        this.machines = machines;
        this.shares = shares;
        this.edges = edges;
        openBeforeReady = Array.ConvertAll(machines, machine => machine.OpenTimeAt(machine.Ready));
        pooledAtEdges = Array.ConvertAll(edges, At);
    }

    /// <summary>Time 0, and every moment at which a machine becomes ready, opens or closes; rising.</summary>
    public static long[] EdgesOf(MachineSteps[] machines)
    {
        IEnumerable<long> all = machines.SelectMany(machine =>
            (long[])[machine.Ready, .. machine.Calendar?.Edges ?? []]
        );
        return [.. all.Append(0).Distinct().Order()];
    }

    /// <summary>How long a machine has been ready and open by a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long UsableTime(int slot, long time) => Math.Max(machines[slot].OpenTimeAt(time) - openBeforeReady[slot], 0);

    /// <summary>The pooled time if every machine is busy until the given moment.</summary>
    public double At(long time)
    {
        double pooled = 0;
        for (int slot = 0; slot < shares.Length; slot++)
            pooled += shares[slot] * UsableTime(slot, time);
        return pooled;
    }

    /// <summary>The first moment at which the pooled time is reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FirstReaching(double pooled)
    {
        if (pooled <= 0)
            return 0;

        // After the last edge every machine works.
        return pooled > pooledAtEdges[^1] ? edges[^1] + (pooled - pooledAtEdges[^1]) : BetweenEdges(pooled);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double BetweenEdges(double pooled)
    {
        int before = 0;
        int reached = edges.Length - 1;
        while (reached - before > 1)
        {
            int middle = (before + reached) >>> 1;
            if (pooledAtEdges[middle] < pooled)
                before = middle;
            else
                reached = middle;
        }

        double fraction = (pooled - pooledAtEdges[before]) / (pooledAtEdges[reached] - pooledAtEdges[before]);
        return edges[before] + (fraction * (edges[reached] - edges[before]));
    }
}
