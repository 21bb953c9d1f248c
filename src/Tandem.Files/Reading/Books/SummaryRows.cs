using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>
/// Tells totals and footers from orders. Neither a label nor equal sums is proof alone: a customer may be called Total,
/// and 3 is 1 + 2. Where the evidence is split, the user is asked.
/// </summary>
internal sealed class SummaryRows(Table table, ValueReader values, LastRow? lastRow, Findings findings)
{
    // With this many rows above it, an order hardly equals both sums by chance.
    private const int ManyRows = 4;
    private const int LongestFooter = 10;

    private readonly CellTable cells = table.Cells;
    private readonly Field roughing = table.Header[Columns.Roughing]!, finishing = table.Header[Columns.Finishing]!;
    private readonly Field? label = table.Header[Columns.Order], weight = table.Header[Columns.Weight];

    /// <summary>The rows that are orders.</summary>
    public int[] Without(int[] rows)
    {
        if (table.Format == TableFormat.Json || rows.Length == 0) return rows;
        int count = WithoutFooter(rows);
        List<int> subtotals = label is null ? [] : Subtotals(rows, count - 1);
        if (subtotals.Count > 0) (rows, count) = ([.. rows.Except(subtotals)], count - subtotals.Count);

        // A grid has already lost the totals row of its file, so there the option only answers a doubt.
        bool isTold = lastRow == LastRow.Totals && table.Format != TableFormat.Grid;
        if (isTold || (lastRow != LastRow.Order && count > 1 && IsTotals(rows, count - 1, subtotals)))
        {
            findings.Note($"Row {cells.NumberOf(rows[--count])} is a totals row and was skipped.");
        }

        return count == rows.Length ? rows : rows[..count];
    }

    private string Label(int row) => label is null ? "" : cells.Text(row, label.Index);

    // Where the label is blank, the word "Total" may be in any cell.
    private bool Says(int row, Predicate<string> word) => Label(row) is { Length: > 0 } text ? word(text) : Array.Exists(cells.Texts(row, cells.WidthOf(row)), word);

    private bool IsNote(int row) => cells.Texts(row, cells.WidthOf(row)).Count(text => text != "") == 1 && cells[row, roughing.Index].IsEmpty && cells[row, finishing.Index].IsEmpty;

    // A lone cell directly under the orders may be an order without its times, so a footer follows a gap or a total.
    private int WithoutFooter(int[] rows)
    {
        int first = rows.Length;
        while (first > Math.Max(1, rows.Length - LongestFooter) && (IsNote(rows[first - 1]) || Says(rows[first - 1], SummaryWords.IsAverage))) first--;
        for (; first < rows.Length; first++)
        {
            bool isApart = cells.NumberOf(rows[first]) > cells.NumberOf(rows[first - 1]) + 1 && !IsLikeLabel(rows[first], rows[first - 1]);
            if (!isApart && !Says(rows[first - 1], SummaryWords.IsTotal) && !Says(rows[first], SummaryWords.IsAverage)) continue;
            findings.Note($"From row {cells.NumberOf(rows[first])} on, the file holds no orders; that footer was skipped.");
            break;
        }

        return first;
    }

    private bool IsLikeLabel(int row, int other) => Label(row) is { Length: > 0 } text && text.Split(' ').Length <= Label(other).Split(' ').Length && HasDigit(row) == HasDigit(other);

    private bool HasDigit(int row) => label is not null && cells[row, label.Index].ContainsAnyInRange((byte)'0', (byte)'9');

    private List<int> Subtotals(int[] rows, int count)
    {
        List<int> found = [];
        for (int i = NextWordy(rows, 0, count), from = 0; i < count; i = NextWordy(rows, i + 1, count))
        {
            if (!SummaryWords.MentionsTotal(Label(rows[i]))) continue;
            ReadOnlySpan<int> summed = i == 0 ? rows.AsSpan(1, count) : rows.AsSpan(from, i - from);
            if (IsSum(rows[i], roughing, summed, 0.001) && IsSum(rows[i], finishing, summed, 0.001))
            {
                found.Add(rows[i]);
                from = i + 1;
            }
            else if (SummaryWords.IsTotal(Label(rows[i])) && findings.IsFirst("order called total"))
            {
                findings.Note($"Row {cells.NumberOf(rows[i])} is called {Findings.Quote(Label(rows[i]))} but does not hold the sums of the rows above, so it was planned as an order.");
            }
        }

        if (found.Count > 0) findings.Note($"Skipped the subtotals in row {string.Join(", ", found.Take(8).Select(cells.NumberOf))}{(found.Count > 8 ? " and more" : "")}.");
        return found;
    }

