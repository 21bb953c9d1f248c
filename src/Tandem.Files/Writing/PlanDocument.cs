using System.Runtime.InteropServices;

namespace Tandem.Files;

/// <summary>Everything that a written plan shows: the solution, and the file and shop that it is for.</summary>
/// <param name="Source">The order book as it was read.</param>
/// <param name="Solution">Its solution. In a quote, the plan has one order more than the book.</param>
/// <param name="Algorithm">The algorithm as its setting spells it.</param>
internal sealed record PlanDocument(LoadedBook Source, Solution Solution, string Algorithm)
{
    /// <summary>The continuous processing modules, if the paper's algorithm made the plan.</summary>
    public IReadOnlyList<PlanModule>? Modules { get; init; }

    /// <summary>The new order of a quote, which comes after the book's.</summary>
    public Order? Quoted { get; init; }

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

    /// <summary>How many steps after its due date an order completes; 0 if it is on time or has none.</summary>
    public long StepsLate(int index) =>
        Plan.Instance.Orders.Due is { } due && Plan.Timetable[index].Completion is var end && end > due[index]
            ? end - due[index]
            : 0;

    /// <summary>The positions of the orders that complete after their due date.</summary>
    public int[] LateOrders() =>
        Solution.Plan?.Instance.Orders.Due is null
            ? []
            : [.. Enumerable.Range(0, Plan.Count).Where(index => StepsLate(index) > 0)];

    /// <summary>When a machine is not yet ready or is closed, between 0 and <paramref name="end"/>: sorted and apart.</summary>
    public List<Period> Unavailable(Machine machine, Rational end)
    {
        Rational ready = Plan.Instance.Time(Plan.Instance.Shop[machine].Ready);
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
        return new MachineLoad(
            MemoryMarshal.AsBytes(plan.Machines.ToArray().AsSpan()).Count((byte)machine),
            plan.Instance.Time(MachineWork.Of(plan, machine).TaskTime),
            open
        );
    }
}

/// <summary>How many orders a machine roughs, how long it works, and how long it could have worked until the plan's end.</summary>
internal sealed record MachineLoad(int Roughed, Rational Busy, Rational Open);

/// <summary>A run of orders with no idle time on M2: its zero-based positions, M1's load, and M2's lag behind M1 at its end.</summary>
internal sealed record PlanModule(int FirstIndex, int LastIndex, Rational Load, Rational Lag);
