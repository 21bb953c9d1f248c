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
        page.Table(
            document.Facts().ConvertAll(fact => new[] { fact.Caption, fact.Text }),
            _ => false,
            hasHeader: false
        );
        page.Line();
        TextTimeline.Print(document, page);
        page.IsSummary = !withOrders;
        PrintLate(document, page);
        if (!withOrders)
            return;
        if (document.Modules is { } modules)
            PrintModules(document, modules, page);
        page.Line();
        page.Table(Rows(document, page.Abridges), column => column >= 2 && (document.Clock is null || column == 6));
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
                $"{document.LabelOf(index)} is {document.Lateness(index)} late (due {document.Time(document.OrderAt(index).Due!.Value, isLimit: true)}). {document.WaitOf(index)}",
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

    private static IEnumerable<string[]> Rows(PlanDocument document, bool abridged)
    {
        Plan plan = document.Plan;
        var steps = new StepText(plan.Instance.Orders.StepsPerUnit);
        bool hasDue = plan.Instance.Orders.Due is not null;
        yield return
        [
            "Order",
            "Roughed on",
            "Roughing",
            "until",
            "Finishing",
            "until",
            hasDue ? "Late by" + document.UnitInHeader() : "",
        ];
        for (int j = 0; j < plan.Count; j++)
        {
            if (abridged && plan.Count > OrdersOnScreen && j == OrdersAtEachEnd)
            {
                yield return
                [
                    $"… {NumberText.Count(plan.Count - (2 * j), "more order")}; use --output, or redirect the output, to see all.",
                ];
                j = plan.Count - j;
            }

            OrderTimes times = plan.Timetable[j];
            string label = abridged ? VisibleText.Cut(document.LabelOf(j), LabelOnScreen) : document.LabelOf(j);
            string late = hasDue && document.StepsLate(j) is var by and > 0 ? steps.Of(by) : "";
            yield return
            [
                label,
                plan.Machines[j] == Machine.M1 ? "M1" : "M2",
                Time(times.Roughing.Start),
                Time(times.Roughing.End),
                Time(times.Finishing.Start),
                Time(times.Finishing.End),
                late,
            ];
        }

        string Time(long time) =>
            document.Clock is null ? steps.Of(time) : document.ShortTime(plan.Instance.Time(time));
    }
}
