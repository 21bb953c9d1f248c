using System.Globalization;

namespace Tandem.Files;

/// <summary>
/// The one Gantt renderer, for the SVG file, the report and the planning page. It uses presentation attributes and no
/// style or script, so it can be inlined under a strict content security policy.
/// </summary>
internal sealed class GanttChart
{
    private const double Margin = 16;
    private const double HeadingHeight = 56;
    private const double LaneGap = 8;
    private const double LateMarkGap = 15;
    private const double RoleCaptionHeight = 18;
    private const double CaptionLine = 16;
    private const double PixelsPerOrder = 3.5;

    // The lanes share this height, as far as each stays readable.
    private const double HeightOfAllLanes = 440;
    private const double LowestLane = 40;
    private const double HighestLane = 84;

    private readonly PlanDocument document;
    private readonly GanttView view;
    private readonly SvgWriter svg;
    private readonly Plot plot;
    private readonly TimeAxis axis;
    private readonly Lane[] lanes;
    private readonly double laneHeight;
    private readonly double left;
    private readonly double barsFrom;
    private readonly bool isFoldable;

    private GanttChart(PlanDocument document, GanttView view, TextWriter target)
    {
        this.document = document;
        this.view = view;
        svg = new SvgWriter(target);
        Rational from = Rational.Max(view.From ?? 0, 0);
        Rational to = view.To ?? document.Plan.Makespan;
        if ((double)to <= (double)from)
            to = from + Rational.Max(1, from / 1_000_000);
        lanes = Lane.AllOf(document, from, to);
        laneHeight = view.LaneHeight
            ?? Math.Clamp(Math.Floor(HeightOfAllLanes / lanes.Length), LowestLane, HighestLane);
        left = Margin + CaptionWidth();
        TimeRuler folded = view.FoldedRuler(document, lanes);
        isFoldable = folded.Folds.Count > 0;
        plot = new Plot(
            target,
            view.Folds ? folded : new TimeRuler(folded.Window),
            view.Width - left - Margin,
            view.MaxZoom
        );
        axis = new TimeAxis(document, plot, from, to);
        barsFrom = lanes.Max(lane => Math.Max(lane.CountOrders(), lane.Closed.Length)) * PixelsPerOrder / plot.Width;
    }

    private bool IsNarrow => view.Width < 600;

    /// <summary>Whether a lane is too low for its machine's name to have a line of its own.</summary>
    private bool HasLowLanes => laneHeight < 3.5 * CaptionLine;

    public static void Write(PlanDocument document, GanttView view, Stream stream)
    {
        using StreamWriter target = SvgWriter.TextOn(stream);
        Write(document, view, target);
    }

    public static void Write(PlanDocument document, GanttView view, TextWriter target) =>
        new GanttChart(document, view, target).Draw();

    private static string N(double pixels) => Plot.Number(pixels);

    private void Draw()
    {
        double axisTop = view.HasHeading ? Margin + HeadingHeight : 4;
        double[] tops = TopsOfLanes(axisTop + axis.Height + 2);
        double lanesBottom = tops[^1] + laneHeight;
        double legendTop = lanesBottom + 24;
        Legend legend = LegendAt(legendTop);
        string scale = string.Create(
            CultureInfo.InvariantCulture,
            $"data-from=\"{plot.Window.From}\" data-to=\"{plot.Window.To}\" data-plot-left=\"{N(left)}\" data-plot-width=\"{N(plot.Width)}\""
        );
        if (isFoldable)
            scale += " data-foldable=\"true\"";
        double height = legend.Bottom + (view.HasHeading ? Margin : 4);
        svg.Begin("gantt", view.Width, height, $"Gantt chart. {document.Headline()}", $"role=\"img\" {scale}");
        svg.Line(Palette.Definitions);
        if (view.HasHeading)
            svg.Heading(Margin, view.Width - (2 * Margin), document.Headline(), document.Subtitle());

        for (int i = 0; i < lanes.Length; i++)
        {
            svg.Rect(
                left,
                tops[i],
                plot.Width,
                laneHeight,
                $"class=\"lane\" data-machine=\"{lanes[i].Machine}\" fill=\"none\" stroke=\"{Palette.Rule}\""
            );
        }

        // A nested viewport clips the marks, and lets x count from the window's start.
        svg.Line(
            $"<svg class=\"plot\" x=\"{N(left)}\" width=\"{N(plot.Width)}\" height=\"{N(legendTop)}\" overflow=\"hidden\">"
        );
        axis.Draw(axisTop, lanesBottom);
        for (int i = 0; i < lanes.Length; i++)
            new LaneDrawing(document, plot, lanes[i], tops[i], laneHeight, barsFrom).Draw();
        FoldDrawing.Draw(document, plot, tops[0], lanesBottom);
        for (int i = 0; i < lanes.Length; i++)
            new LaneMarks(document, plot, lanes[i], tops[i], laneHeight, barsFrom).Draw();
        svg.Line("</svg>");
        for (int i = 0; i < lanes.Length; i++)
        {
            DrawCaption(lanes[i].Machine, tops[i]);
            if (HasRoleCaption(i) && !IsNarrow)
            {
                string role = document.RoleOf(lanes[i].Machine).ToString().ToUpperInvariant();
                svg.Text(
                    Margin,
                    tops[i] - 4,
                    role,
                    $"font-size=\"10\" letter-spacing=\"0.6\" fill=\"{Palette.Muted}\""
                );
            }
        }

        legend.Draw(svg);
        svg.Line("</svg>");
    }

