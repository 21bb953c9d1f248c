using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// One pass of the labelling search for a workshop. At each stage every label is extended by each order that may come
/// next, on each pair of machines. A label is dropped when its bound rules it out or another dominates it, and of the rest
/// the most promising go on. A pass that drops none for lack of room has tried everything, and is a proof.
/// </summary>
internal sealed class WorkshopPass
{
    private const int WorkPerExtension = 24;

    private readonly WorkshopModel model;
    private readonly Instance instance;
    private readonly SequenceGraph graph;
    private readonly Outlook outlook;
    private readonly Rounding rounding;
    private readonly Search search;
    private readonly ITieCosts? ties;
    private readonly Int128 cutoff;
    private readonly double highestBound;
    private readonly bool isBottleneck;
    private readonly long tableBytes;
    private readonly ShopStates states;
    private readonly StateSettler settler;
    private readonly Beam beam;
    private readonly BackPointers backPointers = new();
    private long bestEnd;

    /// <summary>With <paramref name="ties"/> it chooses among the plans under its cutoff, and tells the search nothing.</summary>
    public WorkshopPass(Outlook outlook, Search search, Tuning tuning, int width, ITieCosts? ties = null)
    {
        this.ties = ties;
        this.outlook = outlook;
        this.search = search;
        model = outlook.Forecast.Model;
        instance = model.Instance;
        graph = outlook.Forecast.Graph;
        rounding = outlook.Forecast.Rounding;
        tableBytes = outlook.Forecast.Bytes;
        cutoff = outlook.Cutoff;
        highestBound = tuning.Bounds ? (double)(cutoff - 1) : double.PositiveInfinity;
        isBottleneck = instance.IsBottleneck;
        states = new ShopStates(model);
        settler = new StateSettler(model, graph, states);
        beam = new Beam(
            width,
            states,
            tuning.Dominance ? new Dominance(model, graph, states.TimeCount, cutoff, ties is not null) : null
        );
    }

    /// <summary>If set, an order may take only the places that this allows.</summary>
    public Func<int, int, bool>? MayTakePlace { get; init; }

    /// <summary>The value of the plan that the pass found, if it found one.</summary>
    public Int128 Reached { get; private set; } = Int128.MaxValue;

    public Assignment? Found { get; private set; }

    /// <summary>After a pass that ran to its end: whether it had room for every label.</summary>
    public bool TriedEverything => !beam.HasDropped;

    /// <summary>Offers the best plan that it finds, and records its bound. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run()
    {
        search.Statistics.BeginPass("workshop labelling search");
        double bound = Begin();
        RaiseBound(bound);
        if (ties is null && search.IsOver)
            return false;

        for (int stage = 0; stage < model.Count && beam.Labels.Count > 0; stage++)
        {
            if (!Extend(stage))
            {
                RaiseBound(bound);
                return false;
            }

            beam.Close(stage + 1, search);
            bound = Math.Max(bound, beam.LeastBound());
            KeepLinks();
        }

        if (beam.Labels.Count > 0)
        {
            Reached = beam.Labels[0].Cost;
            Found = BestPlan();
            if (ties is null)
                search.Offer(Found);
        }

        // Every better plan than that begins with a label that was dropped for lack of room.
        RaiseBound(Math.Max(bound, beam.LeastDroppedBound));
        return true;
    }

    /// <summary>Makes the first label, and returns its bound.</summary>
    private double Begin()
    {
        long[] start = states.Start(graph.FirstRelease(0, 0));
        beam.Labels.Grow(1);
        start.CopyTo(beam.Labels.Row(0));

        // A largest value under the known bound is as good as the bound itself, and counting it so lets more labels compare.
        Int128 cost = 0;
        if (isBottleneck)
            cost = ties is null ? search.Bound : cutoff - 1;
        beam.Labels.Add(new WorkshopLabel { Cost = cost, Bound = (double)cost });
        return outlook.From(0, 0, start, double.PositiveInfinity).Bound;
    }

    /// <summary>The pass's bounds hold only for the plans under its cutoff.</summary>
    private void RaiseBound(double bound)
    {
        if (ties is null)
            search.RaiseBoundUpToBest(double.IsFinite(bound) ? Int128.Min(rounding.Value(bound), cutoff) : cutoff);
    }

