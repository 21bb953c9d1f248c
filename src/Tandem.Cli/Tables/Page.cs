using System.Text;
using Spectre.Console;
using Tandem.Files;

namespace Tandem.Cli;

/// <summary>
/// Text for people, on standard output. All of it passes through <see cref="VisibleText"/>, so no label can steer the
/// terminal. Rows are streamed, since a redirected plan may have millions.
/// </summary>
internal sealed class Page(Terminal terminal) : IDisposable
{
    private const int PaperWidth = 100,
        Gutter = 2;

    private readonly StreamWriter text = terminal.OpenText();

    public int Width => Math.Clamp(terminal.ScreenWidth ?? PaperWidth, 40, PaperWidth);

    /// <summary>Set when the page only sums up a plan that went to a file.</summary>
    public bool IsSummary { get; set; }

    /// <summary>Whether long lists are cut short. A whole plan that goes to a file or a pipe never is.</summary>
    public bool Abridges => terminal.ScreenWidth is not null || IsSummary;

    /// <summary>The screen cells that text takes; a Chinese character takes two.</summary>
    public static int CellsOf(string text) => Ascii.IsValid(text) ? text.Length : WideCellsOf(text);

    public void Line(string line = "") => text.WriteLine(VisibleText.Of(line));

    public void Heading(string line) =>
        text.WriteLine(terminal.HasColour ? $"\e[1m{VisibleText.Of(line)}\e[0m" : VisibleText.Of(line));

    /// <summary>Wraps a sentence at spaces. Lines after the first are indented like it, and by <paramref name="hanging"/> more.</summary>
    public void Paragraph(string sentence, int indent = 0, int hanging = 0)
    {
        int used = 0;
        foreach (string word in VisibleText.Of(sentence).Split(' '))
        {
            bool wraps = used > 0 && used + 1 + CellsOf(word) > Width;
            int spaces =
                wraps ? indent + hanging
                : used == 0 ? indent
                : 1;
            if (wraps)
                text.WriteLine();
            Pad(spaces);
            text.Write(word);
            used = (wraps ? 0 : used) + spaces + CellsOf(word);
        }

        text.WriteLine();
    }

    /// <summary>Aligns rows in columns, reading them twice. A row of one cell spans the table.</summary>
    public void Table(IEnumerable<string[]> rows, Func<int, bool> alignsRight)
    {
        bool isHeader = true;
        int[] widths = new int[rows.First().Length];
        foreach (string[] row in rows)
        {
            for (int i = 0; i < row.Length && row.Length > 1; i++)
                widths[i] = Math.Max(widths[i], CellsOf(VisibleText.Of(row[i])));
        }

        foreach (string[] row in rows)
        {
            if (isHeader && terminal.HasColour)
                text.Write("\e[1m");

            // Spaces are owed until there is text to follow them, so that no line ends in any.
            for (int i = 0, owed = 0; i < row.Length; i++)
            {
                string cell = VisibleText.Of(row[i]);
                int slack = row.Length > 1 ? widths[i] - CellsOf(cell) : 0;
                if (alignsRight(i))
                    (owed, slack) = (owed + slack, 0);
                if (cell.Length > 0)
                    Pad(owed);
                text.Write(cell);
                owed = (cell.Length > 0 ? 0 : owed) + slack + Gutter;
            }

            text.WriteLine(isHeader && terminal.HasColour ? "\e[0m" : "");
            isHeader = false;
        }
    }

    /// <summary>Prints each item; on a screen, only the first few of a long list.</summary>
    public void List<T>(IReadOnlyList<T> items, string noun, Action<T> print)
    {
        const int MostOnScreen = 10;
        int shown = Abridges && items.Count > MostOnScreen + 2 ? MostOnScreen : items.Count;
        foreach (T item in items.Take(shown))
            print(item);
        if (shown < items.Count)
        {
            Line(
                $"  … and {NumberText.Count(items.Count - shown, $"more {noun}")}{(IsSummary ? "" : "; redirect the output to see all")}."
            );
        }
    }

    public void Dispose() => text.Dispose();

    // Apart from CellsOf, so that plain text never loads Spectre.
    private static int WideCellsOf(string text) => text.GetCellWidth();

    private void Pad(int spaces)
    {
        for (int i = 0; i < spaces; i++)
            text.Write(' ');
    }
}
