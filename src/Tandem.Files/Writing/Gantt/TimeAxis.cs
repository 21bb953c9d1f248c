namespace Tandem.Files;

/// <summary>The labels above the lanes and the rules through them: numbers, or with a clock dates over times of day.</summary>
internal sealed class TimeAxis
{
    private const double RowHeight = 18,
        Inset = 4;

    // Keeps the hidden ticks of a long report to a few hundred kilobytes.
    private const int MostTicks = 3000;

    private readonly Plot plot;
    private readonly IEnumerable<TickScale> fine;
    private readonly IEnumerable<TickScale>? dates;

    public TimeAxis(PlanDocument document, Plot plot, Rational from, Rational to)
    {
        this.plot = plot;
        if (document.Clock is { } clock && clock.Shows(from) && clock.Shows(to))
        {
            (DateTime first, DateTime last) = (clock.Local(from), clock.Local(to));
            (dates, fine) = (TickScale.Dates(clock, first, last), TickScale.TimesOfDay(clock, first, last));
        }
        else
        {
            fine = TickScale.Numbers(
                plot.Window,
                1.0 / document.Plan.Instance.Orders.StepsPerUnit,
                document.UnitSuffix()
            );
        }

        Height =
            dates is not null && Levels(fine, namesSpans: false).Any(level => plot.Keeps(level.Zoom))
                ? 2 * RowHeight
                : RowHeight;
    }

    public double Height { get; }

    public void Draw(double top, double bottom)
    {
        plot.Layer($"font-size=\"11\" fill=\"{Palette.Muted}\"", () =>
            DrawRow(fine, top + Height - RowHeight, bottom, namesSpans: false)
        );
        if (dates is not null)
        {
            plot.Layer($"font-size=\"12\" font-weight=\"600\" fill=\"{Palette.Ink}\"", () =>
                DrawRow(dates, top, bottom, namesSpans: true)
            );
        }
    }

    // Each scale is used from the zoom at which its labels fit, until those of a finer one do.
    private List<(TickScale Scale, ZoomRange Zoom)> Levels(IEnumerable<TickScale> scales, bool namesSpans)
    {
        List<(TickScale, ZoomRange)> levels = [];
        double until = double.PositiveInfinity;
        foreach (TickScale scale in scales.TakeWhile(scale => plot.Window.Length / scale.Step <= MostTicks).Reverse())
        {
            double from = scale.Pixels / (namesSpans ? WidestSpan(scale) : plot.Pixels(scale.Step));
            levels.Add((scale, new ZoomRange(from, until)));
            until = Math.Min(from, until);
        }

        return levels;
    }

    // A day of which the night is folded has only its shifts' room for its date.
    private double WidestSpan(TickScale scale)
    {
        double even = scale.Step / plot.Window.Length * plot.Width;
        if (plot.Ruler.Folds.Count == 0)
            return even;
        double[] edges = [.. scale.Ticks.Select(tick => Math.Max(plot.X(tick.Time), 0)), plot.Width];
        return edges.Zip(edges.Skip(1), (left, right) => right - left).Append(even).Max();
    }

    // A date that begins in a fold moves to the fold's end, where the last of them is kept. A time of day there is left out.
    private Tick[] Unfolded(IEnumerable<Tick> ticks, bool namesSpans)
    {
        TimeRuler ruler = plot.Ruler;
        if (!namesSpans)
            return [.. ticks.Where(tick => ruler.FirstUnfolded(tick.Time) == tick.Time)];
        return
        [
            .. ticks
                .GroupBy(tick => ruler.FirstUnfolded(tick.Time))
                .Select(sameSpot => sameSpot.Last() with { Time = sameSpot.Key }),
        ];
    }

    private void DrawRow(IEnumerable<TickScale> scales, double top, double bottom, bool namesSpans)
    {
        foreach ((TickScale scale, ZoomRange zoom) in Levels(scales, namesSpans).Where(level => plot.Keeps(level.Zoom)))
        {
            Tick[] ticks = Unfolded(scale.Ticks, namesSpans);
            for (int i = 0; i < ticks.Length; i++)
            {
                // A date names a span, so the one that began before the window is still labelled, at the edge.
                bool inside = ticks[i].Time >= plot.Window.From;
                double time = Math.Max(ticks[i].Time, plot.Window.From),
                    next = i + 1 < ticks.Length ? ticks[i + 1].Time : plot.Window.To;
                if (inside)
                    plot.Rule(time, top + 3, bottom, namesSpans ? Palette.Rule : Palette.FaintRule, zoom);
                if (next <= time || !(inside || namesSpans))
                    continue;
                double needed = Plot.WidthOf(ticks[i].Label, namesSpans ? 12.5 : 11) + Inset;
                plot.Text(
                    time,
                    top + 13,
                    ticks[i].Label,
                    $"dx=\"{Plot.Number(Inset)}\"",
                    zoom.NotBefore(needed / plot.Pixels(new Stretch(time, next)))
                );
            }
        }
    }
}
