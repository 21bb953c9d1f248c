using System.Collections;

namespace Tandem.Research;

/// <summary>An optimal module in a table: its load h on M1, its lag l, and the table's value f.</summary>
internal readonly record struct ModuleCell(long H, long L, Int128 F);

/// <summary>
/// The optimal modules that begin with (m, i), for one last order j at a time. Both recurrences read only the table for
/// j − 1, so two tables are all that is kept.
/// </summary>
internal abstract class ModuleTable(Search search)
{
    private const int CellsPerCheck = 1 << 16;

    private long reservedBytes;

    public ModuleRange Range { get; private set; }

    protected ModuleRange PreviousRange { get; private set; }

    protected OrderSteps Orders { get; } = search.Instance.Orders;

    protected abstract int BytesPerCell { get; }

    /// <summary>Makes room for the largest table. False if that, with the caller's own bytes, is past the memory budget.</summary>
    public bool Reserve(long otherBytes)
    {
        // No table is larger than the one with the same j that starts with the first order on M2.
        ModuleRange range = ModuleRange.Of(Orders, Machine.M2, 0);
        Int128 cells = CellCount(range);
        while (range.J + 1 < Orders.Roughing.Length)
            cells = Int128.Max(cells, CellCount(range = range.Next(Orders)));

        reservedBytes = cells > Array.MaxLength ? long.MaxValue : otherBytes + (2L * BytesPerCell * (long)cells);
        if (!search.Fits(reservedBytes))
            return false;
        Allocate((int)cells);
        return true;
    }

    /// <summary>The initial conditions: the table for j = i.</summary>
    public void Start(Machine m, int i)
    {
        Range = ModuleRange.Of(Orders, m, i);
        FillFirst();
    }

    /// <summary>The recurrence: moves on to j + 1, and notes in which cells M2 won if asked to. False if a limit stopped it.</summary>
    public bool Extend(BitArray? onM2 = null)
    {
        (PreviousRange, Range) = (Range, Range.Next(Orders));
        SwapTables();
        for (int from = 0, cells = (int)CellCount(Range); from < cells; )
        {
            int count = Math.Min(cells - from, CellsPerCheck);
            Fill(from, from + count, onM2);
            if (search.Spend(count))
                return false;
            from += count;
        }

        return true;
    }

    /// <summary>
    /// Writes the machines of one optimal module, by filling its tables again with one bit a cell to remember the choice.
    /// False if a limit stopped it.
    /// </summary>
    public bool Trace(Machine m, int i, int j, long h, long l, Machine[] machines)
    {
        const int BytesPerStep = 160;
        var steps = new Stack<(ModuleRange Range, BitArray OnM2)>();
        long bytes = reservedBytes;
        for (Start(m, i); Range.J < j; )
        {
            int cells = (int)CellCount(Range.Next(Orders));
            if (!search.Fits(bytes += (cells / 8) + BytesPerStep))
                return false;
            var onM2 = new BitArray(cells);
            if (!Extend(onM2))
                return false;
            steps.Push((Range, onM2));
        }

        foreach ((ModuleRange range, BitArray onM2) in steps)
        {
            long a = Orders.Roughing[range.J],
                b = Orders.Finishing[range.J];
            (machines[range.J], h, l) = onM2[CellOf(range, h, l)]
                ? (Machine.M2, h, l - a - b)
                : (Machine.M1, h - a, l + a - b);
        }

        machines[i] = m;
        return true;
    }

    /// <summary>The modules of the present table that exist, and whose lag is less than <paramref name="lagLimit"/>.</summary>
    public abstract IEnumerable<ModuleCell> WithLagUnder(long lagLimit);

    protected abstract Int128 CellCount(in ModuleRange range);

    protected abstract int CellOf(in ModuleRange range, long h, long l);

    protected abstract void Allocate(int cells);

    protected abstract void SwapTables();

    protected abstract void FillFirst();

    protected abstract void Fill(int fromCell, int toCell, BitArray? onM2);
}
