using System.Globalization;

namespace Tandem.Files;

/// <summary>The report's tables: the machines of a larger shop, and the orders.</summary>
internal sealed class ReportTables(PlanDocument document, TextWriter html)
{
    private const int RowsPerPage = 100;
    private const int MostRoomyColumns = 7;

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
                row.AddRange(NumberText.Whole(load.Setups), document.Duration(load.SetupTime));
            row.AddRange(
                document.Duration(load.Busy),
                document.Duration(load.Open),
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
        if (document.Plan.Count > PlanReport.MostOrders)
        {
            string shown = NumberText.Count(PlanReport.MostOrders, "order");
            string all = NumberText.Count(document.Plan.Count, "order");
            html.WriteLine($"<p>These are the first {shown} of {all}. A CSV or JSON plan has them all.</p>");
        }
    }

    private void WriteCells(string tag, IReadOnlyList<string> cells, Func<int, TableCell> kindOf)
    {
        for (int column = 0; column < cells.Count; column++)
        {
            string attribute = kindOf(column) switch
            {
                TableCell.Number => " class=\"number\"",
                TableCell.Moment => " class=\"moment\"",
                _ => "",
            };
            html.Write($"<{tag}{attribute}>{VisibleText.Markup(cells[column])}");
        }
    }
}
