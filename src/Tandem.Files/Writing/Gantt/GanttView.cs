namespace Tandem.Files;

/// <summary>Which part of a plan the chart shows, and how large.</summary>
internal sealed record GanttView
{
    private const double BandPixels = 15;

    /// <summary>The chart's width in pixels. Its height follows from its content.</summary>
    public int Width
    {
        get;
        init => field = Math.Clamp(value, 320, 20_000);
    } = 1200;

    /// <summary>Each lane's height in pixels; unless set, it follows from the number of machines.</summary>
    public double? LaneHeight { get; init; }

    /// <summary>The time at the left edge; 0 unless set.</summary>
    public Rational? From { get; init; }

    /// <summary>The time at the right edge; the plan's end unless set.</summary>
    public Rational? To { get; init; }

    /// <summary>Whether time in which every machine is closed is folded into narrow bands.</summary>
    public bool Folds { get; init; } = true;

    /// <summary>Whether the headline is drawn too, as a chart that stands alone needs.</summary>
    public bool HasHeading { get; init; } = true;

    /// <summary>Above 1, the chart also holds, hidden, the marks that appear as the report's script zooms in this far.</summary>
    public double MaxZoom { get; init; } = 1;

    /// <summary>The view of what lies between two shares of the whole plan's chart, folded as this view is.</summary>
    public GanttView Part(PlanDocument document, double fromShare, double toShare)
    {
        const long Fineness = 100_000_000;
        Rational end = document.Plan.Makespan;
        if (end == 0)
            return this;
        Lane[] lanes = Lane.AllOf(document, 0, end);
        TimeRuler ruler = Folds ? FoldedRuler(document, lanes) : new TimeRuler(lanes[0].Window);
        return this with { From = TimeAt(fromShare), To = TimeAt(toShare) };

        Rational TimeAt(double share) =>
            end
            * new Rational((long)Math.Round(ruler.TimeAt(Math.Clamp(share, 0, 1)) / (double)end * Fineness), Fineness);
    }

    public TimeRuler FoldedRuler(PlanDocument document, Lane[] lanes) =>
        TimeRuler.Folded(document, lanes, BandPixels / Width);
}
