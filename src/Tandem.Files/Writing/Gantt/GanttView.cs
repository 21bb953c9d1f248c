namespace Tandem.Files;

/// <summary>Which part of a plan the chart shows, and how large.</summary>
internal sealed record GanttView
{
    /// <summary>The chart's width in pixels. Its height follows from its content.</summary>
    public int Width
    {
        get;
        init => field = Math.Clamp(value, 320, 20_000);
    } = 1200;

    /// <summary>The time at the left edge; 0 unless set.</summary>
    public Rational? From { get; init; }

    /// <summary>The time at the right edge; the plan's end unless set.</summary>
    public Rational? To { get; init; }

    /// <summary>Whether the headline is drawn too, as a chart that stands alone needs.</summary>
    public bool HasHeading { get; init; } = true;

    /// <summary>Above 1, the chart also holds, hidden, the marks that appear as the report's script zooms in this far.</summary>
    public double MaxZoom { get; init; } = 1;
}