    /// <summary>Offers the beam every extension of its labels. False if a limit stopped it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Extend(int stage)
    {
        settler.Enter(stage + 1);
        SequenceGraph.Layer layer = graph[stage];
        LabelList labels = beam.Labels;
        int mostPerArc = model.Machines.Length * (model.Machines.Length - model.FirstFinisher);
        long otherBytes = tableBytes + backPointers.Bytes;
        for (int parent = 0; parent < labels.Count; parent++)
        {
            ReadOnlySpan<SequenceGraph.Arc> arcs = layer.ArcsFrom(labels[parent].Node);
            int most = arcs.Length * mostPerArc;
            if (search.Spend(WorkPerExtension * most) || !beam.MakeRoom(most, search, otherBytes))
                return false;
            for (int arc = 0; arc < arcs.Length; arc++)
            {
                int order = stage + arcs[arc].Offset;
                if (MayTakePlace is null || MayTakePlace(order, stage))
                    ExtendOnEachPair(new Extension(parent, arc, order, stage + 1, arcs[arc].Next));
            }
        }

        return search.Fits(otherBytes + beam.Bytes());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExtendOnEachPair(in Extension extension)
    {
        int machines = model.Machines.Length;
        ReadOnlySpan<long> row = beam.Labels.Row(extension.Parent);
        for (int rougher = 0; rougher < machines; rougher++)
        {
            if (!model.Allows(extension.Order, TaskKind.Roughing, rougher) || states.RepeatsPrevious(row, rougher))
                continue;
            for (int finisher = model.FirstFinisher; finisher < machines; finisher++)
            {
                // A twin in the same state adds nothing, unless the one before it has just roughed.
                bool repeats = states.RepeatsPrevious(row, finisher) && finisher - 1 != rougher;
                if (!repeats && model.Allows(extension.Order, TaskKind.Finishing, finisher))
                    ExtendOn(extension, row, rougher, finisher);
            }

            // For a roughing that is done or running, any one machine stands for all.
            if (model.HasWorkUnderWay && instance.IsPastRoughing(extension.Order))
                return;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExtendOn(in Extension extension, ReadOnlySpan<long> parentRow, int rougher, int finisher)
    {
        LabelList candidates = beam.Candidates;
        Span<long> row = candidates.Row(candidates.Count);
        ShopStates.Copy(parentRow, row);
        long completion = states.Do(row, extension.Order, rougher, finisher);
        if (completion > instance.DeadlineOf(extension.Order))
            return;

        WorkshopLabel label = beam.Labels[extension.Parent];
        label.Cost = PlanValue.Including(instance, label.Cost, extension.Order, completion);
        if (label.Cost >= cutoff)
            return;
        if (ties is not null)
        {
            var step = new Step(extension.Order, model.Machines[rougher].Id, model.Machines[finisher].Id);
            label.TieCost += ties.Of(step, extension.Stage - 1, completion);
            if (label.TieCost > ties.Highest)
                return;
        }

        label.Node = extension.Node;
        label.Parent = extension.Parent;
        label.Move = new Move(extension.Arc, rougher, finisher);
        if (extension.Stage < model.Count)
        {
            Judge(ref label, row, extension.Stage);
        }
        else if (
            candidates.Count == 0
            || (label.Cost, label.TieCost, completion).CompareTo((candidates[0].Cost, candidates[0].TieCost, bestEnd))
                < 0
        )
        {
            // Of the complete plans, only the best is kept.
            bestEnd = completion;
            candidates.Clear();
            candidates.Add(label);
        }
    }

    /// <summary>Gives a label its bound and its rank, and offers it to the beam unless the bound rules it out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Judge(ref WorkshopLabel label, Span<long> row, int stage)
    {
        settler.Settle(row, label.Node);
        double cost = label.Cost <= long.MaxValue ? unchecked((long)label.Cost) : (double)label.Cost;
        Prospect ahead = outlook.From(
            stage,
            graph.Id(stage, label.Node),
            row,
            isBottleneck ? highestBound : highestBound - cost
        );
        double bound = isBottleneck ? double.MaxNative(cost, ahead.Bound) : cost + ahead.Bound;
        if (double.IsPositiveInfinity(bound) || rounding.Lowered(bound) > highestBound)
            return;

        // While an earlier order holds the largest value, the later ones still count for a little.
        double expected = isBottleneck
            ? double.MaxNative(cost, ahead.Estimate) + (0.05 * ahead.Estimate)
            : cost + ahead.Estimate;
        label.Rank = expected + ahead.Penalty + (ties is null ? 0 : ties.RankPerUnit * label.TieCost);
        label.Bound = double.MaxNative(bound, label.Bound);
        beam.Offer(label);
    }

    /// <summary>Stores two links for each label: its parent, and its move.</summary>
    private void KeepLinks()
    {
        LabelList labels = beam.Labels;
        Span<int> links = backPointers.AddStage(2 * labels.Count);
        for (int index = 0; index < labels.Count; index++)
        {
            links[2 * index] = labels[index].Parent;
            links[(2 * index) + 1] = labels[index].Move.Bits;
        }
    }

    private Assignment BestPlan()
    {
        var moves = new Move[model.Count];
        int label = 0;
        for (int stage = model.Count - 1; stage >= 0; stage--)
        {
            moves[stage] = new Move(backPointers.LinkOf(stage, (2 * label) + 1));
            label = backPointers.LinkOf(stage, 2 * label);
        }

        // Twins change slots along the way, so the moves are replayed to see which machine each slot held.
        Machine[] ids = Array.ConvertAll(model.Machines, machine => machine.Id);
        long[] row = states.Start(graph.FirstRelease(0, 0));
        var steps = new Step[model.Count];
        int node = 0;
        for (int stage = 0; stage < steps.Length; stage++)
        {
            Move move = moves[stage];
            SequenceGraph.Arc arc = graph[stage].ArcsFrom(node)[move.Arc];
            node = arc.Next;
            steps[stage] = new Step(stage + arc.Offset, ids[move.Rougher], ids[move.Finisher]);
            states.Do(row, steps[stage].Order, move.Rougher, move.Finisher);
            settler.Enter(stage + 1);
            settler.Settle(row, node, ids);
        }

        return Assignment.Of(steps);
    }

    /// <summary>A label and one of its node's arcs: the order that the arc does, and the stage and node that it leads to.</summary>
    private readonly record struct Extension(int Parent, int Arc, int Order, int Stage, int Node);
}
