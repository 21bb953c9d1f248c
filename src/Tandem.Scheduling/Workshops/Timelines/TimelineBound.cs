namespace Tandem.Scheduling;

/// <summary>
/// A Lagrangian bound on weighted completion or tardiness in the book's sequence, with a <see cref="MachineTimeline"/> for
/// each machine. A pool lets all machines share every task. Here a task stays on one machine and takes its full time there,
/// which counts when there are several. A round costs orders × machines × cells of time, so it serves short books.
/// </summary>
internal sealed class TimelineBound
{
    private const int MostOrders = 400;

    // Most rounds only look for good charges, on a rough grid. The last ones prove their bound on a fine one.
    private const int RoughCells = 768;
    private const int FineCells = 4096;
    private const int MostRoughRounds = 600;
    private const int FewestRoughRounds = 100;
    private const long RoughCellsInAll = 250_000_000;

    private readonly WorkshopModel model;
    private readonly Search search;
    private readonly TimelineCharges charges;
    private readonly TimelineTally tally;
    private readonly long range;

    // One slot of each group of twins, and how many machines it stands for.
    private readonly int[] slots;
    private readonly int[] copies;

    private double step = 1;

    /// <summary>The search must hold a plan. Takes the shares of a good pool, and each order's earliest completion.</summary>
    public TimelineBound(WorkshopModel model, Search search, double[] poolShares, long[] earliest)
    {
        this.model = model;
        this.search = search;
        var timetable = new Timetable(model.Instance, search.Best!);
        long[] expected = [.. Enumerable.Range(0, model.Count).Select(place => timetable[place].Completion)];
        charges = new TimelineCharges(model, poolShares, earliest, expected);
        tally = new TimelineTally(model.Count, model.Machines.Length);

        // Time stands still in the last cell, so that lies well past the best plan's end, where it tempts no machine.
        range = 1 + (long)(1.5 * model.Machines.Max(machine => machine.OpenTimeAt(expected[^1])));
        slots = [.. Enumerable.Range(0, model.Machines.Length).Where(slot => !model.IsTwinOfPrevious[slot])];
        copies = [.. slots.Zip([.. slots[1..], model.Machines.Length], (slot, next) => next - slot)];
    }

    public static bool Suits(WorkshopModel model) =>
        model.Instance
            is {
                Objective: Objective.WeightedCompletion or Objective.WeightedTardiness,
                Overtake: 0,
                Count: <= MostOrders
            }
        && model is { Machines.Length: > 2, HasWorkUnderWay: false }
        && !model.Instance.Shop.Features.HasFlag(ShopFeatures.SetUpMachines);

    public void Raise(long bytesInUse)
    {
        long bytes =
            bytesInUse
            + (slots.Length * MachineTimeline.BytesFor(model, RoughCells + FineCells + (2 * TimeRows.Block)));
        if (bytes > search.Budget.MemoryLimit || !search.Fits(bytes))
            return;
        search.Statistics.BeginPass("machine timelines");
        long cellsInRound = (long)RoughCells * model.Count * slots.Length;
        int rounds = (int)Math.Clamp(RoughCellsInAll / cellsInRound, FewestRoughRounds, MostRoughRounds);
        Run(RoughCells, rounds, cooling: 3.5, proves: false);
        Run(FineCells, rounds / 8, cooling: 2, proves: true);
    }

    /// <summary>Over these rounds the step shrinks by a factor of e to the power of <paramref name="cooling"/>.</summary>
    private void Run(int mostCells, int rounds, double cooling, bool proves)
    {
        // With an odd size, rounding to the nearest cell gains as much as it loses.
        long cellSize = (1 + (range / mostCells)) | (proves ? 0L : 1L);
        int cells = (int)((range / cellSize / TimeRows.Block) + 1) * TimeRows.Block;
        MachineTimeline[] timelines = Array.ConvertAll(slots, slot => new MachineTimeline(
            model,
            slot,
            cells,
            cellSize,
            roundsDown: proves
        ));
        double horizon = timelines.Max(timeline => timeline.Horizon) + model.Instance.Orders.Totals.Work;
        for (
            int round = 0;
            round < rounds && !search.Spend((long)cells * model.Count * slots.Length) && !search.IsOver;
            round++
        )
        {
            double bound = charges.Settle();
            tally.Clear();
            for (int index = 0; index < timelines.Length; index++)
            {
                bound += copies[index] * timelines[index].Solve(charges);
                timelines[index].Follow(charges, tally, copies[index]);
            }

            // Some thousand roundings, each of at most 2^-53 of the sum of all terms, stay far under this margin.
            if (proves)
                search.RaiseBound((Int128)Math.Ceiling(bound - Math.ScaleB(charges.Magnitude(horizon), -36)));
            charges.Follow(tally, step);
            step *= 1 - (cooling / rounds);
        }
    }
}
