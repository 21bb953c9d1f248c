using System.Globalization;

namespace Tandem.Files;

/// <summary>One line of a plan's summary. The report sets the figure large, and the detail under it.</summary>
internal sealed record Fact(string Caption, string Figure, string Detail = "")
{
    public string Text => $"{Figure} {Detail}".TrimEnd();
}

/// <summary>What a planner wants to know after the value: when the plan ends, what it saves, how busy the machines are, what is late.</summary>
internal static class PlanFacts
{
    public static List<Fact> Facts(this PlanDocument document)
    {
        Plan plan = document.Plan;
        List<Fact> facts = [];
        if (document.Clock is { } clock)
            facts.Add(new("Ends", document.Time(plan.Makespan), $"(from {document.Time(0)}, {clock.TimeZone})"));
        else if (document.Solution.Objective != Objective.Makespan)
            facts.Add(new("Makespan", document.Duration(plan.Makespan)));
        if (document.Quoted is null)
            facts.Add(Saving(document));
        facts.AddRange(Load(document, Machine.M1), Load(document, Machine.M2));
        if (plan.Instance.Orders.Due is null)
            return facts;
        int late = document.LateOrders().Length;
        facts.Add(
            new(
                "Late",
                late == 0 ? "none" : late.ToString("N0", CultureInfo.InvariantCulture),
                $"of {NumberText.Count(plan.Count, "order")}"
            )
        );
        return facts;
    }

    public static Fact Saving(this PlanDocument document)
    {
        Rational onM1 = document.Plan.ValueOfPlainRule(),
            saving = onM1 - document.Solution.Value!.Value;
        string share = onM1 > 0 && saving <= onM1 ? $" ({NumberText.Share(saving, onM1)})" : "";
        string unfair =
            saving < 0 && document.Plan.Instance.Orders.Used.Overlaps(ColumnSet.Of(Columns.Machine, Columns.Deadline))
                ? ", which heeds no pin or deadline"
                : "";
        return new(
            "Saving",
            saving > 0 ? document.Amount(saving) + share : "none",
            $"against {document.Amount(onM1)} with all roughing on M1{unfair}"
        );
    }

    private static Fact Load(PlanDocument document, Machine machine)
    {
        MachineLoad load = document.LoadOf(machine);
        string open = load.Open == document.Plan.Makespan ? "" : " open";
        string busy = load.Busy.ExactDecimals() is null ? document.Duration(load.Busy) : load.Busy.ToString();
        string detail =
            $"({busy} of {document.Duration(load.Open)}{open}), roughs {NumberText.Count(load.Roughed, "order")}";
        return new(document.NameOf(machine), $"{NumberText.Share(load.Busy, load.Open)} busy", detail);
    }
}
