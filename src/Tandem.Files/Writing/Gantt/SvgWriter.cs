using System.Text;

namespace Tandem.Files;

/// <summary>The SVG elements that the charts share, placed in pixels. Text is escaped; attributes are taken as they are.</summary>
internal sealed class SvgWriter(TextWriter target)
{
    public static StreamWriter TextOn(Stream stream) =>
        new(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };

    /// <summary>Opens the root element, and lays the paper.</summary>
    public void Begin(string className, double width, double height, string description, string attributes)
    {
        string size = $"width=\"{N(width)}\" height=\"{N(height)}\" viewBox=\"0 0 {N(width)} {N(height)}\"";
        string font = $"font-family=\"{Palette.Fonts}\" font-size=\"12\" fill=\"{Palette.Ink}\"";
        string label = $"aria-label=\"{VisibleText.Markup(description)}\"";
        Line($"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"{className}\" {size} {label} {font} {attributes}>");
        Line($"<rect width=\"100%\" height=\"100%\" fill=\"{Palette.Paper}\"/>");
    }

    public void Heading(double margin, double room, string headline, string subtitle)
    {
        Text(margin, margin + 16, Plot.Fitted(headline, 19, room), "font-size=\"18\" font-weight=\"600\"");
        Text(margin, margin + 36, Plot.Fitted(subtitle, 12, room), $"fill=\"{Palette.Muted}\"");
    }

    public void Text(double x, double y, string text, string attributes) =>
        Line($"<text x=\"{N(x)}\" y=\"{N(y)}\" {attributes}>{VisibleText.Markup(text)}</text>");

    public void Rect(double x, double y, double width, double height, string attributes) =>
        Line($"<rect x=\"{N(x)}\" y=\"{N(y)}\" width=\"{N(width)}\" height=\"{N(height)}\" {attributes}/>");

    /// <summary>One of the <see cref="Palette"/>'s symbols.</summary>
    public void Symbol(string id, double x, double y) => Line($"<use href=\"#{id}\" x=\"{N(x)}\" y=\"{N(y)}\"/>");

    public void Line(string markup) => target.WriteLine(markup);

    private static string N(double pixels) => Plot.Number(pixels);
}
