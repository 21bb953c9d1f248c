namespace Tandem.Files;

/// <summary>A book's best plans under ever wider limits on overtaking, in the words that the table and the chart share.</summary>
/// <param name="Source">The order book as it was read.</param>
/// <param name="Levels">The limits, from the strict rule to the widest.</param>
internal sealed record FairnessDocument(LoadedBook Source, IReadOnlyList<FairnessLevel> Levels)
{
    public PlanDocument Widest =>
        new(Source, Levels[^1].Solution, Spelling.Of(Algorithm.Auto)) { Overtake = Levels[^1].Overtake };

    public bool HasDue => Source.Book.Steps.Due is not null;

    /// <summary>"Weighted tardiness 90 h in the book's sequence, 40 h in any".</summary>
    public string Headline()
    {
        PlanDocument widest = Widest;
        if (widest.Status == SolveStatus.Infeasible)
            return "No plan can meet the deadlines, in any sequence";
        if (widest.Value is not { } free)
            return widest.Headline();

        string objective = widest.Solution.Objective.Title();
        if (Levels[0].Solution.Value is not { } strict)
            return $"{objective} {widest.Amount(free)} in any sequence; {ValueOf(Levels[0])} in the book's";
        return $"{objective} {widest.Amount(strict)} in the book's sequence, {widest.Amount(free)} in any";
    }

    /// <summary>Why there is no plan at all, or how far the figures can be trusted.</summary>
    public List<string> Explanation()
    {
        if (Widest.Value is null)
            return Widest.Explanation();
        if (Levels.All(level => level.Solution.Status is SolveStatus.Optimal or SolveStatus.Infeasible))
            return [];
        return ["Where there is a gap, the value is the best found, so the true saving may differ."];
    }

    public string ValueOf(FairnessLevel level)
    {
        if (level.Solution.Value is { } value)
            return Widest.Amount(value);
        return level.Solution.Status == SolveStatus.Infeasible ? "no plan" : "no plan found";
    }

    /// <summary>"proven", or "gap 2.5%"; empty if nothing is known.</summary>
    public static string ProofOf(FairnessLevel level) =>
        level.Solution.Status switch
        {
            SolveStatus.Unknown => "",
            SolveStatus.Feasible => $"gap {NumberText.Gap(level.Solution.Gap ?? 1)}",
            _ => "proven",
        };

    /// <summary>"30 h (33.3%)"; empty for the strict rule itself, and without two plans to compare.</summary>
    public string SavingOf(FairnessLevel level) =>
        level is { Overtake: > 0, Saving: { } saving } ? Widest.SavingOn(Levels[0].Solution.Value!.Value, saving) : "";

    /// <summary>"WO-7, by 3 h"; empty if no order completes later than under the strict rule.</summary>
    public string LoserOf(FairnessLevel level) =>
        level is { MostDelayedOrder: { } order, LongestDelay: { } delay }
            ? $"{Widest.LabelOf(order)}, by {Widest.Duration(delay)}"
            : "";

    /// <summary>All that is known of one limit, in sentences.</summary>
    public string Describe(FairnessLevel level)
    {
        string limit = level.Overtake switch
        {
            0 => "No overtaking",
            SolveOptions.OvertakeAny => "Any sequence",
            _ => $"Up to {NumberText.Count(level.Overtake, "place")}",
        };
        List<string> sentences = [$"{limit}: {ValueOf(level)}, {ProofOf(level)}".TrimEnd(' ', ',')];
        if (level.Saving > 0)
            sentences.Add($"Saves {SavingOf(level)}");
        if (HasDue && level.LateOrders is { } late)
            sentences.Add($"{NumberText.Count(late, "order")} late");
        if (level.DelayedOrders is { } delayed and > 0)
            sentences.Add($"{NumberText.Count(delayed, "order")} delayed, most of all {LoserOf(level)}");
        return string.Join(". ", sentences) + ".";
    }
}
