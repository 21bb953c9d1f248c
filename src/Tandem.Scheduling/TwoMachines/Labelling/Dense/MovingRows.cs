using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>A stage's rows on their way to the next stage by one machine. They land there in the sequence that they have here.</summary>
internal ref struct MovingRows
{
    private readonly DenseStage from;
    private DenseMove move;
    private ReadOnlySpan<DenseRow> waiting;
    private ReadOnlySpan<DenseRow> taken;

    /// <summary>Those after which M1 is free from <paramref name="begin"/> until before <paramref name="end"/>.</summary>
    public MovingRows(DenseStage from, DenseMove move, long begin, long end)
    {
        this.from = from;
        this.move = move;
        waiting = move.IsAllowed ? from.Rows[FirstLandingFrom(begin)..FirstLandingFrom(end)] : [];
    }

    /// <summary>M1's tick in the row that the next one lands on, or <see cref="long.MaxValue"/> if none is left.</summary>
    public readonly long NextLanding
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => waiting.IsEmpty ? long.MaxValue : move.M1FreeAfter(waiting[0].M1Free);
    }

    /// <summary>Takes the rows that land on this tick of M1's, and widens a range of M2's ticks to hold their cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(long m1Free, scoped ref long first, scoped ref long last)
    {
        int count = 0;
        while (count < waiting.Length && move.M1FreeAfter(waiting[count].M1Free) == m1Free)
        {
            ref readonly DenseRow row = ref waiting[count];
            long arrival = move.Arrival(row.M1Free);
            first = Math.Min(first, Math.Max(row.FirstM2Free, arrival) + move.M2Ticks);
            last = Math.Max(last, Math.Max(row.LastM2Free, arrival) + move.M2Ticks);
            count++;
        }

        taken = waiting[..count];
        waiting = waiting[count..];
    }

    /// <summary>Lowers the cells of the new row, which begins at M2's tick <paramref name="first"/>, to those of the rows taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LandOn(scoped Span<uint> target, long first)
    {
        long shift = move.M2Ticks - first;
        foreach (ref readonly DenseRow row in taken)
        {
            // In the cells before the order's arrival M2 waits for it, so they all land on one.
            Span<uint> cells = from.CellsOf(row);
            long arrival = move.Arrival(row.M1Free);
            int idle = (int)Math.Clamp(arrival - row.FirstM2Free, 0, row.Length);
            if (idle > 0)
            {
                ref uint landing = ref target[(int)(arrival + shift)];
                landing = Math.Min(landing, Cells.Least(cells[..idle]));
            }

            if (idle < row.Length)
                Cells.Lower(target[(int)(row.FirstM2Free + idle + shift)..], cells[idle..], row.Length - idle);
        }
    }

    private readonly int FirstLandingFrom(long m1Free)
    {
        ReadOnlySpan<DenseRow> rows = from.Rows;
        int low = 0;
        int high = rows.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (move.M1FreeAfter(rows[middle].M1Free) < m1Free)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
