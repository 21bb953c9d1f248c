using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Files;

/// <summary>Finds the rows among the orders that sum up a group of them, or all of them so far.</summary>
internal sealed class Subtotals(Table table, RowEvidence evidence, Findings findings)
{
    private readonly CellTable cells = table.Cells;
    private readonly bool hasLabels = table.Header[Columns.Order] is not null;
    private readonly List<int> found = [];

    // The orders above the last subtotal.
    private readonly List<int> closed = [];
    private bool endsWithSum;

    /// <summary>The subtotals among the first <paramref name="count"/> rows. One more row follows them.</summary>
    public List<int> Among(int[] rows, int count)
    {
        // Without labels, the word "Subtotal" is in the first column that planning does not use, or with the families.
        int column = table.Header[Columns.Order]?.Index
            ?? Enumerable
                .Range(0, cells.Width)
                .FirstOrDefault(index => table.Header.FieldAt(index) is null or { Kind: ColumnKind.Group }, -1);
        if (column < 0)
            return found;

        // A report with unlabelled subtotals ends with one, or with a total. Elsewhere equal sums are chance.
        endsWithSum = evidence.Label(rows[count]) == "" || evidence.Says(rows[count], SummaryWords.MentionsTotal);
        for (
            int i = NextCandidate(rows, column, 0, count), from = 0;
            i < count;
            i = NextCandidate(rows, column, i + 1, count)
        )
        {
            ReadOnlySpan<int> group = rows.AsSpan(from, i - from);
            if (IsSubtotal(rows[i], cells.Text(rows[i], column), i == 0 ? rows.AsSpan(1, count) : group))
            {
                found.Add(rows[i]);
                closed.AddRange(group);
                from = i + 1;
            }
        }

        if (found.Count > 0)
        {
            findings.Note(
                $"Skipped the subtotals in row {string.Join(", ", found.Take(8).Select(cells.NumberOf))}{(found.Count > 8 ? " and more" : "")}."
            );
        }

        return found;
    }

    /// <summary>Whether a row has no label, and the sums of a group whose rows have one.</summary>
    public bool IsUnlabelledSum(int row, ReadOnlySpan<int> group) =>
        group.Length >= (found.Count > 0 ? 1 : 2)
        && evidence.Label(row) == ""
        && evidence.Label(group[0]) != ""
        && evidence.Label(group[^1]) != ""
        && evidence.HoldsSums(row, group, RowEvidence.Exactly)
        && !evidence.HasOwnWeight(row, group)
        && !evidence.HasDateOrPin(row)
        && evidence.HasAmounts(row);

    private bool IsSubtotal(int row, string caption, ReadOnlySpan<int> group)
    {
        if (!(caption == "" ? evidence.Says(row, SummaryWords.MentionsTotal) : SummaryWords.MentionsTotal(caption)))
            return endsWithSum && IsUnlabelledSum(row, group);
        bool isPlain = evidence.Says(row, SummaryWords.IsTotal);
        if (!isPlain && evidence.MayMatchByChance(row, group))
        {
            if (evidence.HoldsSums(row, group, RowEvidence.Closely))
            {
                findings.Note(
                    $"Row {cells.NumberOf(row)} mentions a total but has values of its own, so it was planned as an order."
                );
            }
            return false;
        }

        double tolerance = isPlain ? RowEvidence.Roughly : RowEvidence.Closely;
        if (
            evidence.HoldsSums(row, group, tolerance)
            || (group.IsEmpty && evidence.HoldsSums(row, CollectionsMarshal.AsSpan(closed), tolerance))
        )
        {
            return true;
        }

        if (
            isPlain
            && group is [.., int previous]
            && previous < row
            && evidence.Towers(row, group)
            && !evidence.HasDateOrPin(row)
        )
        {
            if (findings.IsFirst("stale subtotal"))
            {
                findings.Note(
                    $"The totals in row {cells.NumberOf(row)} are not the sums of the rows above it; check that no order is missing."
                );
            }

            return true;
        }

        if (isPlain && !(group.IsEmpty && found.Count > 0) && findings.IsFirst("order called total"))
        {
            findings.Note(
                $"Row {cells.NumberOf(row)} is called a total but does not hold the sums of the rows above, so it was planned as an order."
            );
        }

        // A second total directly below one restates it, in hours for example.
        return isPlain && group.IsEmpty && found.Count > 0;
    }

    // Labels such as J17 or A-0042 cannot be a subtotal's, nor can a long run of blank ones, which spares a large book the look-up.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NextCandidate(int[] rows, int column, int from, int count)
    {
        for (; from < count; from++)
        {
            ReadOnlySpan<byte> text = cells[rows[from], column];
            bool isCandidate = text.IsEmpty
                ? hasLabels
                    && from > 0
                    && (!cells[rows[from - 1], column].IsEmpty || (found.Count > 0 && found[^1] == rows[from - 1]))
                : text[^1] is < (byte)'0' or > (byte)'9' || text.Contains((byte)' ');
            if (isCandidate)
                break;
        }

        return from;
    }
}
