using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// One pass of the labelling search for a workshop. At each stage every label is extended by each order that may come
/// next, on each pair of machines. A label is dropped when its bound rules it out or another dominates it, and of the rest
/// the most promising go on. A pass that drops none for lack of room has tried everything, and is a proof.
/// </summary>
internal sealed class WorkshopPass
{
    // Dominance is the dearest step, so it sees only the best candidates: this many for each place in the beam.
    private const int CandidatesPerPlace = 3;

    private readonly WorkshopModel model;
    private readonly SequenceGraph graph;
    private readonly Outlook outlook;
    private readonly Rounding rounding;
    private readonly Search search;
    private readonly Tuning tuning;
    private readonly int width;
    private readonly Int128 cutoff;
    private readonly double highestBound;
    private readonly ShopStates states;
    private readonly Dominance dominance;
    private readonly BackPointers backPointers = new();

    private LabelList labels;
    private LabelList candidates;
    private double[] ranks = [];
    private bool[] isCut = [];

    // Within a stage, candidates of this rank or worse are no longer kept.
    private double rankLimit;
    private double leastDroppedBound = double.PositiveInfinity;

    public WorkshopPass(Outlook outlook, Search search, Tuning tuning, int width)
    {
        this.outlook = outlook;
        this.search = search;
        this.tuning = tuning;
        this.width = width;
        model = outlook.Model;
        graph = outlook.Graph;
        rounding = outlook.Rounding;
        cutoff = search.Cutoff;
        highestBound = tuning.Bounds ? (double)(cutoff - 1) : double.PositiveInfinity;
        states = new ShopStates(model, graph);
        dominance = new Dominance(model, graph, states.TimeCount, cutoff);
        labels = new LabelList(states.Width);
        candidates = new LabelList(states.Width);
    }

    /// <summary>If set, an order may take only the places that this allows, and the pass proves nothing.</summary>
    public Func<int, int, bool>? MayTakePlace { get; init; }

    /// <summary>Offers the best plan that it finds, and records its bound. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run()
    {
        search.Statistics.BeginPass("workshop labelling search");
        labels.Grow(1);
        states.Start(labels.Row(0));
        Int128 startCost = model.Instance.IsBottleneck ? search.Bound : 0;
        labels.Add(new WorkshopLabel { Cost = startCost, Bound = (double)startCost });

        double bound = double.NegativeInfinity;
        bool isStopped = false;
        for (int stage = 0; stage < model.Count && labels.Count > 0; stage++)
        {
            isStopped = !Extend(stage);
            if (isStopped)
                break;
            Narrow(stage + 1);
            bound = Math.Max(bound, Math.Min(LeastBound(), leastDroppedBound));
            (labels, candidates) = (candidates, labels);
            KeepLinks();
        }

        if (!isStopped && labels.Count > 0)
            search.Offer(BestPlan());

        // Every plan under the cutoff either was found or begins with a label that was dropped for lack of room.
        if (!isStopped)
            bound = Math.Max(bound, leastDroppedBound);
        if (!double.IsNegativeInfinity(bound))
            search.RaiseBoundUpToBest(double.IsFinite(bound) ? Int128.Min(rounding.Value(bound), cutoff) : cutoff);
        return !isStopped;
    }

