namespace Tandem.Scheduling;

/// <summary>
/// A pass that has room for every label, kept as a table over both machines' ticks. Where labels lie close together, as
/// they do in a long book in minutes, a cell takes about a hundredth of the time of a label in a list.
/// </summary>
/// <remarks>
/// It waits at a stage that is larger than it may take on, and can go on from there later. A better plan or better
/// bounds in the meantime only make the stages smaller.
/// </remarks>
internal sealed class DensePass
{
    // How often in a whole pass its bound is worked out for the search.
    private const int BoundReports = 8;

    private readonly LabellingModel model;
    private readonly Search search;
    private readonly DeadlineCuts? cuts;
    private readonly CostToGo costToGo;
    private readonly DenseStep step;
    private readonly Checkpoints checkpoints;
    private DenseStage current;
    private DenseStage next = new();
    private bool isDone;

    public DensePass(LabellingModel model, Search search, DeadlineCuts? cuts, CostToGo costToGo, Tuning tuning)
    {
        this.model = model;
        this.search = search;
        this.cuts = cuts;
        this.costToGo = costToGo;
        step = new DenseStep(model, search.Budget.Threads, tuning);
        checkpoints = new Checkpoints(model.Shop.Count, mostBytes: search.Budget.MemoryLimit / 4);
        current = DenseStage.BeforeFirstOrder(model);
        checkpoints.Consider(current);
    }

    public long Bytes => checkpoints.Bytes + current.Bytes + next.Bytes + step.Bytes;

    private long BytesWithBounds => Bytes + (cuts?.Bytes ?? 0) + costToGo.Bytes;

    /// <summary>Goes on as far as it can with stages of at most this much work. At the end it has proven the optimum.</summary>
    public void Continue(long mostWork)
    {
        if (isDone)
            return;
        search.Statistics.BeginPass("dense labelling");
        var trimmer = new RowTrimmer(model, cuts, costToGo, highestCost: (long)search.Value - 1);
        int stagesPerReport = 1 + (model.Shop.Count / BoundReports);
        while (current.Stage < model.Shop.Count && !current.Rows.IsEmpty)
        {
            if (!TryAdvance(trimmer, mostWork))
            {
                ReportBound();
                return;
            }

            checkpoints.Consider(current);
            if (current.Stage % stagesPerReport != 0)
                continue;
            ReportBound();
            if (search.IsOver)
                return;
        }

        Conclude();
        isDone = true;
    }

    private bool TryAdvance(RowTrimmer trimmer, long mostWork)
    {
        long work = DenseStep.WorkOf(current);
        if (work > mostWork || !search.Fits(BytesWithBounds) || search.Spend(work))
            return false;

        // A new stage can be far larger than the last, when two rows that land together lie far apart.
        long mostCells = Math.Min(
            4 * mostWork,
            DenseStep.CellsThatFit(search.Budget.MemoryLimit - BytesWithBounds + next.Bytes)
        );
        if (!step.TryAdvance(current, next, trimmer, mostCells))
            return false;
        (current, next) = (next, current);
        return true;
    }

    /// <summary>Any plan that is better than the search's goes through a cell of the current stage, or one that it dominates.</summary>
    private void ReportBound()
    {
        (TickClock m1, TickClock m2) = (model.M1Clock, model.M2Clock);
        var clock = new OpenClock(model.Shop);
        double least = (double)search.Value;
        foreach (ref readonly DenseRow row in current.Rows)
        {
            ReadOnlySpan<uint> cells = current.CellsOf(row)[..row.Length];
            long m1Free = m1.TimeOf(row.M1Free);
            for (int start = 0; start < cells.Length; start += RowTrimmer.Block)
            {
                double cost =
                    current.BaseCost + Cells.Least(cells[start..Math.Min(start + RowTrimmer.Block, cells.Length)]);
                OpenTimes open = clock.At(m1Free, m2.TimeOf(row.FirstM2Free + start));
                least = Math.Min(least, cost + costToGo.Bound(current.Stage, open, enough: least - cost));
            }
        }

        search.RaiseBoundUpToBest((Int128)Math.Ceiling(least * model.Relaxation.CostShrink));
    }

    private void Conclude()
    {
        if (DenseTrace.Cheapest(current) is not { } end || end.Cost >= search.Value)
        {
            search.RaiseBound(search.Value);
            return;
        }

        search.RaiseBound(end.Cost);
        (current, next) = (new DenseStage(), new DenseStage());
        Stack<DenseStage> kept = checkpoints.TakeAll();
        var trace = new DenseTrace(model, search, step, kept, otherBytes: BytesWithBounds);
        if (trace.PlanTo(end, costToGo) is { } machines)
            search.Offer(machines);
    }
}
