using System.Globalization;

namespace Tandem.Files;

/// <summary>
/// A plan's figures in a planner's words, so that the table, the workbook, the chart and the report all say the same.
/// The sentences hold users' labels as they are; whoever shows them escapes them.
/// </summary>
internal static class PlanWording
{
    private const double HalfAYear = 183 * 86_400;

    /// <summary>"Makespan 620 min, proven optimal", or why there is no plan.</summary>
    public static string Headline(this PlanDocument document) => document.Solution switch
    {
        { Status: SolveStatus.Infeasible } => "No plan can meet the deadlines",
        { Value: { } completion } when document.Quoted is { } order => $"{order.Label} can be done {(document.Clock is null ? "at" : "on")} {document.Time(completion)}, {document.Proof()}",
        { Value: { } value } solution => $"{solution.Objective.Title()} {document.Amount(value)}, {document.Proof()}",
        _ => "No plan was found",
    };

    /// <summary>"orders.csv · 12 orders · Europe/Berlin".</summary>
    public static string Subtitle(this PlanDocument document) =>
        $"{document.Title} · {NumberText.Count(document.Solution.Plan?.Count ?? document.Source.Book.Count, "order")}{(document.Clock is { } clock ? $" · {clock.TimeZone}" : "")}";

    public static string Proof(this PlanDocument document) => document.Solution.Status == SolveStatus.Optimal
        ? (document.Quoted is null ? "proven optimal" : "proven earliest")
        : $"not proven: within {NumberText.Gap(document.Solution.Gap ?? 1)} of the optimum";

    /// <summary>Why an unproven search ended, and what would help; null after a proof.</summary>
    public static string? Shortfall(this PlanDocument document)
    {
        Solution solution = document.Solution;
        if (solution.Status is SolveStatus.Optimal or SolveStatus.Infeasible) return null;
        string ended = solution.StopReason switch
        {
            StopReason.Gap => "The search stopped at the gap that was asked for.",
            StopReason.TimeLimit => "The search reached its time limit.",
            StopReason.MemoryLimit => "The search reached its memory limit.",
            StopReason.Cancelled => "The search was interrupted.",
            _ when document.Algorithm == "auto" => "The search ended without a proof.",
            _ => $"The {document.Algorithm} algorithm does not try every plan; auto does.",
        };
        return solution is { Value: { } value, LowerBound: { } bound }
            ? $"{ended} No plan is better than {NumberText.Bound(bound, value)}{document.ValueUnit()}."
            : $"{ended} A plan that meets the deadlines may still exist.";
    }

    public static string Title(this Objective objective) => objective switch
    {
        Objective.Makespan => "Makespan",
        Objective.WeightedCompletion => "Weighted completion time",
        Objective.WeightedTardiness => "Weighted tardiness",
        Objective.MaxLateness => "Maximum lateness",
        _ => "Weight of late orders",
    };

    public static string Saving(this PlanDocument document)
    {
        Rational onM1 = document.Plan.ValueWithEverythingOnM1(), saving = onM1 - document.Solution.Value!.Value;
        string share = onM1 > 0 && saving <= onM1 ? $" ({NumberText.Share(saving, onM1)})" : "";
        return saving > 0 ? $"{document.Amount(saving)}{share} against {document.Amount(onM1)} with all roughing on M1"
            : saving == 0 ? "none against all roughing on M1"
            : $"none: all roughing on M1 would give {document.Amount(onM1)}{(document.Source.Book.Steps.Pins is null && document.Plan.Instance.Orders.Deadline is null ? "" : ", pins and deadlines aside")}";
    }

    /// <summary>"82% busy (510 of 620 min), roughs 9 orders".</summary>
    public static string Load(this PlanDocument document, Machine machine)
    {
        MachineLoad load = document.LoadOf(machine);
        string open = load.Open == document.Plan.Makespan ? "" : " open";
        return $"{NumberText.Share(load.Busy, load.Open)} busy ({load.Busy} of {document.Duration(load.Open)}{open}), roughs {NumberText.Count(load.Roughed, "order")}";
    }

    /// <summary>The lines that follow the headline, as captions and texts.</summary>
    public static List<(string Caption, string Text)> Facts(this PlanDocument document)
    {
        Plan plan = document.Plan;
        List<(string, string)> facts = [];
        if (document.Clock is { } clock) facts.Add(("Runs", $"{document.Time(0)} to {document.Time(plan.Makespan)} ({clock.TimeZone})"));
        else if (document.Solution.Objective != Objective.Makespan) facts.Add(("Makespan", document.Duration(plan.Makespan)));
        if (document.Quoted is null) facts.Add(("Saving", document.Saving()));
        facts.Add((document.NameOf(Machine.M1), document.Load(Machine.M1)));
        facts.Add((document.NameOf(Machine.M2), document.Load(Machine.M2)));
        if (plan.Instance.Orders.Due is null) return facts;
        int late = document.LateOrders().Length;
        facts.Add(("Late", late == 0 ? "none" : string.Create(CultureInfo.InvariantCulture, $"{late:N0} of {NumberText.Count(plan.Count, "order")}")));
        return facts;
    }

    /// <summary>An objective value with its unit.</summary>
    public static string Amount(this PlanDocument document, Rational value) => $"{value}{document.ValueUnit()}";

    public static string ValueUnit(this PlanDocument document) =>
        document.Solution.Objective == Objective.WeightedLate ? "" : document.UnitSuffix();

    public static string Duration(this PlanDocument document, Rational length) => $"{length}{document.UnitSuffix()}";

    public static string Lateness(this PlanDocument document, int order) => document.Duration(document.Plan.Instance.Time(document.StepsLate(order)));

    /// <summary>A moment on the shop's clock if there is one, and otherwise as a number with its unit.</summary>
    public static string Time(this PlanDocument document, Rational time)
    {
        if (document.Clock is not { } clock || !clock.Shows(time)) return document.Duration(time);
        DateTime local = clock.Local(time);
        return local.ToString(local.Second == 0 ? "ddd yyyy-MM-dd HH:mm" : "ddd yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
    }

    /// <summary>A moment in a table's cell, without the unit, and without the year unless the plan is long enough to need it.</summary>
    public static string ShortTime(this PlanDocument document, Rational time)
    {
        if (document.Clock is not { } clock || !clock.Shows(time)) return time.ToString();
        if ((double)Rational.Max(document.Plan.Makespan, Rational.Abs(time)) * clock.Unit.Seconds() > HalfAYear) return document.Time(time);
        DateTime local = clock.Local(time);
        return local.ToString(local.Second == 0 ? "ddd dd MMM HH:mm" : "ddd dd MMM HH:mm:ss", CultureInfo.InvariantCulture);
    }

    public static string UnitSuffix(this PlanDocument document) => document.Source.Unit switch
    {
        TimeUnit.Seconds => " s",
        TimeUnit.Minutes => " min",
        TimeUnit.Hours => " h",
        TimeUnit.Days => " d",
        _ => "",
    };
}
