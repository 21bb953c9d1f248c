using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Tandem.Research;

/// <summary>Draws a figure as one SVG element, which serves both as a file and inside the page.</summary>
internal static class FigureSvg
{
    private const int PanelWidth = 520,
        PanelHeight = 380,
        CaptionHeight = 34;
    private const string Font = "Arial",
        Fonts = "Arial, Helvetica, sans-serif";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    // Colours that stay apart for colour-blind readers, and a marker each for print.
    private static readonly (string Colour, MarkerType Marker)[] Styles =
    [
        ("#0072B2", MarkerType.Circle),
        ("#D55E00", MarkerType.Square),
        ("#CC79A7", MarkerType.Diamond),
        ("#009E73", MarkerType.Triangle),
        ("#000000", MarkerType.Star),
        ("#E69F00", MarkerType.Cross),
        ("#777777", MarkerType.Plus),
    ];

    public static string Of(Figure figure)
    {
        const int Width = 2 * PanelWidth,
            Height = CaptionHeight + PanelHeight;
        return new XElement(
            Svg + "svg",
            Attributes(
                ("width", Width),
                ("height", Height),
                ("viewBox", ReportText.Of($"0 0 {Width} {Height}")),
                ("role", "img"),
                ("font-family", Fonts)
            ),
            new XElement(Svg + "title", figure.Caption),
            new XElement(Svg + "rect", Attributes(("width", Width), ("height", Height), ("fill", "white"))),
            new XElement(
                Svg + "text",
                Attributes(("x", 12), ("y", 22), ("font-size", 16), ("font-weight", "bold")),
                figure.Caption
            ),
            Draw(figure.Left, 0, $"{figure.Name}-left-"),
            Draw(figure.Right, PanelWidth, $"{figure.Name}-right-")
        ).ToString(SaveOptions.DisableFormatting);
    }

    private static IEnumerable<XAttribute> Attributes(params (string Name, object Value)[] pairs) =>
        pairs.Select(pair => new XAttribute(pair.Name, pair.Value));

    private static XElement Draw(Panel panel, int left, string idPrefix)
    {
        PlotModel model = Model(panel);
        string svg = SvgExporter.ExportToString(model, PanelWidth, PanelHeight, isDocument: false, new BrowserText());

        // OxyPlot paints its exceptions into the picture.
        if (model.GetLastPlotException() is { } failure)
            throw new InvalidOperationException($"Tandem has a fault: it could not draw {panel.Title}.", failure);

        // It also gives every chart's clipping paths the same ids, which would clash in one document.
        svg = svg.Replace("id=\"", $"id=\"{idPrefix}", StringComparison.Ordinal)
            .Replace("url(#", $"url(#{idPrefix}", StringComparison.Ordinal);
        svg = svg.Replace($" font-family=\"{Font}\"", "", StringComparison.Ordinal);
        return new XElement(
            Svg + "g",
            new XAttribute("transform", ReportText.Of($"translate({left} {CaptionHeight})")),
            XElement.Parse(svg).Elements()
        );
    }

    private static PlotModel Model(Panel panel)
    {
        Curve[] curves = [.. panel.Curves.Where(curve => curve.Points.Length > 0)];
        var model = new PlotModel
        {
            Title = curves.Length == 0 ? $"{panel.Title}: not measured" : panel.Title,
            TitleFontSize = 14,
            TitleFontWeight = FontWeights.Normal,
            DefaultFont = Font,
            Culture = CultureInfo.InvariantCulture,
            PlotAreaBorderColor = OxyColors.Gray,
            Padding = new OxyThickness(12, 8, 16, 4),
        };
        if (curves.Length == 0)
            return model;

        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendItemSpacing = 20,
                LegendLineSpacing = 4,
                LegendMargin = 4,
            }
        );
        model.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Title = panel.XTitle,
                AxisTitleDistance = 8,
                MinimumPadding = 0.03,
                MaximumPadding = 0.03,
                MinorTickSize = 0,
            }
        );
        model.Axes.Add(VerticalAxis(panel, [.. curves.SelectMany(curve => curve.Points).Select(point => point.Y)]));
        foreach (Curve curve in curves)
        {
            OxyColor colour = OxyColor.Parse(Styles[curve.Style].Colour);
            var line = new LineSeries
            {
                Title = curve.Title,
                Color = colour,
                MarkerType = Styles[curve.Style].Marker,
                MarkerFill = colour,
                MarkerStroke = colour,
                MarkerSize = 3.5,
            };
            line.Points.AddRange(curve.Points.Select(point => new DataPoint(point.X, point.Y)));
            model.Series.Add(line);
        }

        return model;
    }

    private static Axis VerticalAxis(Panel panel, double[] values)
    {
        // Each axis reaches a little past its data, so that no marker is cut and a line along 0 can be seen.
        double top = values.Max() > 0 ? values.Max() : 1;
        Axis axis = panel.IsLogarithmic
            ? new LogarithmicAxis
            {
                Minimum = values.Min() / 1.6,
                Maximum = top * 1.6,
                LabelFormatter = ReportText.Duration,
            }
            : new LinearAxis { Minimum = -0.03 * top, Maximum = 1.05 * top };
        (axis.Position, axis.Title, axis.MinorTickSize) = (
            AxisPosition.Left,
            panel.IsLogarithmic ? "Mean time (logarithmic)" : panel.YTitle,
            0
        );
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.IntervalLength, axis.AxisTitleDistance) = (
            LineStyle.Solid,
            OxyColors.Gainsboro,
            30,
            10
        );
        return axis;
    }

    // OxyPlot's own measure is about a quarter short of what browsers draw, which cuts off the legends.
    private sealed class BrowserText() : PdfRenderContext(PanelWidth, PanelHeight, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(text, fontFamily, fontSize * 1.4, fontWeight);
    }
}
