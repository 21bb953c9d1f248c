using Tandem.Files;

namespace Tandem.Cli;

/// <summary>Each machine as a line of blocks.</summary>
internal static class TextTimeline
{
    private const int MostColumns = 72;

    // For roughing, finishing, a setup, idle time and closed time.
    private const string Marks = "▒█s·x";
    private const char FoldMark = '|';

    public static void Print(PlanDocument document, Page page)
    {
        Rational end = document.Plan.Makespan;
        Lane[] lanes = Lane.AllOf(document, 0, end > 0 ? end : 1);
        int indent = lanes.Max(lane => lane.Machine.ToString().Length) + 2;
        int columns = Math.Min(page.Width - indent, MostColumns);
        TimeRuler ruler = TimeRuler.Folded(document, lanes, bandShare: 1.0 / columns);

        // Folds that are narrower than a column are left to show as closed time.
        int[] folds = ruler.HasFullBands
            ? [.. ruler.Folds.Select(fold => (int)(ruler.ShareAt(fold.Middle) * columns))]
            : [];
        bool showsClosed = false;
        foreach ((Lane lane, LoadProfile load) in lanes.Zip(LoadsOf(document.Plan, lanes, ruler, columns)))
        {
            char[] blocks = Blocks(load, crowded: document.Plan.Count > columns);
            foreach (int column in folds)
                blocks[column] = FoldMark;
            showsClosed |= blocks.Contains(Marks[^1]);
            page.Line(lane.Machine.ToString().PadRight(indent) + new string(blocks));
        }

        string margin = new(' ', indent);
        string first = document.Clock is null ? "0" : document.ShortTime(0);
        string last = document.Clock is null ? document.Duration(end) : document.ShortTime(end);
        string setup = document.Features.HasSetups ? "  s setup" : "";
        string closed = showsClosed ? "  x closed" : "";
        if (folds.Length > 0)
            closed += $"  {FoldMark} all closed";
        else if (ruler.Folds.Count > 0)
            closed += "  (time with all closed is folded)";
        page.Line($"{margin}{first} {last.PadLeft(Math.Max(columns - first.Length - 1, 0))}");
        page.Line($"{margin}▒ roughing  █ finishing{setup}  · idle{closed}");
    }

    private static LoadProfile[] LoadsOf(Plan plan, Lane[] lanes, TimeRuler ruler, int columns)
    {
        var loads = new LoadProfile[lanes.Length];
        TwoThreads.Run(plan.Count, () => FillEveryOther(first: 0), () => FillEveryOther(first: 1));
        return loads;

        void FillEveryOther(int first)
        {
            for (int i = first; i < lanes.Length; i += 2)
                loads[i] = new LoadProfile(lanes[i], ruler, columns);
        }
    }

    // Each column shows the state that takes most of it. When a column holds many orders, what the others are owed is
    // carried forward to keep the shares true: a machine that idles a third of the time gets a dot in every third column.
    private static char[] Blocks(LoadProfile load, bool crowded)
    {
        char[] blocks = new char[load.Closed.Length];
        double[] owed = new double[Marks.Length];
        for (int column = 0; column < blocks.Length; column++)
        {
            double idle = 1 - load.Roughing[column] - load.Finishing[column] - load.Setup[column] - load.Closed[column];
            double[] shares =
            [
                load.Roughing[column],
                load.Finishing[column],
                load.Setup[column],
                idle,
                load.Closed[column],
            ];
            int chosen = -1;
            for (int state = 0; state < shares.Length; state++)
            {
                owed[state] = (crowded ? owed[state] : 0) + shares[state];
                if (shares[state] > 1e-6 && (chosen < 0 || owed[state] > owed[chosen]))
                    chosen = state;
            }

            owed[chosen] -= 1;
            blocks[column] = Marks[chosen];
        }

        return blocks;
    }
}
