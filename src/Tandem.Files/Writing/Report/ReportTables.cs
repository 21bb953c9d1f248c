using System.Globalization;

namespace Tandem.Files;

/// <summary>The report's tables: what changed, the machines of a larger shop, the orders, and the work lists.</summary>
internal sealed class ReportTables(PlanDocument document, TextWriter html)
{
    private const int RowsPerPage = 100;
    private const int MostRoomyColumns = 8;
    private const int MostLines = 500;

    public void WriteLinksToWorkLists()
    {
        html.Write("<nav class=\"controls\">Work lists:");
        foreach (Machine machine in document.MachinesByRole)
            html.Write($" <a href=\"#{machine}\">{VisibleText.Markup(document.NameOf(machine))}</a>");
        html.WriteLine("</nav>");
    }

    public void WriteChanges()
    {
        html.WriteLine("<section id=\"changes\">\n<h2>Changes from the previous plan</h2>\n<ul>");
        foreach (PlanChange change in document.Changes.Take(MostLines))
        {
            string label = VisibleText.Markup(document.LabelOf(change.OrderIndex));
            html.WriteLine($"<li><b>{label}</b>: {VisibleText.Markup(document.Describe(change))}");
        }

        html.WriteLine("</ul>");
        WriteIfCut(MostLines, document.Changes.Count, "change", "A JSON plan");
        html.WriteLine("</section>");
    }

    public void WriteWorkList(Machine machine)
    {
        List<WorkLine> lines = WorkList.Of(document.Plan, machine);
        TextTable<WorkLine> table = WorkTable.Of(document, machine);
        html.WriteLine(
            $"<section class=\"work-list\" id=\"{machine}\">\n<h2>{VisibleText.Markup(document.NameOf(machine))}</h2>"
        );
        if (lines.Count == 0)
        {
            html.WriteLine("<p>No work in this plan.</p>\n</section>");
            return;
        }

        html.Write("<div class=\"scrolls\">\n<table>\n<thead><tr>");
        WriteCells("th", table.Headers, table.KindOf);
        html.WriteLine("</thead>\n<tbody>");
        foreach (WorkLine line in lines.Take(MostLines))
        {
            string kind = line switch
            {
                { IsSetup: true } => "setup",
                { IsRunning: true } => "running",
                _ => "task",
            };
            bool isLate = line.FinishesOrder && document.StepsLate(line.Order) > 0;
            html.Write($"<tr class=\"{kind}{(isLate ? " late" : "")}\">");
            WriteCells("td", table.Row(line), table.KindOf, table.Headers);
            html.WriteLine("</tr>");
        }

        html.WriteLine("</tbody>\n</table>\n</div>");
        WriteIfCut(MostLines, lines.Count, "line", "The workbook");
        html.WriteLine("</section>");
    }

    public void WriteMachines()
    {
        bool hasSetups = document.Features.HasSetups;
        string[] setupHeaders = hasSetups ? ["Setups", "Setup time"] : [];
        html.WriteLine("<section id=\"machines\">\n<h2>Machines</h2>\n<div class=\"scrolls\">\n<table>\n<thead><tr>");
        WriteCells(
            "th",
            [
                "Machine",
                "Role",
                "Orders roughed",
                "Orders finished",
                .. setupHeaders,
                "Working time",
                "Open time",
                "Busy",
            ],
            KindOf
        );
        html.WriteLine("</thead>\n<tbody>");
        foreach (Machine machine in document.MachinesByRole)
        {
            MachineLoad load = document.LoadOf(machine);
            List<string> row = [document.NameOf(machine), document.RoleOf(machine).ToString()];
            row.Add(NumberText.Whole(load.Roughed));
            row.Add(document.Finishes(machine) ? NumberText.Whole(load.Finished) : "");
            if (hasSetups)
                row.AddRange(NumberText.Whole(load.Setups), document.WorkingTime(load.SetupTime));
            row.AddRange(
                document.WorkingTime(load.Busy),
                document.WorkingTime(load.Open),
                NumberText.Share(load.Busy, load.Open)
            );
            html.Write("<tr>");
            WriteCells("td", row, KindOf);
            html.WriteLine();
        }

        html.WriteLine("</tbody>\n</table>\n</div>\n</section>");

        static TableCell KindOf(int column) => column < 2 ? TableCell.Text : TableCell.Number;
    }

