namespace Tandem.Scheduling;

/// <summary>
/// One running search. Algorithms hand it assignments and lower bounds, and ask it when to stop. It alone values plans
/// and decides the status, so no algorithm can call its own plan optimal.
/// </summary>
internal sealed class Search(
    Instance instance,
    Budget budget,
    double gap = 0,
    IProgress<SolveProgress>? progress = null
)
{
    /// <summary>As a <see cref="Goal"/>: any plan that keeps the deadlines.</summary>
    public static readonly Int128 AnyValue = Int128.MaxValue - 1;

    // About a tenth of a millisecond of table cells between looks at the clock.
    private const long WorkPerCheck = 1 << 16;
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(200);

    private long workSinceCheck;
    private TimeSpan lastProgress;
    private StopReason? interruption;
    private bool outOfMemory;
    private (Assignment Plan, Int128 Value)? toKeep;

    public Instance Instance => instance;

    public Budget Budget => budget;

    public SearchStatistics Statistics { get; init; } = new();

    public long Seed { get; init; } = 1;

    /// <summary>The plan that the result is compared with, and stays close to.</summary>
    public PreviousPlan? Previous { get; init; }

    /// <summary>If set, the only question is whether some plan has this value or less.</summary>
    public Int128? Goal { get; init; }

    /// <summary>The search that this one is a step of. When that one is over, so is this.</summary>
    public Search? Parent { get; init; }

    /// <summary>The best valid assignment so far.</summary>
    public Assignment? Best { get; private set; }

    /// <summary>Its value in steps, or <see cref="Int128.MaxValue"/> without one.</summary>
    public Int128 Value { get; private set; } = Int128.MaxValue;

    /// <summary>The proven lower bound in steps; <see cref="Int128.MaxValue"/> proves that there is no plan.</summary>
    public Int128 Bound { get; private set; } = instance.Objective == Objective.MaxLateness ? -Limits.TotalSteps : 0;

    /// <summary>Only plans with a value under this are of interest.</summary>
    public Int128 Cutoff => Goal is { } goal ? Int128.Min(Value, goal + 1) : Value;

    public bool IsProven => Bound == Value;

    /// <summary>Whether to stop, because the answer is good enough or a limit is reached. It reads the clock.</summary>
    public bool IsOver =>
        IsProven || MeetsGap || Value <= Goal || Bound > Goal || IsInterrupted() || Parent?.IsOver == true;

    /// <summary>While the plan to keep might turn out to be within the gap, the search goes on until that is settled.</summary>
    private bool MeetsGap
    {
        get
        {
            if (gap == 0 || Best is null)
                return false;
            bool mayKeep = toKeep is { } kept && GapBetween(kept.Value, Value) <= gap;
            return GapBetween(mayKeep ? toKeep!.Value.Value : Value, Bound) <= gap;
        }
    }

    private static double GapBetween(Int128 value, Int128 bound) =>
        value == bound ? 0 : (double)(value - bound) / (double)Int128.Max(Int128.Abs(value), Int128.Abs(bound));

    public static Search Begin(OrderBook book, SolveOptions options, CancellationToken cancellation)
    {
        var budget = new Budget(options.TimeLimit, options.MemoryLimit, options.Threads, cancellation);
        return new Search(Instances.Of(book, options), budget, options.Gap, options.Progress)
        {
            Seed = options.Seed,
            Previous = options.Previous is null ? null : new PreviousPlan(book, options.Previous),
        };
    }

    /// <summary>A search of a related instance, as a step of this one, with the same limits and statistics.</summary>
    public Search Step(Instance related, Int128? goal = null) =>
        new(related, budget)
        {
            Statistics = Statistics,
            Seed = Seed,
            Goal = goal,
            Parent = this,
        };

    /// <summary>Offers a two-machine plan in the book's sequence, given as the machine that roughs each order.</summary>
    public bool Offer(Machine[] roughing) => Offer(new Assignment(roughing));

    /// <summary>Keeps the assignment if it is valid and the best so far.</summary>
    public bool Offer(Assignment assignment, bool preferOnTie = false)
    {
        if (PlanValue.IfValid(instance, assignment) is not { } value)
            return false;
        if (value > Value || (value == Value && !preferOnTie))
            return false;
        Best = assignment;
        Value = value;
        Changed();
        return true;
    }

    /// <summary>Offers a plan that is to be the answer, even if a better one is found, as long as it is within the gap.</summary>
    public void OfferToKeep(Assignment assignment)
    {
        toKeep = PlanValue.IfValid(instance, assignment) is { } value ? (assignment, value) : null;
        Offer(assignment, preferOnTie: true);
    }

    /// <summary>Ends the search with the plan to keep, if that has been proven to be within the gap.</summary>
    public void KeepIfGoodEnough()
    {
        if (toKeep is { } kept && kept.Value > Value && GapBetween(kept.Value, Bound) <= gap)
            (Best, Value) = kept;
    }

    /// <summary>Records that no plan is better than the lesser of <paramref name="bound"/> and the best so far.</summary>
    /// <remarks>For searches that drop whatever cannot beat the best plan.</remarks>
    public void RaiseBoundUpToBest(Int128 bound) => RaiseBound(Int128.Min(bound, Value));

    /// <summary>Records that no plan is better than <paramref name="bound"/>.</summary>
    public void RaiseBound(Int128 bound)
    {
        if (bound <= Bound)
            return;
        Bound = bound;
        Changed();
    }

    /// <summary>Counts work, and now and then checks the limits. True means stop. Cheap enough for an inner loop.</summary>
    public bool Spend(long states)
    {
        Statistics.States += states;
        workSinceCheck += states + 8;
        if (workSinceCheck < WorkPerCheck && budget.ChecksLeft > int.MaxValue)
            return interruption is not null;
        workSinceCheck = 0;
        return IsInterrupted();
    }

    /// <summary>Whether tables of this many bytes in all are within the budget.</summary>
    public bool Fits(long bytes)
    {
        if (bytes > budget.MemoryLimit)
        {
            for (Search? search = this; search is not null; search = search.Parent)
                search.outOfMemory = true;
            return false;
        }

        budget.MakeRoomFor(bytes);
        Statistics.PeakBytes = Math.Max(Statistics.PeakBytes, bytes);
        return true;
    }

    /// <summary>The outcome so far. A search rebuilt from a saved plan passes the <paramref name="stopReason"/> that it had.</summary>
    public Solution ToSolution(OrderBook book, Conflict? conflict = null, StopReason? stopReason = null)
    {
        Statistics.Elapsed = budget.Elapsed;
        SolveStatus status = (Best, IsProven) switch
        {
            (null, true) => SolveStatus.Infeasible,
            (null, false) => SolveStatus.Unknown,
            (_, true) => SolveStatus.Optimal,
            (_, false) => SolveStatus.Feasible,
        };
        Plan? plan = Best is null ? null : new Plan(book, instance, Best);
        return new Solution
        {
            Objective = instance.Objective,
            Status = status,
            StopReason = stopReason ?? WhyStopped(),
            Plan = plan,
            Changes = plan is null ? null : Previous?.ChangesIn(plan),
            Value = Best is null ? null : instance.Value(Value),
            LowerBound = status == SolveStatus.Infeasible ? null : instance.Value(Bound),
            Gap = Best is null ? null : GapBetween(Value, Bound),
            Conflict = conflict,
            Statistics = Statistics,
        };
    }

    private StopReason WhyStopped()
    {
        if (IsProven)
            return StopReason.Completed;
        if (MeetsGap)
            return StopReason.Gap;
        return interruption ?? (outOfMemory ? StopReason.MemoryLimit : StopReason.Completed);
    }

    private bool IsInterrupted()
    {
        // A step asks its parent, which thereby learns of the limit and goes on reporting progress.
        if (Parent is not null)
        {
            Parent.IsInterrupted();
            interruption = Parent.interruption;
            return interruption is not null;
        }

        interruption ??= budget.Check();
        if (progress is not null && budget.Elapsed - lastProgress >= ProgressInterval)
            Report();
        return interruption is not null;
    }

    private void Changed()
    {
        // A wrong proof must never reach a user as "optimal".
        if (Bound > Value)
        {
            throw new InvalidOperationException(
                $"Tandem has a fault: it derived the bound {Bound} above a plan of value {Value}."
            );
        }
        if (progress is not null)
            Report();
    }

    private void Report()
    {
        lastProgress = budget.Elapsed;
        Rational? value = Best is null ? null : instance.Value(Value);
        Rational? bound = Bound == Int128.MaxValue ? null : instance.Value(Bound);
        progress?.Report(new SolveProgress(lastProgress, value, bound));
    }
}
