using System.Collections;

namespace Tandem.Research;

/// <summary>An optimal module in a table: its load h on M1, its lag l, and the table's value f.</summary>
internal readonly record struct ModuleCell(long Load, long Lag, Int128 Value);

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
        while (range.Last + 1 < Orders.Roughing.Length)
        {
            range = range.Next(Orders);
            cells = Int128.Max(cells, CellCount(range));
        }

        reservedBytes = cells > Array.MaxLength ? long.MaxValue : otherBytes + (2L * BytesPerCell * (long)cells);
        if (!search.Fits(reservedBytes))
            return false;
        Allocate((int)cells);
        return true;
    }

    /// <summary>The initial conditions: the table for j = i.</summary>
    public void Start(Machine firstMachine, int first)
    {
        Range = ModuleRange.Of(Orders, firstMachine, first);
        FillFirst();
    }

    /// <summary>The recurrence: moves on to j + 1, and notes in which cells M2 won if asked to. False if a limit stopped it.</summary>
    public bool Extend(BitArray? onM2 = null)
    {
        PreviousRange = Range;
        Range = Range.Next(Orders);
        SwapTables();
        int cells = (int)CellCount(Range);
        int filled = 0;
        while (filled < cells)
        {
            int batch = Math.Min(cells - filled, CellsPerCheck);
            Fill(filled, filled + batch, onM2);
            if (search.Spend(batch))
                return false;
            filled += batch;
        }

        return true;
    }

    /// <summary>
    /// Writes the machines of one optimal module, by filling its tables again with one bit a cell to remember the choice.
    /// False if a limit stopped it.
    /// </summary>
    public bool Trace(Machine firstMachine, int first, int last, long load, long lag, Machine[] machines)
    {
        const int BytesPerStep = 160;
        var steps = new Stack<(ModuleRange Range, BitArray OnM2)>();
        long bytes = reservedBytes;
        Start(firstMachine, first);
        while (Range.Last < last)
        {
            int cells = (int)CellCount(Range.Next(Orders));
            bytes += (cells / 8) + BytesPerStep;
            if (!search.Fits(bytes))
                return false;
            var onM2 = new BitArray(cells);
            bool isExtended = Extend(onM2);
            if (!isExtended)
                return false;
            steps.Push((Range, onM2));
        }

        // From the last order back, undo what each order did to the load and the lag.
        foreach ((ModuleRange range, BitArray onM2) in steps)
        {
            long roughing = Orders.Roughing[range.Last];
            long finishing = Orders.Finishing[range.Last];
            if (onM2[CellOf(range, load, lag)])
            {
                machines[range.Last] = Machine.M2;
                lag -= roughing + finishing;
            }
            else
            {
                machines[range.Last] = Machine.M1;
                load -= roughing;
                lag += roughing - finishing;
            }
        }

        machines[first] = firstMachine;
        return true;
    }

    /// <summary>The modules of the present table that exist, and whose lag is less than <paramref name="lagLimit"/>.</summary>
    public abstract IEnumerable<ModuleCell> WithLagUnder(long lagLimit);

    protected abstract Int128 CellCount(in ModuleRange range);

    protected abstract int CellOf(in ModuleRange range, long load, long lag);

    protected abstract void Allocate(int cells);

    protected abstract void SwapTables();

    protected abstract void FillFirst();

    protected abstract void Fill(int fromCell, int toCell, BitArray? onM2);
}
