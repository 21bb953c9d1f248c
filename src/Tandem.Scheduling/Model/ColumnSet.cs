using System.Numerics;

namespace Tandem.Scheduling;

/// <summary>Some of the <see cref="Columns"/>, as one bit each.</summary>
internal readonly record struct ColumnSet(ulong Bits)
{
    public bool IsEmpty => Bits == 0;

    public static ColumnSet Of(params ReadOnlySpan<Column> columns)
    {
        ColumnSet set = default;
        foreach (Column column in columns)
            set = set.With(column);
        return set;
    }

    public ColumnSet With(Column column)
    {
        // A shift by 64 or more would wrap around, and pass one column off as another.
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(column.Ordinal, 64);
        return new ColumnSet(Bits | (1UL << column.Ordinal));
    }

    public bool Contains(Column column) => Overlaps(Of(column));

    public bool Overlaps(ColumnSet other) => (Bits & other.Bits) != 0;

    public ColumnSet Among(ColumnSet other) => new(Bits & other.Bits);

    public ColumnSet Except(ColumnSet other) => new(Bits & ~other.Bits);

    public ColumnSet Union(ColumnSet other) => new(Bits | other.Bits);

    public IEnumerator<Column> GetEnumerator()
    {
        for (ulong left = Bits; left != 0; left &= left - 1)
            yield return Columns.All[BitOperations.TrailingZeroCount(left)];
    }
}
