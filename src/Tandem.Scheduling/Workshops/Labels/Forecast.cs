using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>The pools and tables that the passes over one sequence graph share. The tables grow finer as the passes grow wider.</summary>
internal sealed class Forecast
{
    private const long MostTableBytes = 192 << 20;
    private const int FewestPoints = 4;
    private const int UsualPoints = 16;
    private const int MostPoints = 512;
    private const int FirstWidthWithLags = 64;
    private const int MostLagCells = 1024;

    private readonly Pool[] pools;
    private int points;
    private int lagCells;
    private Vector256<double>[]? limits;

    public Forecast(WorkshopModel model, SequenceGraph graph, Rounding rounding, Pool[] pools)
    {
        this.pools = pools;
        Model = model;
        Graph = graph;
        Rounding = rounding;
        PoolLoads = new PoolLoads(model, pools);
        Earliest = new EarliestTimes(model, graph, pools);
    }

    public WorkshopModel Model { get; }

    public SequenceGraph Graph { get; }

    public Rounding Rounding { get; }

    public PoolLoads PoolLoads { get; }

    public EarliestTimes Earliest { get; }

    /// <summary>The best plan at the last <see cref="Prepare"/>.</summary>
    public Trail Trail { get; private set; } = null!;

    public PoolTables Tables { get; private set; } = null!;

    public TwoMachineLags? Lags { get; private set; }

    /// <summary>Set once the search has found the timeline bound worth its work.</summary>
    public TimelineTable? Timelines { get; set; }

    public Pool BestPool => pools[0];

    public double[] BestShares => pools[0].Shares;

    public long Bytes => BytesFor(Model, Graph, points, lagCells) + TimelineBytes;

    private long TimelineBytes => Timelines?.Bytes ?? 0;

    public static long LeastBytesFor(WorkshopModel model, SequenceGraph graph) =>
        BytesFor(model, graph, FewestPoints, 0);

    /// <summary>Readies the tables for a pass of this width. False if a limit stopped it.</summary>
    public bool Prepare(Search search, int width)
    {
        long room = Math.Min(search.Budget.MemoryLimit / 4, MostTableBytes);
        int newPoints = Math.Clamp(width / Graph[Model.Count / 2].Count, UsualPoints, MostPoints);
        while (newPoints > FewestPoints && pools.Length * PoolTable.BytesFor(Graph, newPoints) > room)
            newPoints = Math.Max(newPoints / 2, FewestPoints);
        bool wantsLags = TwoMachineLags.Suit(Model) && width >= FirstWidthWithLags;
        int newLagCells = wantsLags ? (int)Math.Min(room / sizeof(double) / Graph.NodeCount, MostLagCells) : 0;
        if (!search.Fits(BytesFor(Model, Graph, newPoints, newLagCells) + TimelineBytes))
            return false;

        if (Trail?.Plan != search.Best)
            Trail = new Trail(Model, Graph, PoolLoads, search.Best!);
        if (newPoints != points && !FillTables(newPoints, width, search))
            return false;
        if (newLagCells <= Math.Max(lagCells, UsualPoints))
            return true;

        lagCells = newLagCells;
        Lags = new TwoMachineLags(Model, Graph, Rounding, BestShares[0], lagCells);
        return Lags.Fill(search);
    }

    /// <summary>
    /// By node, the highest loads from which the deadlines might be met; null if there are none. For makespan and
    /// lateness, to beat a value is to meet a set of deadlines too.
    /// </summary>
    public Vector256<double>[]? LimitsFor(Int128 cutoff)
    {
        Instance instance = Model.Instance;
        if (!instance.IsBottleneck && (instance.Orders.Deadline is null || limits is not null))
            return limits;

        long[] deadlines = [.. Enumerable.Range(0, Model.Count).Select(instance.DeadlineOf)];
        for (int order = 0; instance.IsBottleneck && order < deadlines.Length; order++)
        {
            if (instance.CountsFrom(order) != OrderSteps.Blank)
            {
                deadlines[order] = Math.Min(
                    deadlines[order],
                    long.CreateSaturating(instance.CountsFrom(order) + cutoff - 1)
                );
            }
        }

        double[][] byPool =
        [
            .. pools.Select((pool, index) => LoadLimits.Of(Graph, pool, Earliest, Earliest.Floors[index], deadlines)),
        ];
        limits = PoolLoads.Across(byPool, Graph.NodeCount, (highest, node) => highest[node]);
        return limits;
    }

    private static long BytesFor(WorkshopModel model, SequenceGraph graph, int points, int lagCells)
    {
        // Beside its table, a pool has its origins and two sets of limits by node, and the best plan's loads by stage.
        long perPool = PoolTable.BytesFor(graph, points) + (32L * graph.NodeCount) + (24L * model.Count);
        long lagBytes = lagCells == 0 ? 0 : TwoMachineLags.BytesFor(graph, lagCells);
        long shared = Pools.BytesFor(model) + EarliestTimes.BytesFor(graph, Pools.Count) + (128L * model.Count);
        return (Pools.Count * perPool) + lagBytes + shared;
    }

    private bool FillTables(int newPoints, int width, Search search)
    {
        points = newPoints;
        Tables = null!;
        double[] tails = LastOrders.Suit(Model)
            ? LastOrders.PooledTails(Model, BestShares, Math.Min(200L * width, 2_000_000))
            : [];
        tails = Array.ConvertAll(tails, tail => tail - Rounding.Time);
        var tables = new PoolTable[pools.Length];
        for (int pool = 0; pool < pools.Length; pool++)
        {
            // The grid spans the best plan's loads and a few orders more: higher ones are seldom worth telling apart.
            double[] leastLoads = Earliest.Loads[pool];
            double span = 0;
            for (int stage = 0; stage <= Model.Count; stage++)
                span = Math.Max(span, Trail.Loads[stage][pool] - leastLoads[Trail.Nodes[stage]]);
            span += 2 * Model.Instance.TypicalWork;
            tables[pool] = new PoolTable(Model.Instance, Graph, pools[pool], leastLoads, span, points);
            if (!tables[pool].Fill(Earliest, Earliest.Floors[pool], pool == 0 ? tails : [], search))
                return false;
        }

        Tables = new PoolTables(tables, points);
        return true;
    }
}
