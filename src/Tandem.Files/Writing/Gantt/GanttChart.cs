using System.Globalization;
using System.Text;

namespace Tandem.Files;

/// <summary>
/// The one Gantt renderer, for the SVG file, the report and the planning page. It uses presentation attributes and no
/// style or script, so it can be inlined under a strict content security policy.
/// </summary>
internal sealed class GanttChart
{
    private const double Margin = 16,
        HeadingHeight = 56,
        LaneGap = 8,
        LegendLine = 20,
        PixelsPerOrder = 3.5;

    private readonly PlanDocument document;
    private readonly GanttView view;
    private readonly TextWriter svg;
    private readonly Plot plot;
    private readonly TimeAxis axis;
    private readonly Lane[] lanes;
    private readonly double left,
        barsFrom;

    private GanttChart(PlanDocument document, GanttView view, TextWriter svg)
    {
        (this.document, this.view, this.svg) = (document, view, svg);
        Rational from = Rational.Max(view.From ?? 0, 0),
            to = view.To ?? document.Plan.Makespan;
        if ((double)to <= (double)from)
            to = from + Rational.Max(1, from / 1_000_000);
        lanes = [new Lane(document, Machine.M1, from, to), new Lane(document, Machine.M2, from, to)];
        left =
            Margin
            + (
                view.Width < 600
                    ? 32
                    : Math.Clamp(lanes.Max(lane => Plot.WidthOf(document.ShopNameOf(lane.Machine) ?? "", 12)), 66, 130)
                        + 12
            );
        plot = new Plot(svg, lanes[0].Window, view.Width - left - Margin, view.MaxZoom);
        axis = new TimeAxis(document, plot, from, to);
        barsFrom = lanes.Max(lane => Math.Max(lane.CountOrders(), lane.Closed.Length)) * PixelsPerOrder / plot.Width;
    }

    public static void Write(PlanDocument document, GanttView view, Stream stream)
    {
        using var svg = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        Write(document, view, svg);
    }

    public static void Write(PlanDocument document, GanttView view, TextWriter svg) =>
        new GanttChart(document, view, svg).Draw();

    private static string N(double pixels) => Plot.Number(pixels);

    private void Draw()
    {
        double axisTop = view.HasHeading ? Margin + HeadingHeight : 4,
            lanesTop = axisTop + axis.Height + 2;
        double lanesBottom = lanesTop + (2 * LaneDrawing.Height) + LaneGap,
            legendTop = lanesBottom + 24;
        var legend = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        double height = DrawLegend(legend, legendTop) + (view.HasHeading ? Margin : 4);
        svg.WriteLine(
            string.Create(
                CultureInfo.InvariantCulture,
                $"""
                <svg xmlns="http://www.w3.org/2000/svg" class="gantt" width="{view.Width}" height="{N(
                    height
                )}" viewBox="0 0 {view.Width} {N(height)}" role="img" aria-label="Gantt chart. {VisibleText.Markup(
                    document.Headline()
                )}" font-family="{Palette.Fonts}" font-size="12" fill="{Palette.Ink}" data-from="{plot.Window.From}" data-to="{plot.Window.To}" data-plot-left="{N(
                    left
                )}" data-plot-width="{N(plot.Width)}">
                """
            )
        );
        svg.WriteLine(Palette.Definitions);
        svg.WriteLine($"<rect width=\"100%\" height=\"100%\" fill=\"{Palette.Paper}\"/>");
        if (view.HasHeading)
            DrawHeading();

        // A nested viewport clips the marks, and lets x count from the window's start.
        svg.WriteLine(
            $"<svg class=\"plot\" x=\"{N(left)}\" width=\"{N(plot.Width)}\" height=\"{N(legendTop)}\" overflow=\"hidden\">"
        );
        axis.Draw(axisTop, lanesBottom);
        foreach (Lane lane in lanes)
            new LaneDrawing(document, plot, lane, TopOf(lane), barsFrom).Draw();
        svg.WriteLine("</svg>");
        foreach (Lane lane in lanes)
            DrawFrame(lane.Machine, TopOf(lane));
        svg.Write(legend.ToString());
        svg.WriteLine("</svg>");

        double TopOf(Lane lane) => lanesTop + (lane.Machine == Machine.M1 ? 0 : LaneDrawing.Height + LaneGap);
    }

