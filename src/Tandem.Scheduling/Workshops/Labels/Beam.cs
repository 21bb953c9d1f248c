using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The labels of the stage that a pass is filling. It keeps the most promising that no other dominates, and remembers the
/// least bound among all that it ever dropped for lack of room.
/// </summary>
internal sealed class Beam(int width, ShopStates states, Dominance? dominance)
{
    // Dominance is the dearest step, so it sees only the best candidates: this many for each place in the beam.
    private readonly int mostCandidates = (int)Math.Min((width < 256 ? 2L : 3L) * width, int.MaxValue / 4);

    private double[] ranks = [];
    private bool[] isCut = [];

    // Within a stage, candidates of this rank or worse are no longer kept.
    private double rankLimit = double.PositiveInfinity;

    /// <summary>The labels of the last stage that was closed.</summary>
    public LabelList Labels { get; private set; } = new(states.Width);

    public LabelList Candidates { get; private set; } = new(states.Width);

    /// <summary>Whether any label has been dropped for lack of room.</summary>
    public bool HasDropped => double.IsFinite(LeastDroppedBound);

    public double LeastDroppedBound { get; private set; } = double.PositiveInfinity;

    /// <summary>The least bound of any label that is kept or was dropped.</summary>
    public double LeastBound()
    {
        double least = LeastDroppedBound;
        for (int index = 0; index < Labels.Count; index++)
            least = double.MinNative(least, Labels[index].Bound);
        return least;
    }

    /// <summary>The memory that it takes, with a new list of candidates beside the old one.</summary>
    public long Bytes(long newCapacity = 0)
    {
        long largest = Math.Max(Math.Max(Labels.Capacity, Candidates.Capacity), newCapacity);
        long lists = (Labels.Capacity + Candidates.Capacity + newCapacity) * Labels.BytesPerLabel;
        return lists + (largest * (Dominance.BytesPerLabel + (16L * states.TimeCount)));
    }

    /// <summary>Makes sure that some more candidates fit, by cutting the list or by growing it. False if out of memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MakeRoom(int more, Search search, long otherBytes)
    {
        if (Candidates.Count >= 2 * mostCandidates)
            rankLimit = Cut(mostCandidates);
        return Candidates.Count + more <= Candidates.Capacity || Grow(more, search, otherBytes);
    }

    /// <summary>Takes a label whose row has been written after the last candidate's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(in WorkshopLabel label)
    {
        if (label.Rank < rankLimit)
            Candidates.Add(label);
        else
            LeastDroppedBound = double.MinNative(LeastDroppedBound, label.Bound);
    }

    /// <summary>Chooses the stage's labels from its candidates.</summary>
    public void Close(int stage, Search search)
    {
        Cut(mostCandidates);
        dominance?.RemoveDominated(Candidates, stage, search);
        Cut(width);
        (Labels, Candidates) = (Candidates, Labels);
        Candidates.Clear();
        rankLimit = double.PositiveInfinity;
    }

    private bool Grow(int more, Search search, long otherBytes)
    {
        long capacity = Math.Min(Math.Max(3L * Candidates.Capacity / 2, 64), 2L * mostCandidates) + more;
        if (capacity * states.Width > Array.MaxLength / 2 || !search.Fits(otherBytes + Bytes(capacity)))
            return false;
        Candidates.Grow((int)capacity);
        return true;
    }

    /// <summary>Keeps the candidates of the best ranks, and returns the worst rank among them if any were dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Cut(int keep)
    {
        LabelList candidates = Candidates;
        int count = candidates.Count;
        if (count <= keep)
            return rankLimit;
        if (ranks.Length < count)
        {
            ranks = new double[candidates.Capacity];
            isCut = new bool[candidates.Capacity];
        }

        for (int index = 0; index < count; index++)
            ranks[index] = candidates[index].Rank;
        (double worst, int tiedPlaces) = BeamCut.Find(ranks.AsSpan(0, count), keep);
        double leastDropped = LeastDroppedBound;
        for (int index = 0; index < count; index++)
        {
            ref WorkshopLabel label = ref candidates[index];
            bool takesTiedPlace = label.Rank == worst && tiedPlaces > 0;
            if (takesTiedPlace)
                tiedPlaces--;
            isCut[index] = label.Rank >= worst && !takesTiedPlace;
            if (isCut[index])
                leastDropped = double.MinNative(leastDropped, label.Bound);
        }

        LeastDroppedBound = leastDropped;
        candidates.Remove(isCut);
        return worst;
    }
}
