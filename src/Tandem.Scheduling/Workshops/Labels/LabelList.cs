using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>A partial plan, apart from the row of its <see cref="ShopStates">state</see>.</summary>
internal struct WorkshopLabel
{
    /// <summary>The objective's value so far.</summary>
    public Int128 Cost;

    /// <summary>What decides between plans of the same value, in a pass that breaks ties.</summary>
    public long TieCost;

    /// <summary>No plan that begins this way has a lower value.</summary>
    public double Bound;

    /// <summary>The lower, the more promising.</summary>
    public double Rank;

    /// <summary>The set of orders done, as a node of the sequence graph.</summary>
    public int Node;

    /// <summary>The label of the stage before that this one extends.</summary>
    public int Parent;

    public Move Move;
}

/// <summary>How a label was extended: by which of its node's arcs, on which two slots.</summary>
internal readonly record struct Move(int Bits)
{
    public Move(int arc, int rougher, int finisher)
        : this((arc << 8) | (rougher << 4) | finisher) { }

    public int Arc => Bits >> 8;

    public int Rougher => (Bits >> 4) & 15;

    public int Finisher => Bits & 15;
}

/// <summary>The labels of one stage, with their rows side by side in one array.</summary>
internal sealed class LabelList(int rowWidth)
{
    private WorkshopLabel[] labels = [];
    private long[] rows = [];

    public int Count { get; private set; }

    public int Capacity => labels.Length;

    public long BytesPerLabel => Unsafe.SizeOf<WorkshopLabel>() + (sizeof(long) * rowWidth);

    public ref WorkshopLabel this[int index] => ref labels[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<long> Row(int index) => rows.AsSpan(index * rowWidth, rowWidth);

    public void Clear() => Count = 0;

    public void Grow(int capacity)
    {
        Array.Resize(ref labels, capacity);
        Array.Resize(ref rows, capacity * rowWidth);
    }

    /// <summary>Adds a label whose row has been written at <see cref="Count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in WorkshopLabel label) => labels[Count++] = label;

    /// <summary>Removes the labels that are marked, and keeps the rest in their sequence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(ReadOnlySpan<bool> isMarked)
    {
        int kept = 0;
        for (int index = 0; index < Count; index++)
        {
            if (isMarked[index])
                continue;
            labels[kept] = labels[index];
            ShopStates.Copy(Row(index), Row(kept));
            kept++;
        }

        Count = kept;
    }
}
