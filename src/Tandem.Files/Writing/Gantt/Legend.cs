namespace Tandem.Files;

/// <summary>The key under the chart. It is laid out as entries are added, so that its height is known before it is drawn.</summary>
internal sealed class Legend(double left, double right, double top)
{
    private const double LineHeight = 20;
    private const double SymbolRoom = 24;

    private readonly List<Action<SvgWriter>> marks = [];
    private double used;
    private int line;

    public double Bottom => top + (line * LineHeight) + 14;

    public void AddSwatch(string caption, string fill) =>
        Add(caption, (svg, x, y) => svg.Rect(x, y, 18, 12, $"fill=\"{fill}\" stroke=\"{Palette.Rule}\""));

    public void AddSymbol(string caption, string id) => Add(caption, (svg, x, y) => svg.Symbol(id, x + 12, y + 1));

    public void AddNote(string caption) => Add(caption, null);

    public void Draw(SvgWriter svg) => marks.ForEach(mark => mark(svg));

    private void Add(string caption, Action<SvgWriter, double, double>? drawSymbol)
    {
        double indent = drawSymbol is null ? 0 : SymbolRoom;
        double width = indent + Plot.WidthOf(caption, 12);
        if (used > 0 && left + used + width > right)
        {
            used = 0;
            line++;
        }

        double x = left + used;
        double y = top + (line * LineHeight);
        marks.Add(svg =>
        {
            drawSymbol?.Invoke(svg, x, y);
            svg.Text(x + indent, y + 10, caption, $"fill=\"{Palette.Muted}\"");
        });
        used += width + 18;
    }
}