    public void WriteOrders()
    {
        Plan plan = document.Plan;
        bool hasDue = document.Features.HasDue;
        var table = OrderTable.ForReport(document);
        string wide = table.Headers.Count > MostRoomyColumns ? " class=\"wide\"" : "";
        WriteOrderTools();
        if (table.UserColumnsLeftOut > 0)
        {
            html.WriteLine(
                $"<p>The workbook has {NumberText.Count(table.UserColumnsLeftOut, "more column")} of the book.</p>"
            );
        }
        html.Write(
            string.Create(
                CultureInfo.InvariantCulture,
                $"<div class=\"scrolls\">\n<table{wide} data-page=\"{RowsPerPage}\">\n<thead><tr>"
            )
        );
        WriteCells("th", table.Headers, table.KindOf);
        html.WriteLine($"{(hasDue ? "<th>Late by" : "")}</thead>\n<tbody>");
        for (int place = 0; place < Math.Min(plan.Count, PlanReport.MostOrders); place++)
        {
            int order = plan.Assignment.OrderAt(place);
            bool isLate = document.StepsLate(order) > 0;
            html.Write($"<tr{(isLate ? " class=\"late\"" : "")}{(place >= RowsPerPage ? " hidden" : "")}>");
            WriteCells("td", table.RowAt(place), table.KindOf);
            if (isLate)
            {
                html.Write(
                    $"<td class=\"reason\"><b>{document.Lateness(order)}.</b> {VisibleText.Markup(document.WaitOf(order))}"
                );
            }
            else if (hasDue)
            {
                html.Write("<td>");
            }
            html.WriteLine();
        }

        html.WriteLine("</tbody>\n</table>\n</div>\n</section>");
    }

    private void WriteOrderTools()
    {
        string lateOnly = document.Features.HasDue
            ? "<label><input id=\"only-late\" type=\"checkbox\"> Late only</label>"
            : "";
        html.WriteLine(
            $"""
            <section id="orders">
            <div class="bar-of-tools">
            <h2>Orders</h2>
            <div class="controls">{lateOnly}<input id="find" type="search" placeholder="Find an order" aria-label="Find an order"></div>
            <div class="controls"><span id="shown" role="status"></span><button id="earlier" aria-label="Previous page">‹</button><button id="later" aria-label="Next page">›</button></div>
            </div>
            """
        );
        WriteIfCut(PlanReport.MostOrders, document.Plan.Count, "order", "A CSV or JSON plan");
    }

    private void WriteIfCut(int shown, int all, string noun, string whole)
    {
        if (all > shown)
        {
            html.WriteLine(
                $"<p>These are the first {NumberText.Count(shown, noun)} of {NumberText.Count(all, noun)}. {whole} has them all.</p>"
            );
        }
    }

    // On a phone a row becomes a card, in which each cell shows its label.
    private void WriteCells(
        string tag,
        IReadOnlyList<string> cells,
        Func<int, TableCell> kindOf,
        IReadOnlyList<string>? labels = null
    )
    {
        for (int column = 0; column < cells.Count; column++)
        {
            string attribute = kindOf(column) switch
            {
                TableCell.Number => " class=\"number\"",
                TableCell.Moment => " class=\"moment\"",
                TableCell.Note => " class=\"note\"",
                _ => "",
            };
            if (labels is not null && cells[column] != "")
                attribute += $" data-label=\"{VisibleText.Markup(labels[column])}\"";
            html.Write($"<{tag}{attribute}>{VisibleText.Markup(cells[column])}");
        }
    }
}
