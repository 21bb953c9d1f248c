namespace Tandem.Files;

/// <summary>Draws each folded stretch as a band across all the lanes, which says how long it is.</summary>
internal static class FoldDrawing
{
    private const double FontSize = 10;

    public static void Draw(PlanDocument document, Plot plot, double top, double bottom)
    {
        if (plot.Ruler.Folds.Count == 0)
            return;
        plot.Layer(
            $"fill=\"{Palette.Fold}\" stroke=\"{Palette.Muted}\" stroke-width=\"0.75\" stroke-dasharray=\"3 2\"",
            () =>
            {
                foreach (Stretch fold in plot.Ruler.Folds)
                    plot.Rect(fold, top, bottom - top, "class=\"fold\"", WideEnough(fold, 3), Details(document, fold));
            }
        );
        plot.Layer(
            $"font-size=\"{Plot.Number(FontSize)}\" text-anchor=\"middle\" fill=\"{Palette.Ink}\" pointer-events=\"none\"",
            () =>
            {
                foreach (Stretch fold in plot.Ruler.Folds)
                {
                    string label = $"{document.Elapsed(ToSecond(document, fold.Length))} closed";
                    plot.UprightText(fold.Middle, (top + bottom) / 2, label, "dy=\"3.5\"", WideEnough(fold, FontSize));
                }
            }
        );

        ZoomRange WideEnough(Stretch fold, double pixels) => new(pixels / plot.Pixels(fold));
    }

    private static string Details(PlanDocument document, Stretch fold) =>
        $"Every machine is closed from {document.TimeInPlan(ToSecond(document, fold.From))} to {document.TimeInPlan(ToSecond(document, fold.To))}.";

    private static Rational ToSecond(PlanDocument document, double time)
    {
        long secondsPerUnit = document.Clock!.Unit.Seconds();
        return new Rational((long)Math.Round(time * secondsPerUnit), secondsPerUnit);
    }
}