    private double[] TopsOfLanes(double first)
    {
        double[] tops = new double[lanes.Length];
        tops[0] = first;
        for (int i = 1; i < lanes.Length; i++)
        {
            bool mayHaveMarksAbove = document.Features.HasDue && document.Finishes(lanes[i - 1].Machine);
            double gap = mayHaveMarksAbove ? LateMarkGap : LaneGap;
            tops[i] = tops[i - 1] + laneHeight + gap + (HasRoleCaption(i) ? RoleCaptionHeight : 0);
        }

        return tops;
    }

    // In a larger shop the ids do not tell the roles, so the first lane of each role names it.
    private bool HasRoleCaption(int lane) =>
        document.Features.HasMoreMachines
        && (lane == 0 || document.Finishes(lanes[lane].Machine) != document.Finishes(lanes[lane - 1].Machine));

    private double CaptionWidth()
    {
        double widestId = lanes.Max(lane => Plot.WidthOf(lane.Machine.ToString(), 15));
        if (IsNarrow)
            return Math.Max(widestId + 4, 32);
        double widestName = lanes.Max(lane => Plot.WidthOf(document.ShopNameOf(lane.Machine) ?? "", 12));
        double indent = HasLowLanes ? widestId + 4 : 0;
        return Math.Max(indent + Math.Min(widestName, 130), 66) + 12;
    }

    private void DrawCaption(Machine machine, double top)
    {
        string? name = IsNarrow ? null : document.ShopNameOf(machine);
        List<string> linesBelow = [];
        if (name is not null && !HasLowLanes)
            linesBelow.Add(name);
        if (!IsNarrow)
        {
            MachineLoad load = document.LoadOf(machine);
            linesBelow.Add($"{NumberText.Share(load.Busy, load.Open).Replace("under ", "<")} busy");
        }

        double y = top + (laneHeight / 2) + 5 - (CaptionLine / 2 * linesBelow.Count);
        svg.Text(Margin, y, machine.ToString(), "font-size=\"15\" font-weight=\"600\"");
        if (name is not null && HasLowLanes)
            DrawMuted(Margin + Plot.WidthOf(machine.ToString(), 15) + 4, y, name);
        for (int line = 0; line < linesBelow.Count; line++)
            DrawMuted(Margin, y + ((line + 1) * CaptionLine), linesBelow[line]);

        void DrawMuted(double x, double baseline, string text) =>
            svg.Text(x, baseline, Plot.Fitted(text, 12, left - x - 4), $"fill=\"{Palette.Muted}\"");
    }

    private bool HasRunningTask() => document.Features.HasWorkUnderWay && lanes.Any(lane => lane.StartsRunning());

    private Legend LegendAt(double top)
    {
        bool hasBars = plot.Keeps(new ZoomRange(barsFrom));
        var legend = new Legend(left, view.Width - Margin, top);
        legend.AddSwatch("Roughing", hasBars ? Palette.Roughing : Palette.RoughingSolid);
        legend.AddSwatch("Finishing", Palette.Finishing);
        if (document.Features.HasSetups)
            legend.AddSwatch("Setup", Palette.Setup);
        legend.AddSwatch("Idle", Palette.Paper);
        if (Array.Exists(lanes, lane => !lane.Closed.SequenceEqual(plot.Ruler.Folds)))
            legend.AddSwatch("Closed or not ready", Palette.Closed);
        if (plot.Ruler.Folds.Count > 0)
            legend.AddSwatch("All closed, folded", Palette.Fold);
        if (hasBars && HasRunningTask())
            legend.AddSymbol("Running", Palette.RunningMark);
        if (hasBars && document.Changes.Count > 0)
            legend.AddSymbol("Changed from the previous plan", Palette.ChangeMark);
        if (document.LateOrders().Length > 0)
            legend.AddSymbol("Late", Palette.LateMark);
        if (hasBars && document.Resequenced().Length > 0)
        {
            legend.AddSymbol("Moved earlier", Palette.EarlierMark);
            legend.AddSymbol("Moved later", Palette.LaterMark);
        }

        if (document.Quoted is not null)
            legend.AddSwatch("Quoted order", Palette.Quoted);
        if (barsFrom > 1)
            legend.AddNote("Where bars are too thin, height is share of time");
        return legend;
    }
}
