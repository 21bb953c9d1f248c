namespace Tandem.Files;

/// <summary>Draws one machine's lane: a bar for each piece of work or, where bars would be too thin to see, its load.</summary>
/// <param name="document">The plan.</param>
/// <param name="plot">Where to draw.</param>
/// <param name="lane">The machine and the window.</param>
/// <param name="top">The lane's upper edge.</param>
/// <param name="height">The lane's height.</param>
/// <param name="barsFrom">The zoom from which there is room for bars.</param>
internal sealed class LaneDrawing(
    PlanDocument document,
    Plot plot,
    Lane lane,
    double top,
    double height,
    double barsFrom
)
{
    private const double FontSize = 11,
        Padding = 6,
        LoadColumn = 3;
    private const double LongestLabel = 220;

    private readonly ZoomRange bars = new(barsFrom);
    private readonly ChangedWork changes = new(document);

    private double BarHeight => height - (2 * Math.Round(height / 14));

    private double Middle => top + (height / 2);

    public void Draw()
    {
        if (barsFrom > 1)
            plot.Layer("shape-rendering=\"crispEdges\"", DrawLoad);
        if (plot.Keeps(bars))
        {
            plot.Layer($"fill=\"{Palette.Closed}\"", () =>
                Array.ForEach(lane.Closed, closed => plot.Rect(closed, top, height, "class=\"closed\"", bars))
            );
            plot.Layer($"stroke=\"{Palette.Paper}\" stroke-width=\"0.75\"", () => lane.ForEach(DrawBars));
            plot.Layer($"font-size=\"{Plot.Number(FontSize)}\" text-anchor=\"middle\" pointer-events=\"none\"", () =>
                lane.ForEach(DrawLabel)
            );
        }
    }

    private void DrawLoad()
    {
        foreach (int zoom in LoadProfile.Zooms(plot, barsFrom))
        {
            var range = new ZoomRange(zoom, Math.Min(LoadProfile.Refinement * zoom, barsFrom));
            var load = new LoadProfile(lane, plot.Ruler, (int)(zoom * plot.Width / LoadColumn));
            plot.Columns(Array.ConvertAll(load.Closed, share => -share * height), top, Palette.ClosedSolid, range);

            // The shares are stacked by drawing the tallest sum first, and each lower one over it.
            double[] finishing = Array.ConvertAll(load.Finishing, share => share * height);
            double[] withRoughing = Stacked(finishing, load.Roughing);
            if (document.Features.HasSetups)
                plot.Columns(Stacked(withRoughing, load.Setup), top + height, Palette.Setup, range);
            plot.Columns(withRoughing, top + height, Palette.RoughingSolid, range);
            plot.Columns(finishing, top + height, Palette.Finishing, range);
        }

        double[] Stacked(double[] heights, double[] shares) =>
            [.. heights.Zip(shares, (below, share) => below + (share * height))];
    }

    private void DrawBars(Work work, List<Stretch> parts)
    {
        bool late = work.IsFinishing && document.StepsLate(work.Order) > 0;
        string fill = work switch
        {
            { IsSetup: true } => Palette.Setup,
            { Task: TaskKind.Roughing } => Palette.Roughing,
            _ when late => Palette.Late,
            _ when work.Order == document.Source.Book.Count => Palette.Quoted,
            _ => Palette.Finishing,
        };
        string classes = "bar" + (work.IsSetup ? " setup" : "") + (late ? " late" : "");
        classes += (work.IsRunning ? " running" : "") + (changes.Of(work) is null ? "" : " changed");
        string task = NameOf(work.Task) + (work.IsSetup ? "-setup" : "");
        string attributes =
            $"class=\"{classes}\" data-order=\"{work.Order}\" data-place=\"{work.Place}\" data-task=\"{task}\" fill=\"{fill}\"";

        // The white outline that parts two tasks would wipe out a short setup.
        if (work.IsSetup)
            attributes += " stroke=\"none\"";

        // The report shows its own, richer details.
        string? title = plot.Zooms ? null : Details(work, late);

        // Work that pauses is joined across the closed time by a thin strip.
        if (parts is not [{ } whole] || whole != work.Time.Within(plot.Window))
        {
            string solid = fill == Palette.Roughing ? Palette.RoughingSolid : fill;
            plot.Rect(work.Time.Within(plot.Window), Middle - 2, 4, $"class=\"pause\" fill=\"{solid}\"", bars);
        }

        // A setup is lower than a task, which tells them apart without colour.
        double barHeight = work.IsSetup ? BarHeight / 2 : BarHeight;
        foreach (Stretch part in parts)
            plot.Rect(part, Middle - (barHeight / 2), barHeight, attributes, bars, title);
    }

    private static string NameOf(TaskKind task) => task == TaskKind.Roughing ? "roughing" : "finishing";

    private string Details(Work work, bool late)
    {
        Plan plan = document.Plan;
        TaskTimes times = plan.Timetable[work.Place][work.Task];
        string start = document.TimeInPlan(plan.Instance.Time(work.IsSetup ? times.SetupStart : times.Start));
        string end = document.TimeInPlan(plan.Instance.Time(work.IsSetup ? times.SetupEnd : times.End));
        string what = NameOf(work.Task) + (work.IsSetup ? " setup" : "");
        string details =
            $"{document.LabelOf(work.Order)}: {what} on {document.NameOf(lane.Machine)}, {start} to {end}.";
        if (work.IsRunning)
            details += " Already running.";
        if (changes.Of(work) is { } change)
            details += $" Changed: {document.Describe(change)}.";
        if (work.IsSetup && plan.Book.FamilyOf(work.Order) is { } family)
            details += $" Family {family}.";
        if (!work.IsSetup && work.Place != work.Order)
            details += $" Moved {document.Move(work.Order)}.";
        return late ? $"{details} {document.Lateness(work.Order)} late. {document.WaitOf(work.Order)}" : details;
    }

    // The label lies flat if it fits, stands upright in a narrower bar, and is left out of one narrower still.
    // A setup shows its family, and only flat.
    private void DrawLabel(Work work, List<Stretch> parts)
    {
        string? text = work.IsSetup ? document.Plan.Book.FamilyOf(work.Order) : document.LabelOf(work.Order);
        if (text is null || parts.Count == 0 || parts.MaxBy(part => part.Length) is not { Length: > 0 } widest)
            return;
        double room = plot.Pixels(widest.Length),
            middle = widest.Middle,
            y = Middle;
        string label = Plot.Fitted(VisibleText.Of(text), FontSize, LongestLabel);
        string attributes = $"dy=\"4\" fill=\"{(work.IsFinishing ? Palette.Paper : Palette.Ink)}\"";
        double flatFrom = (Plot.WidthOf(label, FontSize) + Padding) / room;
        plot.Text(middle, y, label, attributes, bars.NotBefore(flatFrom));
        if (work.IsSetup)
            return;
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
}
