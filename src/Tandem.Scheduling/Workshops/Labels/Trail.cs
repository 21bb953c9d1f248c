using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>A plan's way through the sequence graph.</summary>
internal sealed class Trail
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Trail(WorkshopModel model, SequenceGraph graph, PoolLoads poolLoads, Assignment plan)
    {
        Plan = plan;
        Nodes = new int[model.Count + 1];
        Loads = new Vector256<double>[model.Count + 1];
        Completions = new long[model.Count];

        var states = new ShopStates(model);
        var settler = new StateSettler(model, graph, states);
        long[] row = states.Start(graph.FirstRelease(0, 0));
        Machine[] ids = Array.ConvertAll(model.Machines, machine => machine.Id);
        Loads[0] = poolLoads.Of(0, row);
        int node = 0;
        for (int place = 0; place < model.Count; place++)
        {
            Step step = plan[place];
            node = graph.ArcFor(place, node, step.Order).Next;
            Completions[place] = states.Do(
                row,
                step.Order,
                Array.IndexOf(ids, step.Rougher),
                Array.IndexOf(ids, step.Finisher)
            );
            settler.Enter(place + 1);
            settler.Settle(row, node, ids);
            Nodes[place + 1] = graph.Id(place + 1, node);
            Loads[place + 1] = poolLoads.Of(place + 1, row);
        }
    }

    public Assignment Plan { get; }

    /// <summary>By stage: the id of its node.</summary>
    public int[] Nodes { get; }

    /// <summary>By stage: the pools' loads.</summary>
    public Vector256<double>[] Loads { get; }

    /// <summary>By place.</summary>
    public long[] Completions { get; }
}
