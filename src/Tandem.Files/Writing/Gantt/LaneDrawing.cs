namespace Tandem.Files;

/// <summary>Draws one machine's lane: a bar for each piece of work or, where bars would be too thin to see, its load.</summary>
/// <param name="document">The plan.</param>
/// <param name="plot">Where to draw.</param>
/// <param name="lane">The machine and the window.</param>
/// <param name="top">The lane's upper edge.</param>
/// <param name="barsFrom">The zoom from which there is room for bars.</param>
internal sealed class LaneDrawing(PlanDocument document, Plot plot, Lane lane, double top, double barsFrom)
{
    public const double Height = 84;

    private const double Margin = 6,
        BarHeight = Height - (2 * Margin),
        FontSize = 11,
        Padding = 6,
        LoadColumn = 3;
    private const double LateMarkRoom = 12,
        LongestLabel = 220;
    private const int LoadRefinement = 4;

    private readonly ZoomRange bars = new(barsFrom);

    public void Draw()
    {
        if (barsFrom > 1)
            plot.Layer("shape-rendering=\"crispEdges\"", DrawLoad);
        if (plot.Keeps(bars))
        {
            plot.Layer($"fill=\"{Palette.Closed}\"", () =>
                Array.ForEach(lane.Closed, closed => plot.Rect(closed, top, Height, "class=\"closed\"", bars))
            );
            plot.Layer($"stroke=\"{Palette.Paper}\" stroke-width=\"0.75\"", () => lane.ForEach(DrawBars));
            plot.Layer($"font-size=\"{Plot.Number(FontSize)}\" text-anchor=\"middle\" pointer-events=\"none\"", () =>
                lane.ForEach(DrawLabel)
            );
        }

        if (lane.Machine == Machine.M2 && document.Plan.Instance.Orders.Due is not null)
            plot.Layer("pointer-events=\"none\"", DrawLateMarks);
    }

    private void DrawLoad()
    {
        foreach (int zoom in LoadZooms())
        {
            var range = new ZoomRange(zoom, Math.Min(LoadRefinement * zoom, barsFrom));
            var load = new LoadProfile(lane, (int)(zoom * plot.Width / LoadColumn));
            plot.Columns(Array.ConvertAll(load.Closed, share => -share * Height), top, Palette.ClosedSolid, range);
            plot.Columns(
                [.. load.Roughing.Zip(load.Finishing, (roughing, finishing) => (roughing + finishing) * Height)],
                top + Height,
                Palette.RoughingSolid,
                range
            );
            plot.Columns(
                Array.ConvertAll(load.Finishing, share => share * Height),
                top + Height,
                Palette.Finishing,
                range
            );
        }
    }

    private void DrawBars(Work work, List<Stretch> parts)
    {
        bool late = work.IsFinishing && document.StepsLate(work.Order) > 0;
        string fill =
            !work.IsFinishing ? Palette.Roughing
            : late ? Palette.Late
            : work.Order == document.Source.Book.Count ? Palette.Quoted
            : Palette.Finishing;
        string attributes =
            $"class=\"bar{(late ? " late" : "")}\" data-order=\"{work.Order}\" data-task=\"{(work.IsFinishing ? "finishing" : "roughing")}\" fill=\"{fill}\"";

        // The report shows its own, richer details.
        string? title = plot.Zooms ? null : Details(work, late);

        // Work that pauses is joined across the closed time by a thin strip.
        if (parts is not [{ } whole] || whole != work.Time.Within(plot.Window))
        {
            plot.Rect(
                work.Time.Within(plot.Window),
                top + (Height / 2) - 2,
                4,
                $"class=\"pause\" fill=\"{(work.IsFinishing ? fill : Palette.RoughingSolid)}\"",
                bars
            );
        }

        foreach (Stretch part in parts)
            plot.Rect(part, top + Margin, BarHeight, attributes, bars, title);
    }

    private string Details(Work work, bool late)
    {
        PlannedOrder order = document.Plan[work.Order];
        (string task, Rational start, Rational end) = work.IsFinishing
            ? ("finishing", order.FinishingStart, order.FinishingEnd)
            : ("roughing", order.RoughingStart, order.RoughingEnd);
        string details =
            $"{order.Label}: {task} on {document.NameOf(lane.Machine)}, {document.Time(start)} to {document.Time(end)}.";
        return late ? $"{details} {document.Lateness(work.Order)} late. {document.WaitOf(work.Order)}" : details;
    }

    // The label lies flat if it fits, stands upright in a narrower bar, and is left out of one narrower still.
    private void DrawLabel(Work work, List<Stretch> parts)
    {
        if (parts.Count == 0 || parts.MaxBy(part => part.Length) is not { Length: > 0 } widest)
            return;
        double room = plot.Pixels(widest.Length),
            middle = widest.Middle,
            y = top + (Height / 2);
        string label = Plot.Fitted(VisibleText.Of(document.LabelOf(work.Order)), FontSize, LongestLabel);
        string attributes = $"dy=\"4\" fill=\"{(work.IsFinishing ? Palette.Paper : Palette.Ink)}\"";
        double flatFrom = (Plot.WidthOf(label, FontSize) + Padding) / room;
        plot.Text(middle, y, label, attributes, bars.NotBefore(flatFrom));
        if (room >= BarHeight)
        {
            plot.Text(
                middle,
                y,
                Plot.Fitted(label, FontSize, room - Padding),
                attributes,
                bars with
                {
                    Until = flatFrom,
                }
            );
        }
        else
        {
            plot.UprightText(
                middle,
                y,
                Plot.Fitted(label, FontSize, BarHeight - 4),
                attributes,
                (bars with { Until = flatFrom }).NotBefore(FontSize / room)
            );
        }
    }

    private void DrawLateMarks()
    {
        // Over the load, one mark stands for all the late orders near it, and more appear as the zoom makes room.
        int[] zooms = [.. LoadZooms()];
        double[] lastX = Array.ConvertAll(zooms, _ => double.NegativeInfinity);
        lane.ForEach(
            (work, parts) =>
            {
                if (!work.IsFinishing || parts.Count == 0 || document.StepsLate(work.Order) == 0)
                    return;
                double middle = parts.MaxBy(part => part.Length).Middle,
                    x = plot.X(middle);
                int level = 0;
                while (level < zooms.Length && (x - lastX[level]) * zooms[level] < LateMarkRoom)
                    level++;
                lastX.AsSpan(level).Fill(x);
                plot.LateMark(middle, top + Height + 3, level < zooms.Length ? new ZoomRange(zooms[level]) : bars);
            }
        );
    }

    /// <summary>The zooms at which the load is drawn afresh, in finer columns.</summary>
    private IEnumerable<int> LoadZooms()
    {
        for (int zoom = 1; zoom < barsFrom && plot.Keeps(new ZoomRange(zoom)); zoom *= LoadRefinement)
            yield return zoom;
    }
}
