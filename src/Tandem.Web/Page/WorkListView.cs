using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>The next lines of one machine's work list, in words.</summary>
/// <param name="Lines">Each names its order by the row in the table.</param>
/// <param name="More">How many follow them.</param>
internal sealed record WorkListView(WorkListView.Line[] Lines, int More)
{
    private const int MostLines = 100;

    public static WorkListView Of(PageQuestion question)
    {
        PlanDocument document = question.Shown().Document;
        Machine machine = question.Machines.Named(question.Sent.Machine ?? "") ?? throw PageQuestion.Malformed();
        List<WorkLine> lines = document.Solution.Plan is { } plan ? WorkList.Of(plan, machine) : [];
        return new WorkListView([.. lines.Take(MostLines).Select(Worded)], Math.Max(0, lines.Count - MostLines));

        Line Worded(WorkLine line) =>
            new(
                document.Source.RowOf(line.Order) - 1,
                line.Work,
                Hours(ShownPlan.TimeOf(document.Plan, line.Start), ShownPlan.TimeOf(document.Plan, line.End)),
                line.FinishesOrder && document.StepsLate(line.Order) > 0 ? document.Lateness(line.Order) : null
            );

        string Hours(Rational start, Rational end) =>
            $"{document.ShortTime(start)} to {document.TimeAfter(start, end)}";
    }

    internal sealed record Line(int Row, string Work, string Time, string? LateBy);
}
