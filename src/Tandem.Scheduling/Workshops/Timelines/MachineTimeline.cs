using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// One machine left to itself, as in a <see cref="MachineRoute"/>, but with its clock as part of the state: it goes through
/// the book, is paid a price for each task that it chooses, and is charged for when the task ends and for when it is free
/// after each order. Its open time is cut into cells. Rounded down to them, the cheapest route stays a lower bound.
/// </summary>
internal sealed class MachineTimeline
{
    private readonly WorkshopModel model;
    private readonly int slot;
    private readonly int cells;
    private readonly long cellSize;
    private readonly long roundingUp;

    // The moment at which the machine has been open for each number of cells. The last cell holds all later times.
    private readonly double[] times;

    // By task: where it can end at the earliest, and how many cells it takes, with and without its setup.
    private readonly Shift[] warmShifts;
    private readonly Shift[] coldShifts;

    // By task, and by the cell in which it ends: all that the machine is charged from then on.
    private readonly double[][] afterTask;

    // For the order in hand, by cell: the charges for being free then, over this and all later orders; and how much
    // cheaper the best route is than doing nothing more, without any tooling and with each one.
    private readonly double[] freeCharges;
    private readonly double[] cold;
    private readonly double[][] warm;

    private readonly double[] zeros;

    /// <summary>Unless it <paramref name="roundsDown"/>, times go to the nearest cell, which is truer but bounds nothing.</summary>
    public MachineTimeline(WorkshopModel model, int slot, int cells, long cellSize, bool roundsDown)
    {
        roundingUp = roundsDown ? 0 : cellSize / 2;
        zeros = new double[cells];
        this.model = model;
        this.slot = slot;
        this.cells = cells;
        this.cellSize = cellSize;
        times = [.. Enumerable.Range(0, cells).Select(cell => (double)model.Machines[slot].End(0, cell * cellSize))];
        freeCharges = new double[cells];
        cold = new double[cells];
        warm = [.. Enumerable.Range(0, model.Toolings.Count).Select(_ => new double[cells])];
        IEnumerable<int> tasks = Enumerable.Range(0, 2 * model.Count);
        afterTask = [.. tasks.Select(task => new double[MayDo(task) ? cells : 0])];
        warmShifts = [.. tasks.Select(task => ShiftOf(task, setup: 0))];
        coldShifts = [.. tasks.Select(task => ShiftOf(task, model.Setup(task / 2, (TaskKind)(task % 2))))];
    }

    public int Cells => cells;

    /// <summary>The latest moment that it tells apart.</summary>
    public double Horizon => times[^1];

    public static long BytesFor(WorkshopModel model, int cells) =>
        sizeof(double) * (long)cells * ((2L * model.Count) + model.Toolings.Count + 5);

    /// <summary>The backward pass. Returns the cost of the cheapest route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve(TimelineCharges charges, RouteCosts? kept = null)
    {
        Array.Clear(freeCharges);
        Array.Clear(cold);
        foreach (double[] row in warm)
            Array.Clear(row);

        for (int order = model.Count - 1; order >= 0; order--)
        {
            int roughing = 2 * order;
            int finishing = roughing + 1;
            TimeRows.Add(freeCharges, charges.ForFreeTime(order, slot), times, tail: 0);
            if (MayDo(finishing))
                FillAfter(finishing, charges);
            if (MayDo(roughing))
                FillAfter(roughing, charges);

            for (int task = roughing; task <= finishing; task++)
            {
                if (!MayDo(task))
                    continue;
                TimeRows.Lower(cold, afterTask[task], coldShifts[task], freeCharges);
                if (ToolingOf(task) != Toolings.None)
                    TimeRows.Lower(warm[ToolingOf(task)], afterTask[task], warmShifts[task], freeCharges);
            }

            if (kept is not null)
                Keep(order, kept);
        }

        return cold[0] + freeCharges[0];
    }

    /// <summary>Follows the cheapest route, and notes what it does as if done by this many machines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(TimelineCharges charges, TimelineTally tally, int copies)
    {
        int cell = 0;
        int tooling = Toolings.None;
        for (int order = 0; order < model.Count; )
        {
            (int task, int end, _) = NextTask(charges, order, cell, tooling);
            for (; order < (task < 0 ? model.Count : task / 2); order++)
                tally.NoteFree(order, slot, copies, times[cell]);
            if (task < 0)
                return;

            cell = end;
            tally.NoteTask(task, copies, times[cell] + (task % 2 == 0 ? TailOf(order) : 0));
            if (task % 2 == 0 && FinishesToo(charges, order, cell))
            {
                task++;
                cell = coldShifts[task].From(cell, cells);
                tally.NoteTask(task, copies, times[cell]);
            }

            tooling = ToolingOf(task);
            tally.NoteFree(order, slot, copies, times[cell]);
            order++;
        }
    }