    private void DrawHeading()
    {
        double room = view.Width - (2 * Margin);
        Text(
            svg,
            Margin,
            Margin + 16,
            Plot.Fitted(document.Headline(), 19, room),
            "font-size=\"18\" font-weight=\"600\""
        );
        Text(svg, Margin, Margin + 36, Plot.Fitted(document.Subtitle(), 12, room), $"fill=\"{Palette.Muted}\"");
    }

    private void DrawFrame(Machine machine, double top)
    {
        svg.WriteLine(
            $"<rect x=\"{N(left)}\" y=\"{N(top)}\" width=\"{N(plot.Width)}\" height=\"{N(LaneDrawing.Height)}\" fill=\"none\" stroke=\"{Palette.Rule}\"/>"
        );
        MachineLoad load = document.LoadOf(machine);
        string[] lines =
            view.Width < 600
                ? []
                :
                [
                    .. new[]
                    {
                        document.ShopNameOf(machine),
                        $"{NumberText.Share(load.Busy, load.Open).Replace("under ", "<")} busy",
                    }.OfType<string>(),
                ];
        double y = top + (LaneDrawing.Height / 2) + 5 - (8 * lines.Length);
        Text(svg, Margin, y, machine.ToString(), "font-size=\"15\" font-weight=\"600\"");
        foreach (string line in lines)
            Text(svg, Margin, y += 16, Plot.Fitted(line, 12, left - Margin - 4), $"fill=\"{Palette.Muted}\"");
    }

    /// <summary>Returns the legend's lower edge, which depends on how often it wraps.</summary>
    private double DrawLegend(TextWriter legend, double y)
    {
        double x = left;
        Entry("Roughing", Swatch(barsFrom > 1 && !plot.Zooms ? Palette.RoughingSolid : Palette.Roughing));
        Entry("Finishing", Swatch(Palette.Finishing));
        Entry("Idle", Swatch(Palette.Paper));
        if (Array.Exists(lanes, lane => lane.Closed.Length > 0))
            Entry("Closed or not ready", Swatch(Palette.Closed));
        if (document.LateOrders().Length > 0)
            Entry("Late", (x, y) => $"<use href=\"#tandem-late\" x=\"{N(x + 12)}\" y=\"{N(y + 1)}\"/>");
        if (document.Quoted is not null)
            Entry("Quoted order", Swatch(Palette.Quoted));
        if (barsFrom > 1)
            Entry("Where bars are too thin, height is share of time", null);
        return y + 14;

        static Func<double, double, string> Swatch(string fill) =>
            (x, y) =>
                $"<rect x=\"{N(x)}\" y=\"{N(y)}\" width=\"18\" height=\"12\" fill=\"{fill}\" stroke=\"{Palette.Rule}\"/>";

        void Entry(string caption, Func<double, double, string>? symbol)
        {
            double indent = symbol is null ? 0 : 24,
                width = indent + Plot.WidthOf(caption, 12);
            if (x > left && x + width > view.Width - Margin)
                (x, y) = (left, y + LegendLine);
            if (symbol is not null)
                legend.WriteLine(symbol(x, y));
            Text(legend, x + indent, y + 10, caption, $"fill=\"{Palette.Muted}\"");
            x += width + 18;
        }
    }

    private static void Text(TextWriter target, double x, double y, string text, string attributes) =>
        target.WriteLine($"<text x=\"{N(x)}\" y=\"{N(y)}\" {attributes}>{VisibleText.Markup(text)}</text>");
}
