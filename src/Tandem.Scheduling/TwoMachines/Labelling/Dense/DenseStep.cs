using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Plans one more order: makes the next <see cref="DenseStage"/> from the last. Each new row is the lesser of the rows
/// that move onto it, plus the order's cost, and is then trimmed at both ends by dominance and by the bounds.
/// </summary>
internal sealed class DenseStep(LabellingModel model, int threads, Tuning tuning)
{
    // Making a row, and the order's cost at one tick, take as long as making this many cells.
    private const int CellsPerRow = 256;
    private const int CellsPerTick = 4;
    private const int MostParts = 8;

    private readonly CompletionCosts costs = new(model);
    private DenseMove viaM1;
    private DenseMove viaM2;
    private long lastM2Free;

    public long Bytes => costs.Bytes;

    /// <summary>The time that a step from this stage takes, counted in cells.</summary>
    public static long WorkOf(DenseStage stage)
    {
        long ticks = Math.Clamp(stage.LastM2Free - stage.FirstM2Free, 0, int.MaxValue);
        return stage.CellCount + (CellsPerRow * (long)stage.Rows.Length) + (CellsPerTick * ticks);
    }

    /// <summary>How large a stage may be made in this much memory. Its arrays grow by half when they are full.</summary>
    public static long CellsThatFit(long bytes) => Math.Min(bytes / (4 * sizeof(uint)), 1 << 28);

    /// <summary>False if the stage could outgrow <paramref name="mostCells"/>, or a cost that matters might not fit a cell.</summary>
    public bool TryAdvance(DenseStage from, DenseStage to, RowTrimmer trimmer, long mostCells)
    {
        int order = from.Stage;
        viaM1 = new DenseMove(model, order, Machine.M1);
        viaM2 = new DenseMove(model, order, Machine.M2);
        (long first, long last) = CompletionsAfter(from);
        if (last - first > mostCells)
            return false;
        lastM2Free = Math.Min(last, LastTickFor(model.Shop.DeadlineOf(order)));

        long baseCost = from.BaseCost + from.Least + costs.Fill(order, first, last);
        (TickClock m1, TickClock m2) = (model.M1Clock, model.M2Clock);
        if (!trimmer.TryBeginStage(order + 1, baseCost, OpenTimesAt(from.Rows[0].M1Free, first, ref m1, ref m2)))
            return false;

        // The parts do not depend on the number of threads, so neither does the result.
        int count = (int)Math.Clamp(WorkOf(from) / tuning.DenseWorkPerPart, 1, Math.Min(MostParts, from.Rows.Length));
        List<DensePart> parts = to.Begin(order + 1, baseCost, count);
        bool fits = true;
        Threads.ForEach(count, threads, FillPart);

        to.End();
        return fits;

        void FillPart(int part)
        {
            long begin = part == 0 ? long.MinValue : from.Rows[from.Rows.Length * part / count].M1Free;
            long end = part == count - 1 ? long.MaxValue : from.Rows[from.Rows.Length * (part + 1) / count].M1Free;
            if (!TryFill(from, parts[part], trimmer, begin, end, mostCells / count))
                fits = false;
        }
    }

    private long LastTickFor(long deadline) => deadline < 0 ? -1 : model.M2Clock.TicksAt(deadline);

    /// <summary>As <see cref="OpenClock.At"/>, for ticks of the new stage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private OpenTimes OpenTimesAt(long m1Free, long m2Free, ref TickClock m1, ref TickClock m2)
    {
        long m1NoLater = Math.Min(m1Free, m1.TicksAt(m2.TimeOf(m2Free)));
        return new OpenTimes(unchecked(m1NoLater * model.StepsPerTick), unchecked(m2Free * model.StepsPerTick));
    }

    /// <summary>The first and last tick at which the order can complete.</summary>
    private (long First, long Last) CompletionsAfter(DenseStage from)
    {
        long first = long.MaxValue;
        long last = 0;
        foreach (DenseMove move in (ReadOnlySpan<DenseMove>)[viaM1, viaM2])
        {
            if (!move.IsAllowed)
                continue;
            first = Math.Min(first, Math.Max(from.FirstM2Free, move.Arrival(from.Rows[0].M1Free)) + move.M2Ticks);
            last = Math.Max(last, Math.Max(from.LastM2Free, move.Arrival(from.Rows[^1].M1Free)) + move.M2Ticks);
        }

        return (first, last);
    }

    /// <summary>Makes the rows in which M1 is free from <paramref name="begin"/> until before <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFill(DenseStage from, DensePart part, RowTrimmer trimmer, long begin, long end, long mostCells)
    {
        var byM1 = new MovingRows(from, viaM1, begin, end);
        var byM2 = new MovingRows(from, viaM2, begin, end);
        (TickClock m1, TickClock m2) = (model.M1Clock, model.M2Clock);
        (int Surrogate, int Rows) recent = default;
        (long M2Free, uint Cost) cheapest = (long.MaxValue, Cells.Empty);
        long cellCount = 0;
        while (Math.Min(byM1.NextLanding, byM2.NextLanding) is long m1Free and < long.MaxValue)
        {
            long first = long.MaxValue;
            long last = 0;
            byM1.Take(m1Free, ref first, ref last);
            byM2.Take(m1Free, ref first, ref last);
            if (first > lastM2Free)
                continue;
            if (cellCount + (last - first) > mostCells)
                return false;

            int length = (int)(last - first + 1);
            Span<uint> cells = part.RoomFor(length);
            byM1.LandOn(cells, first);
            byM2.LandOn(cells, first);

            // What misses the order's deadline is emptied.
            if (last > lastM2Free)
            {
                length = (int)(lastM2Free - first + 1);
                Cells.Clear(cells[length..], 0);
            }

            // A row's cheapest cell dominates those after it, in its own row and in later rows that are no cheaper.
            uint least = Cells.Charge(cells, costs.From(first), length, from.Least);
            if (least == Cells.Empty)
                continue;
            length = cells.IndexOf(least) + 1;
            if (least >= cheapest.Cost && first + length > cheapest.M2Free)
                length = (int)Math.Max(cheapest.M2Free - first, 0);
            else
                cheapest = (first + length - 1, least);

            OpenTimes open = OpenTimesAt(m1Free, first, ref m1, ref m2);
            (int skipped, int kept) = trimmer.Trim(cells[..length], open, ref recent);
            if (kept == 0)
                continue;
            part.Keep(m1Free, first + skipped, skipped, kept, least);
            cellCount += skipped + kept + Cells.Lanes;
        }

        return true;
    }
}
