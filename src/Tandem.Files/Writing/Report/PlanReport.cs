using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Tandem.Files;

/// <summary>The HTML report: one file with the summary, the chart, the orders and the work lists, which fetches nothing.</summary>
internal static class PlanReport
{
    /// <summary>Past this many orders a browser struggles, so the chart stops zooming and the table is cut.</summary>
    public const int MostOrders = 20_000;

    public static void Write(PlanDocument document, Stream stream)
    {
        string style = Resource("report.css"),
            script = Resource("report.js");
        using var html = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        html.WriteLine(
            $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '{Hash(
                style
            )}'; script-src '{Hash(script)}'">
            <title>Plan for {Safe(document.Title)}</title>
            <style>{style}</style>
            </head>
            <body>
            <header class="{Spelling.Of(document.Status)}">
            <p class="source">{Safe(document.Subtitle())}</p>
            <h1>{Safe(document.Headline())}</h1>
            """
        );
        foreach (string sentence in document.Explanation())
            html.WriteLine($"<p>{Safe(sentence)}</p>");
        html.WriteLine("</header>");
        if (document.Solution.Plan is not null)
        {
            // More than two machines would crowd out the other figures, so they get a table.
            bool listsMachines = document.Features.HasMoreMachines;
            html.WriteLine("<main>\n<dl>");
            foreach (Fact fact in document.Facts(withMachines: !listsMachines))
            {
                html.WriteLine(
                    $"<div><dt>{Safe(fact.Caption)}</dt><dd><b>{Safe(fact.Figure)}</b> {Safe(fact.Detail)}</dd></div>"
                );
            }

            html.WriteLine("</dl>");
            var tables = new ReportTables(document, html);
            tables.WriteLinksToWorkLists();
            WriteChart(document, html);
            if (document.Changes.Count > 0)
                tables.WriteChanges();
            if (listsMachines)
                tables.WriteMachines();
            tables.WriteOrders();
            foreach (Machine machine in document.MachinesByRole)
                tables.WriteWorkList(machine);
            html.WriteLine($"</main>\n<script type=\"module\">{script}</script>");
        }

        html.WriteLine("</body>\n</html>");
    }

    private static void WriteChart(PlanDocument document, StreamWriter html)
    {
        // Far enough for about eight orders to fill the width. A calendar can add as many marks as the orders do.
        Plan plan = document.Plan;
        int marks = Math.Max(
            plan.Count,
            document.Machines.Max(machine => document.Unavailable(machine, plan.Makespan).Count)
        );
        int maxZoom = marks > MostOrders ? 1 : Math.Max(16, marks / 8);
        var view = new GanttView { HasHeading = false, MaxZoom = maxZoom };
        bool isFoldable = view.FoldedRuler(document, Lane.AllOf(document, 0, plan.Makespan)).Folds.Count > 0;
        html.WriteLine("<section>\n<div class=\"bar-of-tools\">\n<h2>Chart</h2>");
        if (isFoldable)
        {
            html.WriteLine(
                "<label class=\"controls\"><input id=\"fold\" type=\"checkbox\" autocomplete=\"off\" checked> Fold closed time</label>"
            );
        }
        if (maxZoom > 1)
        {
            html.WriteLine(
                """
                <p class="controls" id="chart-help">Drag to move; Ctrl and scroll to zoom; ← and → step through the orders.</p>
                <div class="controls"><button id="zoom-out" aria-label="Zoom out">−</button><button id="zoom-in" aria-label="Zoom in">+</button><button id="zoom-all">Whole plan</button></div>
                """
            );
        }

        string zoomable =
            maxZoom > 1
                ? " tabindex=\"0\" role=\"application\" aria-label=\"Gantt chart\" aria-describedby=\"chart-help\""
                : "";
        html.WriteLine(
            string.Create(
                CultureInfo.InvariantCulture,
                $"</div>\n<div id=\"chart\" data-max-zoom=\"{maxZoom}\"{zoomable}>\n<div class=\"scrolls\" tabindex=\"-1\">"
            )
        );
        GanttChart.Write(document, view, html);
        if (isFoldable)
        {
            html.WriteLine("<template id=\"unfolded\">");
            GanttChart.Write(document, view with { Folds = false }, html);
            html.WriteLine("</template>");
        }

        html.WriteLine("</div>\n<div id=\"details\" role=\"status\"></div>\n</div>");
        if (maxZoom > 1)
        {
            html.WriteLine(
                "<input class=\"controls\" id=\"pan\" type=\"range\" min=\"0\" max=\"1\" step=\"any\" value=\"0\" aria-label=\"Position in the plan\" disabled>"
            );
        }

        html.WriteLine("</section>");
    }

    private static string Safe(string text) => VisibleText.Markup(text);

    private static string Hash(string text) =>
        "sha256-" + Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(PlanReport).Assembly.GetManifestResourceStream(name)!);

        // A browser hashes the text after it has normalised the line ends.
        return "\n" + reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
