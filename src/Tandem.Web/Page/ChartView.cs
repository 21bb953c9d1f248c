using Tandem.Files;

namespace Tandem.Web;

/// <summary>The stretch of a plan that the page shows, in fractions of the whole, and its width in pixels.</summary>
internal sealed record ChartView(double From, double To, int Width)
{
    private const long Fineness = 100_000_000;

    public Chart Draw(PlanDocument document)
    {
        using var svg = new StringWriter();
        GanttChart.Write(
            document,
            new GanttView
            {
                Width = Width,
                From = TimeAt(From),
                To = TimeAt(To),
                HasHeading = false,
            },
            svg
        );
        return new Chart(svg.ToString(), this);

        Rational TimeAt(double fraction) =>
            document.Plan.Makespan * new Rational((long)(Math.Clamp(fraction, 0, 1) * Fineness), Fineness);
    }

    internal sealed record Chart(string Svg, ChartView View);
}
