using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>The limits on overtaking as the page offers them: a chart, and a row of figures for each.</summary>
internal sealed record FairnessOffer(string Svg, string[] Headers, FairnessOffer.Level[] Levels, bool OutOfTime)
{
    /// <param name="question">Its own limit on overtaking is the one that the chart marks.</param>
    public static FairnessOffer Of(PageQuestion question)
    {
        PlanningRequest request = question.Request(question.Sent.Sheet);
        FairnessDocument fairness = Planner.Fairness(request with { Overtake = null }, question.Cancellation).Fairness;

        using var svg = new StringWriter();
        var view = new FairnessView
        {
            Width = question.Sent.View?.Width ?? new FairnessView().Width,
            HasHeading = false,
            Chosen = request.Overtake ?? 0,
        };
        FairnessChart.Write(fairness, view, svg);

        List<(string Header, Func<FairnessLevel, string> Cell)> columns =
        [
            ("Overtaking", NameOf),
            (request.Objective.Title(), fairness.ValueOf),
            ("Proof", FairnessDocument.ProofOf),
            ("Saving", fairness.SavingOf),
        ];
        if (fairness.HasDue)
            columns.Add(("Late orders", level => $"{level.LateOrders:N0}"));
        columns.Add(("Delayed", level => level.Overtake == 0 ? "" : $"{level.DelayedOrders:N0}"));
        columns.Add(("Loses most", fairness.LoserOf));

        return new FairnessOffer(
            svg.ToString(),
            [.. columns.Select(column => column.Header)],
            [.. fairness.Levels.Select(LevelOf)],
            fairness.Levels.Any(level => level.Solution.StopReason == StopReason.TimeLimit)
        );

        Level LevelOf(FairnessLevel level) =>
            new(
                Spelling.OfOvertake(level.Overtake),
                [.. columns.Select(column => column.Cell(level))],
                SavedPlans.Save(level.Solution)
            );
    }

    private static string NameOf(FairnessLevel level) =>
        level.Overtake switch
        {
            0 => "None",
            SolveOptions.OvertakeAny => "Any",
            _ => NumberText.Count(level.Overtake, "place"),
        };

    /// <param name="Overtake">The setting's value.</param>
    /// <param name="Cells">One for each header.</param>
    /// <param name="Memo">The plan, so that picking this limit gives no worse than was shown.</param>
    internal sealed record Level(string Overtake, string[] Cells, string? Memo);
}
