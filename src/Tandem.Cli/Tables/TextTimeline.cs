using Tandem.Files;

namespace Tandem.Cli;

/// <summary>The two machines as two lines of blocks.</summary>
internal static class TextTimeline
{
    private const int MostColumns = 72;
    private const string Marks = "▒█·x";

    public static void Print(PlanDocument document, Page page)
    {
        Rational end = document.Plan.Makespan;
        int columns = Math.Min(page.Width - 4, MostColumns);
        Lane[] lanes =
        [
            new(document, Machine.M1, 0, end > 0 ? end : 1),
            new(document, Machine.M2, 0, end > 0 ? end : 1),
        ];
        foreach (Lane lane in lanes)
        {
            page.Line(
                $"{lane.Machine}  {Blocks(new LoadProfile(lane, columns), crowded: document.Plan.Count > columns)}"
            );
        }

        string first = document.Clock is null ? "0" : document.ShortTime(0),
            last = document.Clock is null ? document.Duration(end) : document.ShortTime(end);
        page.Line($"    {first} {last.PadLeft(Math.Max(columns - first.Length - 1, 0))}");
        page.Line(
            $"    ▒ roughing  █ finishing  · idle{(Array.Exists(lanes, lane => lane.Closed.Length > 0) ? "  x closed" : "")}"
        );
    }

    // Each column shows the state that takes most of it. When a column holds many orders, what the others are owed is
    // carried forward to keep the shares true: a machine that idles a third of the time gets a dot in every third column.
    private static string Blocks(LoadProfile load, bool crowded)
    {
        char[] blocks = new char[load.Closed.Length];
        double[] owed = new double[Marks.Length];
        for (int column = 0; column < blocks.Length; column++)
        {
            double[] shares =
            [
                load.Roughing[column],
                load.Finishing[column],
                1 - load.Roughing[column] - load.Finishing[column] - load.Closed[column],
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

        return new string(blocks);
    }
}
