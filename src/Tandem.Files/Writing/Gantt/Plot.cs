using System.Globalization;

namespace Tandem.Files;

/// <summary>The magnifications at which a mark is shown. 1 is the whole window.</summary>
internal readonly record struct ZoomRange(double From, double Until = double.PositiveInfinity)
{
    public ZoomRange NotBefore(double zoom) => this with { From = Math.Max(From, zoom) };
}

/// <summary>
/// The part of the chart in which x is time. Every mark says at which magnifications it belongs, so that the report
/// can zoom by moving marks and needs no renderer of its own. A chart that cannot zoom keeps just the marks for 1.
/// </summary>
internal sealed class Plot(TextWriter svg, TimeRuler ruler, double width, double maxZoom)
{
    private const double ThinnestBar = 1.5;

    public TimeRuler Ruler => ruler;

    public Stretch Window => ruler.Window;

    public double Width => width;

    public bool Zooms => maxZoom > 1;

    /// <summary>About how wide text is, since the reader's font is not known. It errs on the wide side.</summary>
    public static double WidthOf(string text, double fontSize)
    {
        double ems = 0;
        foreach (char letter in text)
        {
            ems += letter switch
            {
                ' ' or '.' or ',' or ':' or 'i' or 'j' or 'l' or 'I' or '\'' => 0.3,
                '-' or 'f' or 'r' or 't' or '(' or ')' => 0.38,
                'm' or 'w' or 'M' or 'W' or '@' or '%' or '…' or >= '\u1100' => 1,
                _ => char.IsUpper(letter) ? 0.7 : 0.57,
            };
        }

        return ems * fontSize;
    }

    /// <summary>The text, cut to fit a width.</summary>
    public static string Fitted(string text, double fontSize, double room)
    {
        int length = Math.Min(text.Length, (int)Math.Max(room / (0.3 * fontSize), 1));
        while (length > 1 && WidthOf(VisibleText.Cut(text, length), fontSize) > room)
            length--;
        return VisibleText.Cut(text, length);
    }

    public static string Number(double pixels) => pixels.ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>The width of a length of time that is not folded.</summary>
    public double Pixels(double length) => length / ruler.ShownLength * width;

    public double Pixels(Stretch time) => X(time.To) - X(time.From);

    public double X(double time) => ruler.ShareAt(time) * width;

    public bool Keeps(ZoomRange zoom) => zoom.From <= maxZoom && zoom.Until > Math.Max(zoom.From, 1);

    public void Rect(Stretch time, double y, double height, string attributes, ZoomRange zoom, string? title = null)
    {
        if (!Keeps(zoom))
            return;
        double x = X(time.From),
            exact = Pixels(time),
            drawn = zoom.From <= 1 ? Math.Max(exact, ThinnestBar) : exact;
        string remembered = Zooms && drawn != exact ? $" data-width=\"{Position(exact)}\"" : "";
        svg.Write(
            $"<rect x=\"{Position(x)}\" y=\"{Number(y)}\" width=\"{Position(drawn)}\" height=\"{Number(height)}\" {attributes}{remembered}{Shown(zoom)}"
        );
        svg.WriteLine(title is null ? "/>" : $"><title>{VisibleText.Markup(title)}</title></rect>");
    }

    public void Rule(double time, double top, double bottom, string colour, ZoomRange zoom)
    {
        string x = Position(X(time));
        if (Keeps(zoom))
        {
            svg.WriteLine(
                $"<line x1=\"{x}\" x2=\"{x}\" y1=\"{Number(top)}\" y2=\"{Number(bottom)}\" stroke=\"{colour}\"{Shown(zoom)}/>"
            );
        }
    }

    public void Text(double time, double y, string text, string attributes, ZoomRange zoom)
    {
        if (Keeps(zoom))
        {
            svg.WriteLine(
                $"<text x=\"{Position(X(time))}\" y=\"{Number(y)}\" {attributes}{Shown(zoom)}>{VisibleText.Markup(text)}</text>"
            );
        }
    }

    /// <summary>Text that reads upward. The turn swaps the axes, so its <c>y</c> is the time.</summary>
    public void UprightText(double time, double y, string text, string attributes, ZoomRange zoom)
    {
        if (!Keeps(zoom))
            return;
        svg.WriteLine(
            $"<text transform=\"rotate(-90)\" x=\"{Number(-y)}\" y=\"{Position(X(time))}\" {attributes}{Shown(zoom)}>{VisibleText.Markup(text)}</text>"
        );
    }

    /// <summary>One of the <see cref="Palette"/>'s symbols.</summary>
    public void Symbol(string id, string className, double time, double y, ZoomRange zoom)
    {
        if (Keeps(zoom))
        {
            svg.WriteLine(
                $"<use class=\"{className}\" href=\"#{id}\" x=\"{Position(X(time))}\" y=\"{Number(y)}\"{Shown(zoom)}/>"
            );
        }
    }

    /// <summary>Equal columns across the whole width that stand on, or hang from, <paramref name="baseline"/>.</summary>
    public void Columns(IReadOnlyList<double> heights, double baseline, string colour, ZoomRange zoom)
    {
        if (!Keeps(zoom) || heights.All(height => height == 0))
            return;
        svg.Write($"<path fill=\"{colour}\"{Shown(zoom)} d=\"M0 {Number(baseline)}");
        for (int i = 0; i < heights.Count; i++)
            svg.Write($"V{Number(Math.Round(baseline - heights[i], 1))}H{Position((i + 1) * width / heights.Count)}");
        svg.WriteLine($"V{Number(baseline)}z\"/>");
    }

    /// <summary>Draws marks in a group that shares attributes.</summary>
    public void Layer(string attributes, Action draw)
    {
        svg.WriteLine($"<g class=\"layer\" {attributes}>");
        draw();
        svg.WriteLine("</g>");
    }

    private string Position(double x) => Zooms ? x.ToString("0.####", CultureInfo.InvariantCulture) : Number(x);

    private string Shown(ZoomRange zoom)
    {
        if (!Zooms || (zoom.From <= 1 && zoom.Until > maxZoom))
            return "";
        string range = Number(Math.Max(zoom.From, 1)) + (zoom.Until > maxZoom ? "" : " " + Number(zoom.Until));
        return $" data-zoom=\"{range}\"{(zoom.From > 1 ? " display=\"none\"" : "")}";
    }
}
