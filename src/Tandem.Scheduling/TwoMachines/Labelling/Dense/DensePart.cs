using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>Some of a stage's rows, with their cells end to end in one array.</summary>
internal sealed class DensePart(int index)
{
    private uint[] cells = [];
    private int used;

    public List<DenseRow> Rows { get; } = [];

    public long Bytes => (sizeof(uint) * (long)cells.Length) + ((long)Rows.Capacity * Unsafe.SizeOf<DenseRow>());

    public void Clear()
    {
        used = 0;
        Rows.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<uint> CellsOf(in DenseRow row) => cells.AsSpan(row.Offset, row.Length + Cells.Lanes);

    public void Reserve(int length)
    {
        uint[] longer = GC.AllocateUninitializedArray<uint>(length);
        cells.AsSpan(0, used).CopyTo(longer);
        cells = longer;
    }

    /// <summary>Empty cells for the next row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<uint> RoomFor(int length)
    {
        int padded = length + (2 * Cells.Lanes);
        if (used + padded > cells.Length)
            Reserve((used + padded) * 3 / 2);
        Span<uint> room = cells.AsSpan(used, padded);
        Cells.Clear(room, length);
        return room;
    }

    /// <summary>Makes a row of the last room, less the cells that are skipped at its start and those past its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(long m1Free, long firstM2Free, int skipped, int length, uint least)
    {
        int offset = used + skipped;
        Rows.Add(new DenseRow(m1Free, firstM2Free, index, offset, length, least));
        Cells.Clear(cells.AsSpan(offset + length), 0);
        used = offset + length + Cells.Lanes;
    }
}
