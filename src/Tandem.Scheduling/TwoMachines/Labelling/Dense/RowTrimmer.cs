using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Keeps the cells of a dense stage from which, by the bounds, a plan may meet the deadlines and cost at most a given
/// amount. Several threads may trim rows of one stage at once.
/// </summary>
internal sealed class RowTrimmer(LabellingModel model, DeadlineCuts? deadlines, CostToGo costToGo, long highestCost)
{
    /// <summary>Cells are judged this many at a time. None is cheaper than the cheapest, or has a better future than the first.</summary>
    public const int Block = 2 * Cells.Lanes;

    private const int RowsPerSurrogate = 16;

    private readonly long stepsPerTick = model.StepsPerTick;
    private int stage;
    private StageCuts? cuts;
    private long highestCell;

    // The most that a cell and its bound may add up to.
    private double allowance;

    /// <summary>If set, a later stage and a label in it. Cells that cannot lead to that label go too.</summary>
    public (int Stage, Label<long> Label)? Target { get; init; }

    /// <summary>
    /// Turns to a stage whose cells count from <paramref name="baseCost"/>, and in which no machine is free before
    /// <paramref name="earliest"/>. False if a cost too high for a cell might be worth keeping.
    /// </summary>
    public bool TryBeginStage(int stage, long baseCost, OpenTimes earliest)
    {
        this.stage = stage;
        cuts = Target is { } target ? CutsToReach(target.Stage, target.Label) : deadlines?.At(stage);
        highestCell = Math.Min((Target?.Label.Cost ?? highestCost) - baseCost, Cells.Empty - 1);
        allowance = (highestCost / model.Relaxation.CostShrink) - baseCost;
        return allowance - costToGo.Bound(stage, earliest) < Cells.Empty - 1;
    }

    /// <summary>How many cells to skip at the start of a row, and how many to keep after those.</summary>
    /// <param name="cells">The row.</param>
    /// <param name="first">The times in its first cell.</param>
    /// <param name="recent">The best surrogate for a recent row, and a count of rows. Each thread has its own.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Skipped, int Kept) Trim(ReadOnlySpan<uint> cells, OpenTimes first, ref (int Surrogate, int Rows) recent)
    {
        if (recent.Rows++ % RowsPerSurrogate == 0)
            recent.Surrogate = costToGo.BestSurrogate(stage, At(first, cells.Length / 2));

        int end = cuts.HasValue ? CellsInTime(first, cells.Length) : cells.Length;
        while (end > 0)
        {
            int start = Math.Max(end - Block, 0);
            if (IsCheapEnough(cells[start..end], At(first, start), recent.Surrogate))
                break;
            end = start;
        }

        int skipped = 0;
        while (skipped + Block < end)
        {
            if (IsCheapEnough(cells.Slice(skipped, Block), At(first, skipped), recent.Surrogate))
                break;
            skipped += Block;
        }

        return (skipped, end - skipped);
    }

    /// <summary>The limits on the surrogate times that leave room for the orders up to a label.</summary>
    private StageCuts CutsToReach(int targetStage, Label<long> label)
    {
        SurrogateRelaxation relaxation = model.Relaxation;
        var reached = new OpenTimes(label.M1Free * stepsPerTick, label.M2Free * stepsPerTick);
        Span<double> limits = stackalloc double[SurrogateRelaxation.MostSurrogates];
        for (int surrogate = 0; surrogate < limits.Length; surrogate++)
        {
            double multiplier = relaxation.PaddedMultipliers[surrogate];
            limits[surrogate] = reached.Surrogate(multiplier);
            for (int order = stage; order < targetStage; order++)
                limits[surrogate] -= relaxation.LeastGrowth(multiplier, order);
        }

        return new StageCuts(relaxation.PaddedMultipliers, limits, relaxation.TimeTolerance);
    }

    /// <summary>How many of a row's cells come before the first that overruns the cuts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellsInTime(OpenTimes first, int length)
    {
        ref readonly StageCuts limits = ref Nullable.GetValueRefOrDefaultRef(in cuts);
        if (length == 0 || limits.Overrun(At(first, length - 1)) <= 0)
            return length;
        int low = 0;
        int high = limits.Overrun(first) > 0 ? 0 : length - 1;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (limits.Overrun(At(first, middle)) <= 0)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private OpenTimes At(OpenTimes first, int cell) => new(first.M1, unchecked(first.M2 + (cell * stepsPerTick)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsCheapEnough(ReadOnlySpan<uint> block, OpenTimes open, int surrogate)
    {
        uint least = Cells.Least(block);
        return least <= highestCell && least + costToGo.BoundBy(surrogate, stage, open) <= allowance;
    }
}