    /// <summary>Fills the candidates for the next stage. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Extend(int stage)
    {
        candidates.Clear();
        rankLimit = double.PositiveInfinity;
        states.Enter(stage + 1);
        SequenceGraph.Layer layer = graph[stage];
        int mostPerArc = model.Machines.Length * (model.Machines.Length - model.FirstFinisher);
        for (int parent = 0; parent < labels.Count; parent++)
        {
            ReadOnlySpan<SequenceGraph.Arc> arcs = layer.ArcsFrom(labels[parent].Node);
            if (search.Spend(32L * arcs.Length * mostPerArc) || !MakeRoom(arcs.Length * mostPerArc))
                return false;
            for (int arc = 0; arc < arcs.Length; arc++)
                ExtendAlong(stage, parent, arc, arcs[arc]);
        }

        return search.Fits(Bytes(0));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExtendAlong(int stage, int parent, int arcNumber, SequenceGraph.Arc arc)
    {
        int order = stage + arc.Offset;
        if (MayTakePlace?.Invoke(order, stage) == false)
            return;
        MachineSteps[] machines = model.Machines;
        MachineSet roughers = model.Instance.Allowed(order, TaskKind.Roughing);
        MachineSet finishers = model.Instance.Allowed(order, TaskKind.Finishing);
        ReadOnlySpan<long> row = labels.Row(parent);
        for (int rougher = 0; rougher < machines.Length; rougher++)
        {
            if (!roughers.Contains(machines[rougher].Id) || states.RepeatsPrevious(row, rougher))
                continue;
            for (int finisher = model.FirstFinisher; finisher < machines.Length; finisher++)
            {
                // A twin in the same state adds nothing, unless the one before it has just roughed.
                bool repeats = states.RepeatsPrevious(row, finisher) && finisher - 1 != rougher;
                if (!repeats && finishers.Contains(machines[finisher].Id))
                    TryAdd(stage + 1, order, arc.Next, parent, new Move(arcNumber, rougher, finisher));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryAdd(int stage, int order, int node, int parent, Move move)
    {
        Instance instance = model.Instance;
        Span<long> row = candidates.Row(candidates.Count);
        labels.Row(parent).CopyTo(row);
        long completion = states.Do(row, order, move.Rougher, move.Finisher);
        if (completion > instance.DeadlineOf(order))
            return;
        Int128 cost = PlanValue.Including(instance, labels[parent].Cost, order, completion);
        if (cost >= cutoff)
            return;
        if (stage == model.Count)
        {
            // Of the complete plans, only the cheapest is kept.
            if (candidates.Count == 0 || cost < candidates[0].Cost)
            {
                candidates.Clear();
                candidates.Add(
                    new WorkshopLabel
                    {
                        Cost = cost,
                        Bound = (double)cost,
                        Parent = parent,
                        Move = move,
                    }
                );
            }

            return;
        }

        states.Settle(row, node);
        bool isBottleneck = instance.IsBottleneck;
        double soFar = cost <= long.MaxValue ? (long)cost : (double)cost;
        Prospect ahead = outlook.From(stage, node, row, isBottleneck ? highestBound : highestBound - soFar);
        double bound = isBottleneck ? double.MaxNative(soFar, ahead.Bound) : soFar + ahead.Bound;
        if (double.IsPositiveInfinity(bound) || rounding.Lowered(bound) > highestBound)
            return;

        bound = double.MaxNative(bound, labels[parent].Bound);
        double rank =
            ahead.Penalty
            + (
                isBottleneck
                    ? double.MaxNative(soFar, ahead.Estimate) + (0.05 * ahead.Estimate)
                    : soFar + ahead.Estimate
            );
        if (rank >= rankLimit)
        {
            leastDroppedBound = double.MinNative(leastDroppedBound, bound);
            return;
        }

        candidates.Add(
            new WorkshopLabel
            {
                Cost = cost,
                Bound = bound,
                Rank = rank,
                Node = node,
                Parent = parent,
                Move = move,
            }
        );
    }

    /// <summary>Makes sure that some more candidates fit, by growing the list or by cutting it. False if out of memory.</summary>
    private bool MakeRoom(int more)
    {
        long mostKept = (long)CandidatesPerPlace * width;
        if (candidates.Count >= 2 * mostKept)
            rankLimit = Cut((int)mostKept);
        if (candidates.Count + more <= candidates.Capacity)
            return true;

        long capacity = Math.Min(Math.Max(3L * candidates.Capacity / 2, 64), 2 * mostKept) + more;
        if (capacity * states.Width > Array.MaxLength / 2 || !search.Fits(Bytes(capacity)))
            return false;
        candidates.Grow((int)capacity);
        return true;
    }

    /// <summary>The memory in use, with a new list of candidates beside the old one.</summary>
    private long Bytes(long newCapacity)
    {
        long largest = Math.Max(Math.Max(labels.Capacity, candidates.Capacity), newCapacity);
        long lists = (labels.Capacity + candidates.Capacity + newCapacity) * labels.BytesPerLabel;
        long working = largest * (Dominance.BytesPerLabel + (16L * states.TimeCount));
        return outlook.Bytes + backPointers.Bytes + lists + working;
    }

    private void Narrow(int stage)
    {
        Cut((int)Math.Min((long)CandidatesPerPlace * width, int.MaxValue));
        if (tuning.Dominance)
            dominance.RemoveDominated(candidates, stage, search);
        Cut(width);
    }

    /// <summary>Keeps the candidates of the best ranks, and returns the worst rank among them if any were dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Cut(int keep)
    {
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
        for (int index = 0; index < count; index++)
        {
            double rank = candidates[index].Rank;
            bool takesTiedPlace = rank == worst && tiedPlaces > 0;
            if (takesTiedPlace)
                tiedPlaces--;
            isCut[index] = rank >= worst && !takesTiedPlace;
            if (isCut[index])
                leastDroppedBound = double.MinNative(leastDroppedBound, candidates[index].Bound);
        }

        candidates.Remove(isCut);
        return worst;
    }

    private double LeastBound()
    {
        double least = double.PositiveInfinity;
        for (int index = 0; index < candidates.Count; index++)
            least = double.MinNative(least, candidates[index].Bound);
        return least;
    }

    /// <summary>Stores two links for each label: its parent, and its move.</summary>
    private void KeepLinks()
    {
        Span<int> links = backPointers.AddStage(2 * labels.Count);
        for (int index = 0; index < labels.Count; index++)
        {
            links[2 * index] = labels[index].Parent;
            links[(2 * index) + 1] = labels[index].Move.Bits;
        }
    }

    private Assignment BestPlan()
    {
        int label = 0;
        var moves = new Move[model.Count];
        for (int stage = model.Count - 1; stage >= 0; stage--)
        {
            moves[stage] = new Move(backPointers.LinkOf(stage, (2 * label) + 1));
            label = backPointers.LinkOf(stage, 2 * label);
        }

        // Twins change slots along the way, so the moves are replayed to see which machine each slot held.
        Machine[] ids = Array.ConvertAll(model.Machines, machine => machine.Id);
        long[] row = new long[states.Width];
        var steps = new Step[model.Count];
        states.Start(row);
        int node = 0;
        for (int stage = 0; stage < steps.Length; stage++)
        {
            Move move = moves[stage];
            SequenceGraph.Arc arc = graph[stage].ArcsFrom(node)[move.Arc];
            node = arc.Next;
            steps[stage] = new Step(stage + arc.Offset, ids[move.Rougher], ids[move.Finisher]);
            states.Do(row, steps[stage].Order, move.Rougher, move.Finisher);
            states.Enter(stage + 1);
            states.Settle(row, node, ids);
        }

        return Assignment.Of(steps);
    }
}
