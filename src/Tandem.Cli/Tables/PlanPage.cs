using Tandem.Files;

namespace Tandem.Cli;

/// <summary>The planner's table: the value and its proof first, then the machines, what is late, and the orders.</summary>
internal static class PlanPage
{
    private const int OrdersOnScreen = 40,
        OrdersAtEachEnd = 10,
        LabelOnScreen = 32;

    public static void Print(PlanDocument document, Page page, bool withOrders)
    {
        page.Heading(document.Headline());
        foreach (string sentence in document.Explanation())
            page.Paragraph(sentence);
        if (document.Solution.Plan is not null)
            PrintPlan(document, page, withOrders);
    }

    /// <summary>Everything below the headline. Without the orders, nothing that grows with the book is printed.</summary>
    public static void PrintPlan(PlanDocument document, Page page, bool withOrders)
    {
        page.Line();
        PrintFacts(document, page);
        page.Line();
        TextTimeline.Print(document, page);
        page.IsSummary = !withOrders;
        PrintChanges(document, page);
        PrintLate(document, page);
        if (!withOrders || IsCutShort(document, page))
            PrintMoved(document, page);
        if (!withOrders)
            return;
        if (document.Modules is { } modules)
            PrintModules(document, modules, page);
        var table = OrderTable.ForTerminal(document);
        page.Line();
        page.Table(Rows(document, table, page), column => table.KindOf(column) == TableCell.Number);
    }

    private static void PrintFacts(PlanDocument document, Page page)
    {
        List<Fact> facts = document.Facts();
        int indent = facts.Max(fact => Page.CellsOf(VisibleText.Of(fact.Caption))) + 2;
        foreach (Fact fact in facts)
        {
            string gap = new(' ', indent - Page.CellsOf(VisibleText.Of(fact.Caption)));
            page.Paragraph(fact.Caption + gap + fact.Text, hanging: Math.Min(indent, page.Width / 2));
        }
    }

    private static bool IsCutShort(PlanDocument document, Page page) =>
        page.Abridges && document.Plan.Count > OrdersOnScreen;

    // For when the table of orders, which says the same, is not shown in full.
    private static void PrintMoved(PlanDocument document, Page page)
    {
        int[] moved = document.Resequenced();
        if (moved.Length == 0)
            return;
        page.Line();
        page.Heading("Moved orders");
        page.List(moved, "moved order", order =>
            page.Line(
                $"  {document.LabelOf(order)}: {document.Move(order)}, to place {document.Plan.PlaceOf(order) + 1}"
            )
        );
    }

    private static void PrintChanges(PlanDocument document, Page page)
    {
        if (document.Changes.Count == 0)
            return;
        page.Line();
        page.Heading("Changes from the previous plan");
        page.List(document.Changes, "changed order", change =>
            page.Paragraph($"{document.LabelOf(change.OrderIndex)}: {document.Describe(change)}", 2, 2)
        );
    }

    private static void PrintLate(PlanDocument document, Page page)
    {
        int[] late = document.LateOrders();
        if (late.Length == 0)
            return;
        page.Line();
        page.Heading("Late orders");
        page.List(late, "late order", index =>
            page.Paragraph(
                $"{document.LabelOf(index)} is {document.Lateness(index)} late (due {document.TimeInPlan(document.OrderAt(index).Due!.Value, isLimit: true)}). {document.WaitOf(index)}",
                2,
                2
            )
        );
    }

    private static void PrintModules(PlanDocument document, IReadOnlyList<PlanModule> modules, Page page)
    {
        page.Line();
        page.Heading("Continuous processing modules");
        page.List(modules, "module", module =>
        {
            string orders =
                document.LabelOf(module.FirstIndex)
                + (module.LastIndex > module.FirstIndex ? $" to {document.LabelOf(module.LastIndex)}" : "");
            page.Line(
                $"  {orders}: starts on {document.Plan.Machines[module.FirstIndex]}, load {document.Duration(module.Load)}, lag {document.Duration(module.Lag)}"
            );
        });
    }

    private static IEnumerable<string[]> Rows(PlanDocument document, OrderTable table, Page page)
    {
        int count = document.Plan.Count;
        bool isCutShort = IsCutShort(document, page);
        yield return [.. table.Headers];
        for (int place = 0; place < count; place++)
        {
            if (isCutShort && place == OrdersAtEachEnd)
            {
                string skipped = NumberText.Count(count - (2 * OrdersAtEachEnd), "more order");
                yield return [$"… {skipped}; use --output, or redirect the output, to see all."];
                place = count - OrdersAtEachEnd;
            }

            string[] row = table.RowAt(place);
            if (page.Abridges)
                row[0] = VisibleText.Cut(row[0], LabelOnScreen);
            yield return row;
        }
    }
}
