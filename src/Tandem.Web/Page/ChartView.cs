using Tandem.Files;

namespace Tandem.Web;

/// <summary>The stretch of a plan that the page shows, in fractions of the whole, and its width in pixels.</summary>
internal sealed record ChartView(double From, double To, int Width)
{
    public Chart Draw(PlanDocument document)
    {
        using var svg = new StringWriter();
        GanttChart.Write(document, new GanttView { Width = Width, HasHeading = false }.Part(document, From, To), svg);
        return new Chart(svg.ToString(), this);
    }

    internal sealed record Chart(string Svg, ChartView View);
}