    // Labels such as J17 or A-0042 cannot be a subtotal's, which spares a large book the look-up.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NextWordy(int[] rows, int from, int count)
    {
        for (int column = label!.Index; from < count; from++)
        {
            ReadOnlySpan<byte> text = cells[rows[from], column];
            if (!text.IsEmpty && (text[^1] is < (byte)'0' or > (byte)'9' || text.Contains((byte)' '))) break;
        }

        return from;
    }

    private bool IsTotals(int[] rows, int last, List<int> subtotals)
    {
        int row = rows[last];
        ReadOnlySpan<int> above = rows.AsSpan(0, last);
        if (Says(row, SummaryWords.MentionsTotal))
        {
            // Rounded cells need not add up to the total that the spreadsheet shows.
            ReadOnlySpan<int> group = subtotals.Count == 0 ? [] : above[~above.BinarySearch(subtotals[^1])..];
            if (Agrees(roughing, above) && Agrees(finishing, above)) return true;
            if (!group.IsEmpty && Agrees(roughing, group) && Agrees(finishing, group)) return true;
            return Says(row, SummaryWords.IsTotal) && Ask(row, last, "is called a total, but does not hold the sums of the rows above it");
        }

        if (last < 2 || !IsSum(row, roughing, above, 1e-9) || !IsSum(row, finishing, above, 1e-9) || Value(row, roughing) + Value(row, finishing) == 0) return false;
        bool hasOwnWeight = weight is not null && Value(row, weight) is not null && !IsSum(row, weight, above, 1e-9);
        bool standsOut = Label(row) == "" ? Label(rows[last - 1]) != "" && Label(rows[0]) != "" : !HasDigit(row) && HasDigit(rows[last - 1]) && HasDigit(rows[0]);
        if (standsOut && !hasOwnWeight && (Label(row) == "" || last >= ManyRows)) return true;
        if (!hasOwnWeight && !HasDigit(row) && (standsOut || last >= ManyRows)) return Ask(row, last, "holds the sums of the rows above it, and could be a totals row or an order");
        findings.Note($"Row {cells.NumberOf(row)} equals the sums of the rows above it but looks like an order, so it was planned. If it is a totals row, add --last-row totals.");
        return false;

        bool Agrees(Field field, ReadOnlySpan<int> summed) => (Value(row, field) is null && Says(row, SummaryWords.IsTotal)) || IsSum(row, field, summed, 0.02);
    }

    private bool Ask(int row, int order, string doubt)
    {
        string message = $"this row {doubt}; add --last-row totals to skip it, or --last-row order to plan it.";
        if (lastRow is null) findings.Add(new InputProblem(findings.Source, cells.NumberOf(row), null, message) { OrderIndex = order, Option = "--last-row" });
        return lastRow == LastRow.Totals;
    }

    private bool IsSum(int row, Field field, ReadOnlySpan<int> summed, double tolerance)
    {
        if (Value(row, field) is not { } total) return false;
        double sum = 0, slack = total * tolerance;
        for (int i = 0; i < summed.Length && sum <= total + slack; i++) sum += Value(summed[i], field) ?? 0;
        return Math.Abs(sum - total) <= slack;
    }

    private double? Value(int row, Field field)
    {
        if (PlainNumber.TryParse(cells[row, field.Index], out long digits, out long places, out char mark) && (mark == 0 || mark == values.Notation.Separator) && values.ScaleOf(field) is { } scale)
        {
            return (double)scale * digits / places;
        }

        return values.Read(cells.Text(row, field.Index), cells.KindOf(row, field.Index), field).Number is { } number ? (double)number : null;
    }
}
