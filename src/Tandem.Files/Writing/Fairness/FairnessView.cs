namespace Tandem.Files;

/// <summary>How the chart of the limits on overtaking is shown.</summary>
internal sealed record FairnessView
{
    /// <summary>The chart's width in pixels. Its height follows from its content.</summary>
    public int Width
    {
        get;
        init => field = Math.Clamp(value, 320, 2000);
    } = 720;

    /// <summary>Whether the headline is drawn too, as a chart that stands alone needs.</summary>
    public bool HasHeading { get; init; } = true;

    /// <summary>The limit that is in force, which is highlighted.</summary>
    public int? Chosen { get; init; }
}
