namespace Tandem.Files;

/// <summary>Draws the symbols on one lane's bars: running, changed, moved and late. It takes what <see cref="LaneDrawing"/> does.</summary>
internal sealed class LaneMarks(PlanDocument document, Plot plot, Lane lane, double top, double height, double barsFrom)
{
    private const double LateMarkRoom = 12;
    private const string Inert = "pointer-events=\"none\"";

    private readonly ZoomRange bars = new(barsFrom);
    private readonly ChangedWork changes = new(document);

    public void Draw()
    {
        PlanFeatures features = document.Features;
        if (features.HasDue && document.Finishes(lane.Machine))
            plot.Layer(Inert, DrawLateMarks);
        bool mayHaveMarks = features.AllowsOvertaking || features.HasWorkUnderWay || document.Changes.Count > 0;
        if (mayHaveMarks && plot.Keeps(bars))
            plot.Layer(Inert, () => lane.ForEach(DrawMarks));
    }

    // A bar's marks share its upper edge evenly.
    private void DrawMarks(Work work, List<Stretch> parts)
    {
        if (parts.Count == 0)
            return;
        Stretch widest = parts.MaxBy(part => part.Length);
        List<(string Symbol, string Class)> marks = [];
        if (work.IsRunning)
            marks.Add((Palette.RunningMark, "running-mark"));
        if (work.IsFinishing && work.Place != work.Order)
            marks.Add((work.Place < work.Order ? Palette.EarlierMark : Palette.LaterMark, "move-mark"));
        if (changes.Of(work) is not null)
            marks.Add((Palette.ChangeMark, "change-mark"));
        for (int i = 0; i < marks.Count; i++)
        {
            double time = widest.From + (widest.Length * (i + 0.5) / marks.Count);
            plot.Symbol(marks[i].Symbol, marks[i].Class, time, top - 2, bars);
        }
    }

    private void DrawLateMarks()
    {
        // Over the load, one mark stands for all the late orders near it, and more appear as the zoom makes room.
        int[] zooms = [.. LoadProfile.Zooms(plot, barsFrom)];
        double[] lastX = Array.ConvertAll(zooms, _ => double.NegativeInfinity);
        lane.ForEach(
            (work, parts) =>
            {
                if (!work.IsFinishing || parts.Count == 0 || document.StepsLate(work.Order) == 0)
                    return;
                double middle = parts.MaxBy(part => part.Length).Middle,
                    x = plot.X(middle);
                int level = 0;
                while (level < zooms.Length && (x - lastX[level]) * zooms[level] < LateMarkRoom)
                    level++;
                lastX.AsSpan(level).Fill(x);
                plot.Symbol(
                    Palette.LateMark,
                    "late-mark",
                    middle,
                    top + height + 3,
                    level < zooms.Length ? new ZoomRange(zooms[level]) : bars
                );
            }
        );
    }
}
