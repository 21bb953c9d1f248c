namespace Tandem.Files;

/// <summary>
/// A search's outcome in a planner's words, so that the table, the workbook, the chart and the report all say the same.
/// The sentences hold users' labels as they are; whoever shows them escapes them.
/// </summary>
internal static class PlanWording
{
    /// <summary>"Makespan 620 min, proven optimal", with a clock "All done Mon 28 Dec 11:25, proven optimal", or why there is no plan.</summary>
    public static string Headline(this PlanDocument document) =>
        document switch
        {
            { Status: SolveStatus.Infeasible } => "No plan can meet the deadlines",
            { Value: { } completion, Quoted: { } order } =>
                $"{order.Label} can be done {(document.Clock is null ? "at" : "on")} {document.Time(completion)}, {document.Proof()}",
            { Value: { } value, Clock: not null } => HeadlineOnClock(document, value),
            { Value: { } value } =>
                $"{document.Solution.Objective.Title()} {document.Amount(value)}, {document.Proof()}",
            _ => "No plan was found",
        };

    /// <summary>"orders.csv · 12 orders · Europe/Berlin".</summary>
    public static string Subtitle(this PlanDocument document)
    {
        int orders = document.Solution.Plan?.Count ?? document.Source.Book.Count;
        string zone = document.Clock is { } clock ? $" · {clock.TimeZone}" : "";
        return $"{document.Title} · {NumberText.Count(orders, "order")}{zone}";
    }

    public static string Proof(this PlanDocument document)
    {
        if (document.Status == SolveStatus.Optimal)
            return document.Quoted is null ? "proven optimal" : "proven earliest";
        return $"not proven (gap {NumberText.Gap(NumberText.GapBetween(document.Value, document.LowerBound) ?? 1)})";
    }

    /// <summary>Why an unproven search ended, and what would help; null after a proof.</summary>
    public static string? Shortfall(this PlanDocument document)
    {
        if (document.Status is SolveStatus.Optimal or SolveStatus.Infeasible)
            return null;
        string ended = document.Solution.StopReason switch
        {
            StopReason.Gap => "The search stopped at the gap that was asked for.",
            StopReason.TimeLimit => "The search reached its time limit.",
            StopReason.MemoryLimit => "The search reached its memory limit.",
            StopReason.Cancelled => "The search was interrupted.",
            _ when document.Algorithm == "auto" => "The search ended without a proof.",
            _ => $"The {document.Algorithm} algorithm does not try every plan; auto does.",
        };
        if (document is not { Value: { } value, LowerBound: { } bound })
            return $"{ended} A plan that meets the deadlines may still exist.";
        return document is { Clock: not null, Solution.Objective: Objective.Makespan }
            ? $"{ended} No plan is done before {document.ShortTime(bound)}."
            : $"{ended} No plan is better than {document.BoundAmount(bound, value)}.";
    }

    public static string Title(this Objective objective) =>
        objective switch
        {
            Objective.Makespan => "Makespan",
            Objective.WeightedCompletion => "Weighted completion time",
            Objective.WeightedTardiness => "Weighted tardiness",
            Objective.MaxLateness => "Maximum lateness",
            _ => "Weight of late orders",
        };

    // The proof stands next to the figure that it is about, which is the end only if that was sought.
    private static string HeadlineOnClock(PlanDocument document, Rational value)
    {
        Objective objective = document.Solution.Objective;
        string end = $"All done {document.ShortTime(document.Plan.Makespan)}";
        return objective == Objective.Makespan
            ? $"{end}, {document.Proof()}"
            : $"{end}; {objective.Title().ToLowerInvariant()} {document.Amount(value)}, {document.Proof()}";
    }
}
