using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>What lies ahead of a state: a true bound on the cost still to come, and a guess at it for ranking.</summary>
/// <param name="Bound">Infinite if some later deadline must be missed.</param>
/// <param name="Estimate">The guess.</param>
/// <param name="Penalty">What to add to a rank for a high load, and for too little slack before a deadline.</param>
internal readonly record struct Prospect(double Bound, double Estimate, double Penalty);

/// <summary>
/// Judges states by the pools' tables. Their bounds assume that no machine time is wasted from here on. For ranking, each
/// stage's loads are raised by an allowance for waste, chosen so that the tables tell the best plan's true cost.
/// </summary>
internal sealed class Outlook
{
    private const long MostTableBytes = 192 << 20;
    private const int FewestPoints = 4;

    private readonly WorkshopModel model;
    private readonly SequenceGraph graph;
    private readonly Rounding rounding;
    private readonly Pool[] pools;
    private readonly EarliestTimes earliest;
    private readonly double[] usableTimes;
    private readonly int[] nextTasks;
    private readonly double[] loads;
    private readonly double[] allowances;
    private readonly double[] neededSlack;
    private readonly double costOfDelay;

    private PoolTable[] tables = [];
    private double[][]? limits;
    private int points;

    public Outlook(WorkshopModel model, SequenceGraph graph, Rounding rounding, Pool[] pools)
    {
        this.model = model;
        this.graph = graph;
        this.rounding = rounding;
        this.pools = pools;
        earliest = new EarliestTimes(model, graph, pools);
        usableTimes = new double[model.Machines.Length];
        nextTasks = new int[model.Toolings.Matter && model.Instance.Overtake == 0 ? model.Machines.Length : 0];
        loads = new double[pools.Length];
        allowances = new double[model.Count + 1];
        neededSlack = new double[model.Count + 1];

        BookTotals totals = model.Instance.Orders.Totals;
        costOfDelay = model.Instance.Objective switch
        {
            Objective.Makespan or Objective.MaxLateness => 1,
            Objective.WeightedLate => totals.Weight / TypicalWork,
            _ => totals.Weight,
        };
    }

    public WorkshopModel Model => model;

    public SequenceGraph Graph => graph;

    public Rounding Rounding => rounding;

    public long Bytes => BytesFor(model, graph, pools.Length, points);

    private double TypicalWork => 1 + ((double)model.Instance.Orders.Totals.Work / model.Count);

    public static long BytesFor(WorkshopModel model, SequenceGraph graph, int pools, int points = FewestPoints) =>
        Pools.BytesFor(model)
        + EarliestTimes.BytesFor(graph, pools)
        + (pools * (PoolTable.BytesFor(graph, points) + (8L * graph.NodeCount)))
        + ((64L + (8 * pools)) * model.Count);

    /// <summary>Readies the tables for a pass of this width, and records their bound. False if there is to be no pass.</summary>
    public bool Prepare(Search search, int width)
    {
        long room = Math.Min(search.Budget.MemoryLimit / 3, MostTableBytes);
        int wanted = Math.Clamp(width / graph[model.Count / 2].Count, 16, 512);
        while (wanted > FewestPoints && pools.Length * PoolTable.BytesFor(graph, wanted) > room)
            wanted /= 2;
        wanted = Math.Max(wanted, FewestPoints);
        if (!search.Fits(BytesFor(model, graph, pools.Length, wanted)))
            return false;

        Trail trail = Follow(search.Best!);
        if (wanted != points && !FillTables(trail, wanted, search))
            return false;
        SetLimits(search.Cutoff);
        Calibrate(trail);

        var states = new ShopStates(model, graph);
        long[] start = new long[states.Width];
        states.Start(start);
        double bound = From(0, 0, start, double.PositiveInfinity).Bound;
        search.RaiseBoundUpToBest(
            double.IsFinite(bound) ? Int128.Min(rounding.Value(bound), search.Cutoff) : search.Cutoff
        );
        return !search.IsOver;
    }

