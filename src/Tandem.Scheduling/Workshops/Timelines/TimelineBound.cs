namespace Tandem.Scheduling;

/// <summary>
/// A Lagrangian bound on weighted completion or tardiness in the book's sequence, with a <see cref="MachineTimeline"/> for
/// each machine. A pool lets all machines share every task. Here a task stays on one machine and takes its full time there,
/// which counts when there are several. A round costs orders × machines × cells of time, so it serves short books.
/// </summary>
internal sealed class TimelineBound
{
    private const int MostOrders = 400;
    private const long MostTableBytes = 192 << 20;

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

    /// <summary>Raises the search's bound. Returns the same bound for partial plans, if the limits leave room for that.</summary>
    public TimelineTable? Raise(long bytesInUse)
    {
        long bytes =
            bytesInUse
            + (slots.Length * MachineTimeline.BytesFor(model, RoughCells + FineCells + (2 * TimeRows.Block)));
        if (bytes > search.Budget.MemoryLimit || !search.Fits(bytes))
            return null;
        search.Statistics.BeginPass("machine timelines");
        long cellsInRound = (long)RoughCells * model.Count * slots.Length;
        int rounds = (int)Math.Clamp(RoughCellsInAll / cellsInRound, FewestRoughRounds, MostRoughRounds);
        Run(Timelines(RoughCells, proves: false), rounds, cooling: 3.5, proves: false);
        MachineTimeline[] fine = Timelines(FineCells, proves: true);
        Run(fine, rounds / 8, cooling: 2, proves: true);

        long tableBytes = slots.Length * RouteCosts.BytesFor(model, fine[0].Cells);
        long room = Math.Min((search.Budget.MemoryLimit - bytes) / 4, MostTableBytes);
        if (search.IsOver || tableBytes > room || !search.Fits(bytes + tableBytes))
            return null;
        charges.Settle();
        RouteCosts[] routes =
        [
            .. fine.SelectMany((timeline, index) => Enumerable.Repeat(timeline.CostsAt(charges), copies[index])),
        ];
        return new TimelineTable(model, charges, routes, Margin(fine));
    }

    private MachineTimeline[] Timelines(int mostCells, bool proves)
    {
        // With an odd size, rounding to the nearest cell gains as much as it loses.
        long cellSize = (1 + (range / mostCells)) | (proves ? 0L : 1L);
        int cells = (int)((range / cellSize / TimeRows.Block) + 1) * TimeRows.Block;
        return Array.ConvertAll(slots, slot => new MachineTimeline(model, slot, cells, cellSize, roundsDown: proves));
    }

    /// <summary>Some thousand roundings, each of at most 2^-53 of the sum of all terms, stay far under this.</summary>
    private double Margin(MachineTimeline[] timelines)
    {
        double horizon = timelines.Max(timeline => timeline.Horizon) + model.Instance.Orders.Totals.Work;
        return Math.ScaleB(charges.Magnitude(horizon), -36);
    }

    /// <summary>Over these rounds the step shrinks by a factor of e to the power of <paramref name="cooling"/>.</summary>
    private void Run(MachineTimeline[] timelines, int rounds, double cooling, bool proves)
    {
        long workInRound = (long)timelines[0].Cells * model.Count * slots.Length;
        for (int round = 0; round < rounds && !search.Spend(workInRound) && !search.IsOver; round++)
        {
            double bound = charges.Settle();
            tally.Clear();
            for (int index = 0; index < timelines.Length; index++)
            {
                bound += copies[index] * timelines[index].Solve(charges);
                timelines[index].Follow(charges, tally, copies[index]);
            }

            if (proves)
                search.RaiseBound((Int128)Math.Ceiling(bound - Margin(timelines)));
            charges.Follow(tally, step);
            step *= 1 - (cooling / rounds);
        }
    }
}
