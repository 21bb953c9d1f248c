using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>The rows of one backward pass of a <see cref="MachineTimeline"/>, kept so that a route can begin anywhere.</summary>
internal sealed class RouteCosts(WorkshopModel model, int cells, long cellSize)
{
    /// <summary>By order and cell: what the machine is charged from then on if it does nothing more.</summary>
    public double[][] Idle { get; } = new double[model.Count][];

    /// <summary>By order and cell: what the best route adds to that, without a tooling.</summary>
    public double[][] Cold { get; } = new double[model.Count][];

    /// <summary>By task and cell: the same, if the machine is set up for this task and waits for it or a later one of its kind.</summary>
    public double[][] Warm { get; } = new double[2 * model.Count][];

    public long Bytes => BytesFor(model, cells);

    public static long BytesFor(WorkshopModel model, int cells) =>
        sizeof(double) * (long)cells * model.Count * (model.Toolings.Matter ? 4 : 2);

    /// <summary>Takes the next task that needs the machine's tooling, or −1, and how long it has been open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double From(int order, int warmTask, long openTime)
    {
        long cell = Math.Min(cellSize == 1 ? openTime : openTime / cellSize, cells - 1);
        double route = Cold[order][cell];
        if (warmTask >= 0)
            route = double.MinNative(route, Warm[warmTask][cell]);
        return Idle[order][cell] + route;
    }
}
