namespace Tandem.Files;

/// <summary>
/// The price of fairness as a row for each limit on overtaking: a bar for its value, and beside it who pays. Like the
/// Gantt chart it has no style or script.
/// </summary>
internal sealed class FairnessChart
{
    private const double Margin = 16;
    private const double HeadingHeight = 52;
    private const double RowHeight = 30;
    private const double BarHeight = 18;
    private const double LimitWidth = 64;
    private const double CountWidth = 58;
    private const double FontSize = 12;
    private const int NarrowestWithCounts = 480;

    private readonly FairnessDocument fairness;
    private readonly FairnessView view;
    private readonly SvgWriter svg;
    private readonly List<(string Header, Func<FairnessLevel, int?> CountOf)> counts = [];

    // The values that the bars' room spans. It includes 0, and a maximum lateness may lie below that.
    private readonly double lowest;
    private readonly double highest;
    private readonly double barsWidth;

    private FairnessChart(FairnessDocument fairness, FairnessView view, TextWriter target)
    {
        this.fairness = fairness;
        this.view = view;
        svg = new SvgWriter(target);
        if (HasRoom && fairness.HasDue)
            counts.Add(("Late", level => level.LateOrders));
        if (HasRoom)
            counts.Add(("Delayed", level => level.DelayedOrders));

        double[] values = [0, .. fairness.Levels.Select(level => (double)(level.Solution.Value ?? 0))];
        lowest = values.Min();
        highest = values.Max();
        double captionWidth = fairness.Levels.Max(level => Plot.WidthOf(CaptionOf(level), FontSize)) + 8;
        barsWidth = Math.Max(CountsLeft - Margin - LimitWidth - captionWidth, 24);
    }

    private bool HasRoom => view.Width >= NarrowestWithCounts;

    private double CountsLeft => view.Width - Margin - (counts.Count * CountWidth);

    public static void Write(FairnessDocument fairness, FairnessView view, Stream stream)
    {
        using StreamWriter target = SvgWriter.TextOn(stream);
        Write(fairness, view, target);
    }

    public static void Write(FairnessDocument fairness, FairnessView view, TextWriter target) =>
        new FairnessChart(fairness, view, target).Draw();

    private void Draw()
    {
        double top = view.HasHeading ? Margin + HeadingHeight : 0;
        double rowsTop = top + 22;
        double height = rowsTop + (fairness.Levels.Count * RowHeight) + (view.HasHeading ? Margin : 2);
        svg.Begin("fairness", view.Width, height, $"The price of fairness. {fairness.Headline()}", "role=\"group\"");
        if (view.HasHeading)
            svg.Heading(Margin, view.Width - (2 * Margin), fairness.Headline(), fairness.Widest.Subtitle());

        string muted = $"fill=\"{Palette.Muted}\"";
        svg.Text(Margin, top + 14, "Overtake", muted);
        svg.Text(Margin + LimitWidth, top + 14, fairness.Widest.Solution.Objective.Title(), muted);
        for (int column = 0; column < counts.Count; column++)
            svg.Text(RightOfCount(column), top + 14, counts[column].Header, $"text-anchor=\"end\" {muted}");
        for (int row = 0; row < fairness.Levels.Count; row++)
            DrawRow(fairness.Levels[row], rowsTop + (row * RowHeight));
        svg.Line("</svg>");
    }

    private void DrawRow(FairnessLevel level, double top)
    {
        bool isChosen = level.Overtake == view.Chosen;
        string limit = Spelling.OfOvertake(level.Overtake);
        string description = VisibleText.Markup(fairness.Describe(level));
        double baseline = top + (RowHeight / 2) + 4;
        svg.Line(
            $"<g class=\"limit{(isChosen ? " chosen" : "")}\" data-overtake=\"{limit}\" aria-label=\"{description}\">"
        );
        svg.Line($"<title>{description}</title>");

        // The backdrop makes the whole row something to point at.
        string backdrop = isChosen ? Palette.FaintRule : Palette.Paper;
        svg.Rect(
            Margin / 2,
            top + 1,
            view.Width - Margin,
            RowHeight - 2,
            $"class=\"backdrop\" rx=\"4\" fill=\"{backdrop}\""
        );
        svg.Text(Margin, baseline, limit, "font-size=\"14\" font-weight=\"600\"");

        double value = (double)(level.Solution.Value ?? 0);
        double from = X(Math.Min(value, 0));
        double to = X(Math.Max(value, 0));
        if (level.Solution.Value is not null)
        {
            double barTop = top + ((RowHeight - BarHeight) / 2);
            string fill = level.Overtake == 0 ? Palette.Muted : Palette.Finishing;
            svg.Rect(from, barTop, Math.Max(to - from, 1.5), BarHeight, $"class=\"value\" fill=\"{fill}\"");
        }

        svg.Text(to + 6, baseline, Plot.Fitted(CaptionOf(level), FontSize, CountsLeft - to - 6), "class=\"caption\"");
        for (int column = 0; column < counts.Count; column++)
        {
            string count = NumberText.Whole(counts[column].CountOf(level));
            svg.Text(RightOfCount(column), baseline, count, "text-anchor=\"end\"");
        }

        svg.Line("</g>");
    }

    private string CaptionOf(FairnessLevel level)
    {
        string caption = fairness.ValueOf(level);
        if (HasRoom && level.Saving is { } saving && saving > 0)
        {
            Rational strict = fairness.Levels[0].Solution.Value!.Value;
            caption +=
                $", saves {(saving <= strict ? NumberText.Share(saving, strict) : fairness.Widest.Amount(saving))}";
        }

        return level.Solution.Status == SolveStatus.Feasible
            ? $"{caption} ({FairnessDocument.ProofOf(level)})"
            : caption;
    }

    private double X(double value) =>
        Margin + LimitWidth + (highest > lowest ? (value - lowest) / (highest - lowest) * barsWidth : 0);

    private double RightOfCount(int column) => CountsLeft + ((column + 1) * CountWidth);
}
