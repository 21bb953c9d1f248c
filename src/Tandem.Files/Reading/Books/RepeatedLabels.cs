using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>Orders may share a label, but a row pasted twice looks the same, so the user is told.</summary>
internal static class RepeatedLabels
{
    public static void Note(Table table, int[] rows, OrderProgress progress, Findings findings)
    {
        if (table.Header[Columns.Order] is not { Index: var column })
            return;
        int[] planned = progress.Kept is { } kept ? Array.ConvertAll(kept, order => rows[order]) : rows;
        if (
            !AreRising(table.Cells, planned, column)
            && Repeated(table.Cells, planned, column) is { Count: > 0 } repeated
        )
        {
            findings.Note(
                $"Some order labels are repeated, and each row was kept as its own order: {Findings.List([.. repeated.Distinct()])}."
            );
        }
    }

    // Large books are mostly numbered in sequence, which proves the labels distinct without a table of them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreRising(CellTable cells, int[] rows, int column)
    {
        ReadOnlySpan<byte> previous = [];
        foreach (int row in rows)
        {
            ReadOnlySpan<byte> label = cells[row, column];
            if (label.IsEmpty)
                continue;
            bool isHigher =
                label.Length == previous.Length
                    ? label.SequenceCompareTo(previous) > 0
                    : label.Length > previous.Length;
            if (!isHigher)
                return false;
            previous = label;
        }

        return true;
    }

    private static List<string> Repeated(CellTable cells, int[] rows, int column)
    {
        var seen = new HashSet<string>(rows.Length);
        List<string> repeated = [];
        foreach (int row in rows)
        {
            string label = cells.Text(row, column);
            if (label != "" && !seen.Add(label))
                repeated.Add(label);
        }

        return repeated;
    }
}
