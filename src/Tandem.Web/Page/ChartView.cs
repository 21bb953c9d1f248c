using Tandem.Files;

namespace Tandem.Web;

/// <summary>The stretch of a plan that the page shows, in fractions of the whole, and its width in pixels.</summary>
internal sealed record ChartView(double From, double To, int Width, double? LaneHeight = null, bool Unfolded = false)
{
    public static ChartView Whole { get; } = new(0, 1, new GanttView().Width);

    private GanttView Layout =>
        new()
        {
            Width = Width,
            LaneHeight = LaneHeight,
            Folds = !Unfolded,
            HasHeading = false,
        };

    /// <summary>Gives a time's place across the whole chart, from 0 to 1.</summary>
    public Func<Rational, double> Shares(PlanDocument document)
    {
        if (document.Solution.Plan is not { } plan || plan.Makespan == 0)
            return _ => 0;
        if (Unfolded || document.Clock is null)
            return time => (double)time / (double)plan.Makespan;
        TimeRuler ruler = Layout.FoldedRuler(document, Lane.AllOf(document, 0, plan.Makespan));
        return time => ruler.ShareAt((double)time);
    }

    public Chart Draw(PlanDocument document)
    {
        using var svg = new StringWriter();
        GanttChart.Write(document, Layout.Part(document, From, To), svg);
        return new Chart(svg.ToString(), this);
    }

    internal sealed record Chart(string Svg, ChartView View);
}