    /// <summary>Solves once more, and keeps the rows of every order.</summary>
    public RouteCosts CostsAt(TimelineCharges charges)
    {
        var costs = new RouteCosts(model, cells, cellSize);
        Solve(charges, costs);
        return costs;
    }

    private void Keep(int order, RouteCosts costs)
    {
        costs.Idle[order] = [.. freeCharges];
        costs.Cold[order] = [.. cold];
        for (int task = 2 * order; task <= (2 * order) + 1; task++)
        {
            if (ToolingOf(task) != Toolings.None)
                costs.Warm[task] = [.. warm[ToolingOf(task)]];
        }
    }

    private bool MayDo(int task) => model.Allows(task / 2, (TaskKind)(task % 2), slot);

    private int ToolingOf(int task) => model.Toolings.For(task / 2, (TaskKind)(task % 2));

    private Shift ShiftOf(int task, long setup)
    {
        if (!MayDo(task))
            return default;
        int order = task / 2;
        MachineSteps machine = model.Machines[slot];
        long arrives = task % 2 == 0 ? model.Instance.ReleaseOf(order) : model.EarliestArrival(order, slot);
        long duration = model.Duration(order, (TaskKind)(task % 2), slot);
        long earliestEnd = Math.Max(machine.OpenTimeAt(machine.Ready) + setup, machine.OpenTimeAt(arrives)) + duration;
        return new Shift(CellsIn(setup + duration), CellsIn(earliestEnd));
    }

    private int CellsIn(long time) => (int)Math.Min((time + roundingUp) / cellSize, cells - 1);

    /// <summary>The least time from the end of a roughing on this machine to the order's completion.</summary>
    private long TailOf(int order)
    {
        long tail = long.MaxValue;
        for (int finisher = model.FirstFinisher; finisher < model.Machines.Length; finisher++)
        {
            long between = finisher == slot ? model.Setup(order, TaskKind.Finishing) : model.Transfer(order);
            if (model.Allows(order, TaskKind.Finishing, finisher))
                tail = Math.Min(tail, between + model.Duration(order, TaskKind.Finishing, finisher));
        }

        return tail;
    }

    private void FillAfter(int task, TimelineCharges charges)
    {
        double[] row = afterTask[task];
        bool isRoughing = task % 2 == 0;
        TimeRows.SetToCheaper(row, cold, warm[ToolingOf(task)], freeCharges);
        if (isRoughing && MayDo(task + 1))
            TimeRows.Lower(row, afterTask[task + 1], coldShifts[task + 1], zeros);
        TimeRows.Add(row, charges.ForTask(task), times, isRoughing ? TailOf(task / 2) : 0);
    }

    /// <summary>The cheapest task to do next from a cell, and where it ends; −1 if it is cheapest to do no more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Task, int End, double Cost) NextTask(TimelineCharges charges, int first, int cell, int tooling)
    {
        (int Task, int End, double Cost) best = (-1, 0, double.PositiveInfinity);
        double waiting = 0;
        for (int order = first; order < model.Count; order++)
        {
            for (int task = 2 * order; task <= (2 * order) + 1; task++)
            {
                if (afterTask[task].Length == 0)
                    continue;
                bool isSetUp = tooling != Toolings.None && tooling == ToolingOf(task);
                int end = (isSetUp ? warmShifts : coldShifts)[task].From(cell, cells);
                if (waiting + afterTask[task][end] < best.Cost)
                    best = (task, end, waiting + afterTask[task][end]);
            }

            waiting += charges.ForFreeTime(order, slot).At(times[cell]);
        }

        return waiting <= best.Cost ? (-1, 0, waiting) : best;
    }

    private bool FinishesToo(TimelineCharges charges, int order, int cell)
    {
        int finishing = (2 * order) + 1;
        if (afterTask[finishing].Length == 0)
            return false;
        double without =
            charges.ForFreeTime(order, slot).At(times[cell])
            + NextTask(charges, order + 1, cell, ToolingOf(2 * order)).Cost;
        return afterTask[finishing][coldShifts[finishing].From(cell, cells)] < without;
    }
}
