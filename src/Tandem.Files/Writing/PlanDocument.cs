namespace Tandem.Files;

/// <summary>
/// Everything that a written plan shows: the solution, and the file and shop that it is for. Its members name an order by
/// its position in the book, which differs from its place in the plan when orders overtake.
/// </summary>
/// <param name="Source">The order book as it was read.</param>
/// <param name="Solution">Its solution. In a quote, the plan has one order more than the book.</param>
/// <param name="Algorithm">The algorithm as its setting spells it.</param>
internal sealed record PlanDocument(LoadedBook Source, Solution Solution, string Algorithm)
{
    /// <summary>The continuous processing modules, if the paper's algorithm made the plan.</summary>
    public IReadOnlyList<PlanModule>? Modules { get; init; }

    /// <summary>The new order of a quote, which comes after the book's.</summary>
    public Order? Quoted { get; init; }

    /// <summary>The quote that the plan belongs to. Its solution is valued by makespan, but what was sought is the delivery.</summary>
    public Quote? Quote { get; init; }

    /// <summary>The limit on overtaking that was asked for, as in <see cref="SolveOptions.Overtake"/>.</summary>
    public int Overtake { get; init; }

    /// <summary>The machines with their ready times, for a conflict, which has no plan to take them from.</summary>
    public IReadOnlyList<ShopMachine> ShopMachines { get; init; } = [];

    /// <summary>The orders that differ from the previous plan, in this plan's sequence; empty if there was none.</summary>
    public IReadOnlyList<PlanChange> Changes => Solution.Changes ?? [];

    /// <summary>What is proven about the figure that was sought: a quote's delivery, or else the objective.</summary>
    public SolveStatus Status => Quote?.Status ?? Solution.Status;

    /// <summary>The figure that was sought; null without a plan.</summary>
    public Rational? Value => Quote is null ? Solution.Value : Quote.Completion;

    /// <summary>No plan has a better <see cref="Value"/>.</summary>
    public Rational? LowerBound => Quote is null ? Solution.LowerBound : Quote.LowerBound;

    public PlanFeatures Features => new(Plan);

    /// <summary>The shop's machines, by rising id.</summary>
    public IReadOnlyList<Machine> Machines => [.. Plan.Instance.Shop.All];

    /// <summary>The machines as work flows through them: those that only rough, then those that finish.</summary>
    public IReadOnlyList<Machine> MachinesByRole =>
        [.. Machines.Where(machine => !Finishes(machine)), .. Machines.Where(Finishes)];

    public ShopClock? Clock => Source.Clock;

    /// <summary>The plan, for the writers that are never called without one.</summary>
    public Plan Plan => Solution.Plan ?? throw new InvalidOperationException("There is no plan to write.");

    /// <summary>The book's file name without its folders, which a plan that is handed out should not reveal.</summary>
    public string Title => Source.Source[(Source.Source.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    public Order OrderAt(int index) => index < Source.Book.Count ? Source.Book[index] : Quoted!;

    public string LabelOf(int index) => index < Source.Book.Count ? Source.Book.LabelOf(index) : Quoted!.Label;

    /// <summary>The shop's own name for a machine, if it has one.</summary>
    public string? ShopNameOf(Machine machine) => Source.Options.Shop?.NameOf(machine);

    /// <summary>"Lathe (M1)", or "M1".</summary>
    public string NameOf(Machine machine) =>
        ShopNameOf(machine) is { } name ? $"{name} ({machine})" : machine.ToString();

    public bool Finishes(Machine machine) => Plan.Instance.Shop[machine].Finishes;

    public MachineRole RoleOf(Machine machine) => Finishes(machine) ? MachineRole.Finishing : MachineRole.Roughing;

    /// <summary>How many steps after its due date an order completes; 0 if it is on time or has none.</summary>
    public long StepsLate(int order)
    {
        if (Plan.Instance.Orders.Due is not { } due)
            return 0;
        long completion = Plan.Timetable[Plan.PlaceOf(order)].Completion;
        return completion > due[order] ? completion - due[order] : 0;
    }

    /// <summary>The orders that complete after their due date, in the plan's sequence.</summary>
    public int[] LateOrders() =>
        Solution.Plan is not null && Features.HasDue ? [.. Sequence().Where(order => StepsLate(order) > 0)] : [];

    /// <summary>How many places later an order is in the plan than in the book; negative if it is earlier.</summary>
    public int PlacesMoved(int order) => Plan.PlaceOf(order) - order;

    /// <summary>The orders that are not at their place in the book, in the plan's sequence.</summary>
    public int[] Resequenced() =>
        Solution.Plan is not null && Features.AllowsOvertaking
            ? [.. Sequence().Where(order => PlacesMoved(order) != 0)]
            : [];

    /// <summary>Whether a carried column is one that the plan's own times and statuses supersede, such as a setup.</summary>
    public bool IsSuperseded(OtherColumn column) =>
        Source.Places.Header.Fields.Exists(field =>
            field.Header == column.Header && (field.Column.IsDuration || field.Column.Kind == ColumnKind.Status)
        );

    /// <summary>An order's cell in one of the user's other columns. A quoted order has no row in the book.</summary>
    public string TextOf(OtherColumn column, int order) => order < Source.Book.Count ? column.Text(order) : "";

    /// <summary>When a machine is not yet ready or is closed, between 0 and <paramref name="end"/>: sorted and apart.</summary>
    public List<Period> Unavailable(Machine machine, Rational end)
    {
        Rational ready = Plan.Instance.Time(Plan.Instance.Shop[machine].StatedReady);
        List<Period> periods = ready > 0 && end > 0 ? [new Period(0, Rational.Min(ready, end))] : [];
        foreach (Period closed in Source.Options.Shop?.Closed(machine, Clock) ?? [])
        {
            if (closed.Start >= end || periods.Count == Limits.ClosedPeriods)
                break;
            Rational from = Rational.Max(closed.Start, 0),
                to = Rational.Min(closed.End, end);
            if (periods.Count > 0 && from <= periods[^1].End)
                periods[^1] = periods[^1] with { End = Rational.Max(periods[^1].End, to) };
            else if (from < to)
                periods.Add(new Period(from, to));
        }

        return periods;
    }

    public MachineLoad LoadOf(Machine machine)
    {
        Plan plan = Plan;
        Rational open = plan.Makespan;
        foreach (Period period in Unavailable(machine, plan.Makespan))
            open -= period.End - period.Start;
        var work = MachineWork.Of(plan, machine);
        return new MachineLoad(work.Roughed, work.Finished, plan.Instance.Time(work.TaskTime + work.SetupTime), open)
        {
            Setups = work.Setups,
            SetupTime = plan.Instance.Time(work.SetupTime),
        };
    }

    private IEnumerable<int> Sequence() => Enumerable.Range(0, Plan.Count).Select(Plan.Assignment.OrderAt);
}

/// <summary>How many orders a machine roughs and finishes, how long it works, and how long it could have worked until the plan's end.</summary>
internal sealed record MachineLoad(int Roughed, int Finished, Rational Busy, Rational Open)
{
    public int Setups { get; init; }

    /// <summary>The part of <see cref="Busy"/> that goes to setups.</summary>
    public Rational SetupTime { get; init; }
}

/// <summary>A run of orders with no idle time on M2: its zero-based positions, M1's load, and M2's lag behind M1 at its end.</summary>
internal sealed record PlanModule(int FirstIndex, int LastIndex, Rational Load, Rational Lag);
