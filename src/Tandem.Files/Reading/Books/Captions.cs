using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>
/// Tells ruled lines, section headings and signatures from orders. None of them has a duration, but neither has an order
/// that is yet to be estimated, and that must stay an error. So a row that is labelled like the orders is never one.
/// </summary>
internal sealed partial class Captions(Table table, int[] rows)
{
    private readonly CellTable cells = table.Cells;
    private readonly int[] work = [.. table.Header.Work.Select(field => field.Index)];

    public static int[] Without(Table table, int[] rows, Findings findings)
    {
        if (table.Format == TableFormat.Json || table.Header.Work.Count == 0)
            return rows;
        List<int> found = new Captions(table, rows).Find();
        if (found.Count == 0)
            return rows;
        string first = Array.Find(table.Cells.Texts(found[0], table.Cells.Width), text => text != "")!;
        findings.Note(
            $"Skipped headings, lines or signatures, such as {Findings.Quote(first)}, in {Findings.Rows(found.ConvertAll(table.Cells.NumberOf))}."
        );
        return [.. rows.Except(found)];
    }

    private static string Letters(string text) => string.Concat(text.TakeWhile(char.IsLetter));

    // "A6" and "A6 rush" are like "A5", and "Hall 1" is not.
    private static bool IsLike(string text, string label)
    {
        if (label == "" || text.EndsWith(':') || text.EndsWith('：'))
            return false;
        if (label.Any(char.IsAsciiDigit))
        {
            return text.Any(char.IsAsciiDigit)
                && (Letters(text) == Letters(label) || text.Split(' ').Length <= label.Split(' ').Length);
        }
        return !text.Any(char.IsAsciiDigit);
    }

    [GeneratedRegex(@"^[-=_*~+#.:|─━═—– ]+\z")]
    private static partial Regex Line();

    [GeneratedRegex(
        @"___|^(?:(?:prepared|approved|checked|reviewed|printed|signed|created) (?:by|on)|signature|page [0-9]|erstellt|geprüft|freigegeben von|unterschrift|seite [0-9]|établi par|approuvé par|visa\b|elaborado por|aprobado por|firma:|制表|编制|审核|批准|审批|签字|签名|製表|審核|作成者|承認)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Signature();

    private List<int> Find()
    {
        List<int> found = [];
        int nextOrder = 0;
        for (int i = NextWithoutWork(0); i < rows.Length; i = NextWithoutWork(i + 1))
        {
            nextOrder = Math.Max(nextOrder, i + 1);
            while (nextOrder < rows.Length && !HasWork(rows[nextOrder]))
                nextOrder++;
            if (IsCaption(rows[i], nextOrder < rows.Length ? rows[nextOrder] : null))
                found.Add(rows[i]);
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NextWithoutWork(int from)
    {
        while (from < rows.Length && HasWork(rows[from]))
            from++;
        return from;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasWork(int row)
    {
        bool isFilled = false;
        foreach (int column in work)
        {
            ReadOnlySpan<byte> cell = cells[row, column];
            if (cell is [< (byte)'0' or > (byte)'9', ..] and not [(byte)'P', (byte)'T', ..])
                return false;
            isFilled |= !cell.IsEmpty;
        }

        return isFilled;
    }

    private bool IsCaption(int row, int? orderBelow)
    {
        string[] texts = cells.Texts(row, cells.WidthOf(row));
        string[] filled = Array.FindAll(texts, text => text != "");
        if (
            filled.Length == 0
            || Array.Exists(work, column => ColumnFit.IsDuration(WrittenNumber.Plain(cells.Text(row, column))))
        )
        {
            return false;
        }
        if (Array.TrueForAll(filled, Line().IsMatch))
            return Array.Exists(filled, text => text.Length >= 3);
        if (Signature().IsMatch(filled[0]))
            return true;

        // A heading has orders below it. What follows the last order is left to the rules for footers.
        int column = Array.IndexOf(texts, filled[0]);
        if (
            filled.Length > 1
            || orderBelow is not { } order
            || table.Header.IsByOperation
            || SummaryWords.IsTotal(filled[0])
        )
        {
            return false;
        }
        if (table.Header.FieldAt(column) is { Column.HoldsText: false })
            return column == 0 && !work.Contains(0) && !char.IsAsciiDigit(filled[0][0]);
        return !IsLike(filled[0], cells.Text(order, column));
    }
}
