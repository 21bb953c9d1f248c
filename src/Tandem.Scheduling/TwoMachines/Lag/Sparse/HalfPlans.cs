using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The plans for one half of <see cref="MeetInTheMiddle"/>, as the Pareto front of their pairs: X rises and Y falls.
/// </summary>
internal sealed class HalfPlans(long startX, long startY)
{
    private const int BytesPerPair = 16;

    private (long X, long Y)[] pairs = [(startX, startY)];
    private (long X, long Y)[] children = [];
    private int[] links = [];

    public BackPointers BackPointers { get; } = new();

    public int Count { get; private set; } = 1;

    public long Bytes =>
        BackPointers.Bytes
        + (BytesPerPair * ((long)pairs.Length + children.Length))
        + (sizeof(int) * (long)links.Length);

    /// <summary>The most that one more order takes: two children of each pair, each with a link here and a back pointer.</summary>
    public long BytesToGrow => 2L * Count * (BytesPerPair + (2 * sizeof(int)));

    public (long X, long Y) this[int index] => pairs[index];

    /// <summary>
    /// Moves every pair to (X + shift, max(Y − shift, X + shift)) for each machine's shift. It keeps the undominated
    /// ones whose Y is under <paramref name="yLimit"/> and whose mean of X and Y is under the cutoff.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddOrder(long m1Shift, long m2Shift, long cutoff, long yLimit)
    {
        if (children.Length < 2 * Count)
            children = GC.AllocateUninitializedArray<(long, long)>(2 * Count);
        if (links.Length < 2 * Count)
            links = GC.AllocateUninitializedArray<int>(2 * Count);

        // Merge the two machines' children by rising X.
        int kept = 0;
        int m1Parent = 0;
        int m2Parent = 0;
        while (m1Parent < Count || m2Parent < Count)
        {
            bool onM1 =
                m2Parent == Count || (m1Parent < Count && pairs[m1Parent].X + m1Shift <= pairs[m2Parent].X + m2Shift);
            int parent;
            if (onM1)
            {
                parent = m1Parent;
                m1Parent++;
            }
            else
            {
                parent = m2Parent;
                m2Parent++;
            }

            long shift = onM1 ? m1Shift : m2Shift;
            long x = pairs[parent].X + shift;
            long y = Math.Max(pairs[parent].Y - shift, x);
            if (y >= yLimit || x + y >= 2 * cutoff)
                continue;

            bool dominatesPrevious = kept > 0 && children[kept - 1].X == x;
            if (dominatesPrevious)
                kept--;
            children[kept] = (x, y);
            links[kept] = BackPointers.Link(parent, onM1 ? Machine.M1 : Machine.M2);
            kept++;

            // Later children have no lower X, so they need a lower Y.
            yLimit = y;
        }

        (pairs, children) = (children, pairs);
        Count = kept;
        links.AsSpan(0, kept).CopyTo(BackPointers.AddStage(kept));
    }
}
