using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Scheduling;

/// <summary>
/// The labels after some number of orders, as a table: a row for each tick at which M1 may be free, and in it a cell for
/// each of M2's. A cell holds the least cost of getting there, less <see cref="BaseCost"/>.
/// </summary>
internal sealed class DenseStage
{
    private readonly List<DenseRow> rows = [];

    /// <summary>Holds the cells. Each part is filled by one thread.</summary>
    public List<DensePart> Parts { get; } = [];

    /// <summary>How many orders are planned.</summary>
    public int Stage { get; private set; }

    public long BaseCost { get; private set; }

    /// <summary>By rising tick of M1's. None is empty.</summary>
    public ReadOnlySpan<DenseRow> Rows => CollectionsMarshal.AsSpan(rows);

    public long CellCount { get; private set; }

    /// <summary>No cell is under this.</summary>
    public uint Least { get; private set; }

    public long FirstM2Free { get; private set; }

    public long LastM2Free { get; private set; }

    public long Bytes { get; private set; }

    public static DenseStage BeforeFirstOrder(LabellingModel model)
    {
        var first = new DenseStage();
        DensePart part = first.Begin(stage: 0, baseCost: 0, parts: 1)[0];
        part.RoomFor(1)[0] = 0;
        long m1Free = model.M1Clock.TicksAt(model.Shop.M1Ready);
        long m2Free = model.M2Clock.TicksAt(model.Shop.M2Ready);
        part.Keep(m1Free, m2Free, skipped: 0, length: 1, least: 0);
        first.End();
        return first;
    }

    /// <summary>A row's cells, with the empty ones that follow them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<uint> CellsOf(in DenseRow row) => Parts[row.Part].CellsOf(row);

    /// <summary>Empties the stage, to be filled anew through the parts that it returns.</summary>
    public List<DensePart> Begin(int stage, long baseCost, int parts)
    {
        Stage = stage;
        BaseCost = baseCost;
        while (Parts.Count < parts)
            Parts.Add(new DensePart(Parts.Count));
        foreach (DensePart part in Parts)
            part.Clear();
        return Parts;
    }

    /// <summary>Gathers the rows of the filled parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void End()
    {
        rows.Clear();
        foreach (DensePart part in Parts)
            rows.AddRange(part.Rows);
        Bytes = Parts.Sum(part => part.Bytes) + ((long)rows.Capacity * Unsafe.SizeOf<DenseRow>());

        long cells = 0;
        uint least = Cells.Empty;
        long first = long.MaxValue;
        long last = 0;
        foreach (ref readonly DenseRow row in Rows)
        {
            cells += row.Length;
            least = Math.Min(least, row.Least);
            first = Math.Min(first, row.FirstM2Free);
            last = Math.Max(last, row.LastM2Free);
        }

        (CellCount, Least, FirstM2Free, LastM2Free) = (cells, least, first, last);
    }

    /// <summary>A copy that takes no more room than its cells need.</summary>
    public DenseStage Copy()
    {
        var copy = new DenseStage();
        DensePart part = copy.Begin(Stage, BaseCost, parts: 1)[0];
        part.Reserve((int)CellCount + ((rows.Count + 2) * Cells.Lanes));
        foreach (ref readonly DenseRow row in Rows)
        {
            CellsOf(row)[..row.Length].CopyTo(part.RoomFor(row.Length));
            part.Keep(row.M1Free, row.FirstM2Free, skipped: 0, row.Length, row.Least);
        }

        copy.End();
        return copy;
    }
}