    /// <summary>Judges a state. It stops short, without a guess, once the bound is over <paramref name="enough"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Prospect From(int stage, int node, ReadOnlySpan<long> row, double enough)
    {
        int id = graph.Id(stage, node);
        ReadLoads(stage, row);
        double bound = double.NegativeInfinity;
        double slack = double.PositiveInfinity;
        for (int pool = 0; pool < loads.Length; pool++)
        {
            bound = double.MaxNative(bound, tables[pool].Bound(id, loads[pool] - rounding.Time));
            if (limits is not null)
                slack = double.MinNative(slack, limits[pool][id] - loads[pool]);
        }

        if (slack < -rounding.Time)
            return new Prospect(double.PositiveInfinity, 0, 0);
        if (bound > enough)
            return new Prospect(bound, 0, 0);

        // The load itself breaks ties, as where no later order is in danger of being late.
        double shortOfSlack = double.MaxNative(neededSlack[stage] - slack, 0);
        double penalty = costOfDelay * (shortOfSlack + (0.001 * (loads[0] - earliest.Loads[0][id])));
        return new Prospect(bound, Estimate(id, loads, allowances[stage]), penalty);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadLoads(int stage, ReadOnlySpan<long> row)
    {
        PooledClock clock = pools[0].Clock;
        for (int slot = 0; slot < usableTimes.Length; slot++)
            usableTimes[slot] = clock.UsableTime(slot, row[slot]);
        for (int slot = 0; slot < nextTasks.Length; slot++)
            nextTasks[slot] = model.Toolings.NextTask((int)row[row.Length - nextTasks.Length + slot], stage);
        for (int pool = 0; pool < loads.Length; pool++)
            loads[pool] = pools[pool].LoadOf(usableTimes, stage, nextTasks);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Estimate(int id, ReadOnlySpan<double> poolLoads, double allowance)
    {
        double estimate = double.NegativeInfinity;
        for (int pool = 0; pool < poolLoads.Length; pool++)
            estimate = double.MaxNative(estimate, tables[pool].Estimate(id, poolLoads[pool] + allowance));
        return estimate;
    }

    private Trail Follow(Assignment plan)
    {
        var trail = new Trail(
            plan,
            new int[model.Count + 1],
            new double[(model.Count + 1) * pools.Length],
            new long[model.Count]
        );
        var states = new ShopStates(model, graph);
        long[] row = new long[states.Width];
        Machine[] ids = Array.ConvertAll(model.Machines, machine => machine.Id);
        states.Start(row);
        int node = 0;
        for (int stage = 0; stage <= model.Count; stage++)
        {
            trail.Nodes[stage] = graph.Id(stage, node);
            ReadLoads(stage, row);
            loads.CopyTo(trail.Loads, stage * pools.Length);
            if (stage == model.Count)
                break;

            Step step = plan[stage];
            node = graph.ArcFor(stage, node, step.Order).Next;
            trail.Completions[stage] = states.Do(
                row,
                step.Order,
                Array.IndexOf(ids, step.Rougher),
                Array.IndexOf(ids, step.Finisher)
            );
            states.Enter(stage + 1);
            states.Settle(row, node, ids);
        }

        return trail;
    }

    private bool FillTables(Trail trail, int wanted, Search search)
    {
        points = wanted;
        tables = new PoolTable[pools.Length];
        for (int pool = 0; pool < pools.Length; pool++)
        {
            // The grid spans the best plan's loads and a few orders more: higher ones are seldom worth telling apart.
            double span = 0;
            for (int stage = 0; stage <= model.Count; stage++)
            {
                span = Math.Max(
                    span,
                    trail.Loads[(stage * pools.Length) + pool] - earliest.Loads[pool][trail.Nodes[stage]]
                );
            }
            tables[pool] = new PoolTable(
                model.Instance,
                graph,
                pools[pool],
                earliest.Loads[pool],
                span + (2 * TypicalWork),
                points
            );
            if (!tables[pool].Fill(earliest, earliest.Floors[pool], search))
                return false;
        }

        return true;
    }

    /// <summary>For makespan and lateness, to beat a value is to meet a set of deadlines.</summary>
    private void SetLimits(Int128 cutoff)
    {
        Instance instance = model.Instance;
        if (!instance.IsBottleneck && instance.Orders.Deadline is null)
            return;
        long[] deadlines = [.. Enumerable.Range(0, model.Count).Select(instance.DeadlineOf)];
        for (int order = 0; instance.IsBottleneck && order < deadlines.Length; order++)
        {
            if (instance.CountsFrom(order) != OrderSteps.Blank)
                deadlines[order] = Math.Min(deadlines[order], (long)(instance.CountsFrom(order) + cutoff - 1));
        }

        limits =
        [
            .. pools.Select((pool, index) => LoadLimits.Of(graph, pool, earliest, earliest.Floors[index], deadlines)),
        ];
    }

    private void Calibrate(Trail trail)
    {
        Instance instance = model.Instance;
        Int128 costToCome = instance.IsBottleneck ? -Limits.TotalSteps : 0;
        double trueSlack = double.PositiveInfinity;
        for (int stage = model.Count - 1; stage >= 0; stage--)
        {
            int order = trail.Plan.OrderAt(stage);
            costToCome = PlanValue.Including(instance, costToCome, order, trail.Completions[stage]);
            ReadOnlySpan<double> planLoads = trail.Loads.AsSpan(stage * pools.Length, pools.Length);
            allowances[stage] = AllowanceFor((double)costToCome, trail.Nodes[stage], planLoads);

            // The slack that the limits promise the best plan, less what it really has, is lost to waste.
            if (instance.IsBottleneck || instance.Orders.Deadline is null)
                continue;
            if (instance.DeadlineOf(order) != OrderSteps.Blank)
                trueSlack = Math.Min(trueSlack, instance.DeadlineOf(order) - trail.Completions[stage]);
            double promised = double.PositiveInfinity;
            for (int pool = 0; pool < pools.Length; pool++)
                promised = Math.Min(promised, limits![pool][trail.Nodes[stage]] - planLoads[pool]);
            neededSlack[stage] = double.IsFinite(promised - trueSlack) ? Math.Max(promised - trueSlack, 0) : 0;
        }
    }

    /// <summary>The least rise in the loads at which the tables expect the given cost.</summary>
    private double AllowanceFor(double cost, int id, ReadOnlySpan<double> planLoads)
    {
        double low = 0;
        double high = TypicalWork / 16;
        for (int doubling = 0; doubling < 16 && Estimate(id, planLoads, high) < cost; doubling++)
        {
            low = high;
            high *= 2;
        }

        for (int halving = 0; halving < 6; halving++)
        {
            double middle = (low + high) / 2;
            if (Estimate(id, planLoads, middle) < cost)
                low = middle;
            else
                high = middle;
        }

        return low;
    }

    /// <summary>A plan's way through the graph: its node and the pools' loads at each stage, and its completions.</summary>
    private sealed record Trail(Assignment Plan, int[] Nodes, double[] Loads, long[] Completions);
}
