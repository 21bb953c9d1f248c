namespace Tandem.Files;

/// <summary>
/// A search's outcome in a planner's words, so that the table, the workbook, the chart and the report all say the same.
/// The sentences hold users' labels as they are; whoever shows them escapes them.
/// </summary>
internal static class PlanWording
{
    /// <summary>"Makespan 620 min, proven optimal", or why there is no plan.</summary>
    public static string Headline(this PlanDocument document) =>
        document.Solution switch
        {
            { Status: SolveStatus.Infeasible } => "No plan can meet the deadlines",
            { Value: { } completion } when document.Quoted is { } order =>
                $"{order.Label} can be done {(document.Clock is null ? "at" : "on")} {document.Time(completion)}, {document.Proof()}",
            { Value: { } value } solution =>
                $"{solution.Objective.Title()} {document.Amount(value)}, {document.Proof()}",
            _ => "No plan was found",
        };

    /// <summary>"orders.csv · 12 orders · Europe/Berlin".</summary>
    public static string Subtitle(this PlanDocument document) =>
        $"{document.Title} · {NumberText.Count(document.Solution.Plan?.Count ?? document.Source.Book.Count, "order")}{(document.Clock is { } clock ? $" · {clock.TimeZone}" : "")}";

    public static string Proof(this PlanDocument document) =>
        document.Solution.Status == SolveStatus.Optimal
            ? (document.Quoted is null ? "proven optimal" : "proven earliest")
            : $"not proven (gap {NumberText.Gap(document.Solution.Gap ?? 1)})";

    /// <summary>Why an unproven search ended, and what would help; null after a proof.</summary>
    public static string? Shortfall(this PlanDocument document)
    {
        Solution solution = document.Solution;
        if (solution.Status is SolveStatus.Optimal or SolveStatus.Infeasible)
            return null;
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

    public static string Title(this Objective objective) =>
        objective switch
        {
            Objective.Makespan => "Makespan",
            Objective.WeightedCompletion => "Weighted completion time",
            Objective.WeightedTardiness => "Weighted tardiness",
            Objective.MaxLateness => "Maximum lateness",
            _ => "Weight of late orders",
        };
}
