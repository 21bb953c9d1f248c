namespace Tandem.Scheduling;

/// <summary>
/// Recovers the plan behind a dense pass's last cell. From the last checkpoint to the first, it makes the stages after
/// each again, with only the cells that can lead to the label already found, and follows that label back through them.
/// </summary>
/// <param name="model">The shop.</param>
/// <param name="search">For its limits.</param>
/// <param name="step">Makes the stages.</param>
/// <param name="checkpoints">The pass's checkpoints, which are used up.</param>
/// <param name="otherBytes">The memory that is in use beside those.</param>
internal sealed class DenseTrace(
    LabellingModel model,
    Search search,
    DenseStep step,
    Stack<DenseStage> checkpoints,
    long otherBytes
)
{
    private const long MostSegmentBytes = 64 << 20;

    private readonly Machine[] machines = new Machine[model.Shop.Count];

    // The stages after the last checkpoint. Their memory serves again for the next.
    private readonly List<DenseStage> segment = [];

    /// <summary>The stage's cheapest cell, and of those the one that frees M2 first. Its times are in ticks.</summary>
    public static Label<long>? Cheapest(DenseStage stage) =>
        CheapestUpTo(
            stage,
            new Label<long>
            {
                M1Free = long.MaxValue,
                M2Free = long.MaxValue,
                Cost = long.MaxValue,
            }
        );

    /// <summary>
    /// Null if a limit stopped it. Also if the cell is cheaper than any real plan, as a task of no length can make it: the
    /// bounds may then cut off the way there.
    /// </summary>
    public Machine[]? PlanTo(Label<long> end, CostToGo costToGo)
    {
        Label<long> label = end;
        int stage = model.Shop.Count;
        while (stage > 0)
        {
            // Along a plan, cost plus bound mostly rises. A limit little above the label's therefore nearly always does.
            OpenTimes open = model.Relaxation.OpenTimesAt(
                model.M1Clock.TimeOf(label.M1Free),
                model.M2Clock.TimeOf(label.M2Free)
            );
            long atLabel = Math.Min(label.Cost + (long)costToGo.Bound(stage, open), end.Cost);
            long hopeful = atLabel + ((end.Cost - atLabel) / 8);
            if ((Reach(stage, label, costToGo, hopeful) ?? Reach(stage, label, costToGo, end.Cost)) is not { } reached)
                return null;
            label = reached;

            DenseStage checkpoint = checkpoints.Pop();
            for (int made = stage - checkpoint.Stage - 1; made > 0; made--)
                label = Parent(segment[made - 1], label);
            label = Parent(checkpoint, label);
            stage = checkpoint.Stage;
        }

        return machines;
    }

    /// <summary>The cheapest cell that is no later on either machine and no dearer than the limit.</summary>
    private static Label<long>? CheapestUpTo(DenseStage stage, Label<long> limit)
    {
        Label<long>? best = null;
        foreach (ref readonly DenseRow row in stage.Rows)
        {
            if (row.M1Free > limit.M1Free || CheapestInRow(stage, row, limit.M2Free) is not { } label)
                continue;
            bool isBest = best is not { } other || (label.Cost, label.M2Free).CompareTo((other.Cost, other.M2Free)) < 0;
            if (isBest && label.Cost <= limit.Cost)
                best = label;
        }

        return best;
    }

    private static Label<long>? CheapestInRow(DenseStage stage, in DenseRow row, long lastM2Free)
    {
        int length = (int)Math.Clamp(lastM2Free - row.FirstM2Free, -1, row.Length - 1) + 1;
        ReadOnlySpan<uint> cells = stage.CellsOf(row)[..length];
        uint least = Cells.Least(cells);
        if (least == Cells.Empty)
            return null;
        return new Label<long>
        {
            M1Free = row.M1Free,
            M2Free = row.FirstM2Free + cells.IndexOf(least),
            Cost = stage.BaseCost + least,
        };
    }

    /// <summary>The label, or a better one, as made again through cells whose cost plus bound is within a limit.</summary>
    private Label<long>? Reach(int stage, Label<long> label, CostToGo costToGo, long highestCost)
    {
        int checkpointsBefore = checkpoints.Count;
        var trimmer = new RowTrimmer(model, deadlines: null, costToGo, highestCost) { Target = (stage, label) };
        if (Remake(stage, trimmer) is { } remade && CheapestUpTo(remade, label) is { } reached)
            return reached;

        // Checkpoints from a failed try lack cells that are needed.
        while (checkpoints.Count > checkpointsBefore)
            checkpoints.Pop();
        return null;
    }

    /// <summary>
    /// Makes the stages after the last checkpoint, and returns the last of them. If they grow too large to keep, one of
    /// them becomes a further checkpoint. Null if a limit stopped it.
    /// </summary>
    private DenseStage? Remake(int lastStage, RowTrimmer trimmer)
    {
        long mostSegmentBytes = Math.Min(MostSegmentBytes, search.Budget.MemoryLimit / 8);
        DenseStage current = checkpoints.Peek();
        long segmentCells = 0;
        while (current.Stage < lastStage && !current.Rows.IsEmpty)
        {
            if (segmentCells * sizeof(uint) > mostSegmentBytes)
            {
                current = current.Copy();
                checkpoints.Push(current);
                segmentCells = 0;
            }

            int made = current.Stage - checkpoints.Peek().Stage;
            if (made == segment.Count)
                segment.Add(new DenseStage());
            long bytes = otherBytes + checkpoints.Sum(kept => kept.Bytes) + segment.Sum(kept => kept.Bytes);
            if (!search.Fits(bytes) || search.Spend(DenseStep.WorkOf(current)))
                return null;

            long mostCells = DenseStep.CellsThatFit(search.Budget.MemoryLimit - bytes + segment[made].Bytes);
            if (!step.TryAdvance(current, segment[made], trimmer, mostCells))
                return null;
            current = segment[made];
            segmentCells += current.CellCount;
        }

        return current;
    }

    /// <summary>Finds a cell of the stage before that leads to the label or to a better one, and notes the machine.</summary>
    private Label<long> Parent(DenseStage before, Label<long> label)
    {
        int order = before.Stage;
        long cost = label.Cost - model.CostOf(order).At(model.M2Clock.TimeOf(label.M2Free));
        for (var machine = Machine.M1; machine <= Machine.M2; machine++)
        {
            var move = new DenseMove(model, order, machine);
            long start = label.M2Free - move.M2Ticks;
            foreach (ref readonly DenseRow row in move.IsAllowed ? before.Rows : [])
            {
                if (move.M1FreeAfter(row.M1Free) != label.M1Free || move.Arrival(row.M1Free) > start)
                    continue;
                if (CheapestInRow(before, row, start) is not { } parent || parent.Cost > cost)
                    continue;
                machines[order] = machine;
                return parent;
            }
        }

        throw new InvalidOperationException("Tandem has a fault: a cell of a dense pass has no parent.");
    }
}
