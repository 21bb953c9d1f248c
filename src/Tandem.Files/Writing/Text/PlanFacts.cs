namespace Tandem.Files;

/// <summary>One line of a plan's summary. The report sets the figure large, and the detail under it.</summary>
internal sealed record Fact(string Caption, string Figure, string Detail = "")
{
    public string Text => $"{Figure} {Detail}".TrimEnd();
}

/// <summary>What a planner wants to know after the value: when the plan ends, what it saves, how busy the machines are, what is late.</summary>
internal static class PlanFacts
{
    public static List<Fact> Facts(this PlanDocument document, bool withMachines = true)
    {
        Plan plan = document.Plan;
        List<Fact> facts = [];
        if (document.Clock is { } clock)
            facts.Add(new("Ends", document.Time(plan.Makespan), $"(from {document.Time(0)}, {clock.TimeZone})"));
        else if (document.Solution.Objective != Objective.Makespan || document.Value != plan.Makespan)
            facts.Add(new("Makespan", document.Duration(plan.Makespan)));
        if (document.Quoted is null)
            facts.Add(Saving(document));
        if (withMachines)
            facts.AddRange(document.MachinesByRole.Select(machine => Load(document, machine)));
        if (document.Features.AllowsOvertaking)
            facts.Add(Moves(document));
        if (document.Features.HasDue)
            facts.Add(SomeOrders("Late", document.LateOrders().Length, plan));
        if (document.Solution.Changes is { } changes)
        {
            Fact changed = SomeOrders("Changed", changes.Count, plan);
            facts.Add(changed with { Detail = $"{changed.Detail}, against the previous plan" });
        }

        return facts;
    }

    public static Fact Saving(this PlanDocument document)
    {
        Instance instance = document.Plan.Instance;
        Rational plain = document.Plan.ValueOfPlainRule();
        Rational saving = plain - document.Solution.Value!.Value;
        bool isOneRougher = PlainRule.IsAllOnM1(instance);
        string rule = isOneRougher
            ? $"with all roughing on {document.MachinesByRole[0]}"
            : "with each order in turn on the first free machines";

        // The plain rule may be cheaper only because it breaks rules that the plan keeps.
        if (
            saving < 0
            && isOneRougher
            && instance.Orders.Used.Overlaps(ColumnSet.Of(Columns.Machine, Columns.Deadline))
        )
        {
            rule += ", which heeds no pin or deadline";
        }
        else if (saving < 0 && instance.Orders.Deadline is not null)
        {
            rule += ", which heeds no deadline";
        }
        return new("Saving", document.SavingOn(plain, saving), $"against {document.Amount(plain)} {rule}");
    }

    /// <summary>"30 h (33.3%)", or "none". The share is left out where a negative value makes it meaningless.</summary>
    public static string SavingOn(this PlanDocument document, Rational before, Rational saving)
    {
        if (saving <= 0)
            return "none";
        return saving <= before
            ? $"{document.Amount(saving)} ({NumberText.Share(saving, before)})"
            : document.Amount(saving);
    }

    private static Fact Load(PlanDocument document, Machine machine)
    {
        MachineLoad load = document.LoadOf(machine);
        string open = load.Open == document.Plan.Makespan ? "" : " open";
        bool isSpelled = document.Clock is not null || load.Busy.ExactDecimals() is null;
        string busy = isSpelled ? document.WorkingTime(load.Busy) : load.Busy.ToString();
        string work = $"roughs {NumberText.Count(load.Roughed, "order")}";
        if (document.Features.HasSeveralFinishers && document.Finishes(machine))
        {
            string finishes = $"finishes {NumberText.Count(load.Finished, "order")}";
            work = load.Roughed > 0 ? $"{finishes}, roughs {NumberText.Whole(load.Roughed)}" : finishes;
        }

        if (load.Setups > 0)
            work += $", {NumberText.Count(load.Setups, "setup")} ({document.WorkingTime(load.SetupTime)})";
        string detail = $"({busy} of {document.WorkingTime(load.Open)}{open}), {work}";
        return new(document.NameOf(machine), $"{NumberText.Share(load.Busy, load.Open)} busy", detail);
    }

    private static Fact Moves(PlanDocument document)
    {
        int[] moved = document.Resequenced();
        Fact fact = SomeOrders("Moved", moved.Length, document.Plan);
        int furthest = moved.Select(order => Math.Abs(document.PlacesMoved(order))).DefaultIfEmpty().Max();
        string reach = furthest > 0 ? $", by up to {NumberText.Count(furthest, "place")}" : "";
        string limit =
            document.Overtake == SolveOptions.OvertakeAny ? "no limit" : $"limit {NumberText.Whole(document.Overtake)}";
        return fact with { Detail = $"{fact.Detail}{reach} ({limit})" };
    }

    private static Fact SomeOrders(string caption, int count, Plan plan) =>
        new(caption, count == 0 ? "none" : NumberText.Whole(count), $"of {NumberText.Count(plan.Count, "order")}");
}
