using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

/// <summary>A quote for people: the delivery, the orders that move for it, then the plan.</summary>
internal static class QuotePage
{
    public static void Print(QuoteAnswer answer, Page page, bool withOrders)
    {
        PlanDocument document = answer.Document;
        page.Heading(document.Headline());
        foreach (string sentence in document.Explanation())
            page.Paragraph(sentence);
        if (answer.Quote.Before.Plan is null)
        {
            page.Paragraph("That is without the new order, so there is nothing to quote.");
            return;
        }

        if (document.Solution.Plan is null)
            return;
        if (answer.Quote.Before.Status != SolveStatus.Optimal)
            page.Paragraph("The promises come from a plan that is not proven optimal.");
        IReadOnlyList<int> moved = answer.Quote.MovedOrders;
        page.IsSummary = !withOrders;
        page.Line(
            $"Every promise is kept, and {(moved.Count == 0 ? "no order changes machine." : $"{NumberText.Count(moved.Count, "order")} must change machine:")}"
        );
        page.List(moved, "order", order => page.Line($"  {document.LabelOf(order)}: {answer.ChangeOf(order)}"));
        if (answer.Overtaking() is { } overtaking)
            page.Paragraph(overtaking);
        PlanPage.PrintPlan(document, page, withOrders);
    }
}
