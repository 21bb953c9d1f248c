namespace Tandem.Files;

/// <summary>
/// Tells totals and footers from orders. Neither a label nor equal sums is proof alone: a customer may be called Total,
/// and 3 is 1 + 2. Where the evidence is split, the user is asked.
/// </summary>
internal sealed class SummaryRows
{
    // With this many rows above it, an order hardly equals both sums by chance.
    private const int ManyRows = 4;
    private const int LongestFooter = 10;

    private readonly Table table;
    private readonly LastRow? lastRow;
    private readonly Findings findings;
    private readonly RowEvidence evidence;
    private readonly Subtotals subtotals;

    public SummaryRows(Table table, ValueReader values, LastRow? lastRow, Findings findings)
    {
        (this.table, this.lastRow, this.findings, evidence) = (
            table,
            lastRow,
            findings,
            new RowEvidence(table, values)
        );
        subtotals = new Subtotals(table, evidence, findings);
    }

    /// <summary>The rows that are orders.</summary>
    public int[] Without(int[] rows)
    {
        if (table.Format == TableFormat.Json || rows.Length == 0 || evidence.Summed.Count == 0)
            return rows;
        int count = WithoutFooter(rows);
        List<int> skipped = subtotals.Among(rows, count - 1);
        if (skipped.Count > 0)
            (rows, count) = ([.. rows.Except(skipped)], count - skipped.Count);
        int groupStart = skipped.Count == 0 ? 0 : ~rows.AsSpan().BinarySearch(skipped[^1]);

        // A grid has already lost the totals row of its file, so there the option only answers a doubt.
        bool isTold = lastRow == LastRow.Totals && table.Format != TableFormat.Grid;
        if (
            isTold
            || (
                lastRow != LastRow.Order
                && count > 1
                && IsTotals(rows[count - 1], rows.AsSpan(0, count - 1), groupStart)
            )
        )
        {
            findings.Note($"Row {NumberOf(rows[--count])} is a totals row and was skipped.");
        }

        return count == rows.Length ? rows : rows[..count];
    }

    private int NumberOf(int row) => table.Cells.NumberOf(row);

    // A lone cell directly under the orders may be an order without its times, and Max may be a customer, so a footer follows a gap or a total.
    private int WithoutFooter(int[] rows)
    {
        int first = rows.Length;
        while (
            first > Math.Max(1, rows.Length - LongestFooter)
            && (evidence.IsNote(rows[first - 1]) || evidence.Says(rows[first - 1], SummaryWords.IsStatistic))
        )
        {
            first--;
        }

        for (; first < rows.Length; first++)
        {
            bool isApart =
                NumberOf(rows[first]) > NumberOf(rows[first - 1]) + 1
                && evidence.IsNote(rows[first])
                && !IsLikeLabel(rows[first], rows[first - 1]);
            if (
                !isApart
                && !evidence.Says(rows[first - 1], SummaryWords.IsTotal)
                && !evidence.Says(rows[first], SummaryWords.IsAverage)
            )
            {
                continue;
            }

            findings.Note($"From row {NumberOf(rows[first])} on, the file holds no orders; that footer was skipped.");
            break;
        }

        return first;
    }

    private bool IsLikeLabel(int row, int other) =>
        evidence.Label(row) is { Length: > 0 } text
        && text.Split(' ').Length <= evidence.Label(other).Split(' ').Length
        && evidence.HasDigit(row) == evidence.HasDigit(other);

    private bool IsTotals(int row, ReadOnlySpan<int> above, int groupStart)
    {
        if (evidence.Says(row, SummaryWords.MentionsTotal))
            return IsNamedTotal(row, above, groupStart);
        if (groupStart > 0 && subtotals.IsUnlabelledSum(row, above[groupStart..]))
            return true;
        if (above.Length < 2 || !evidence.HoldsSums(row, above, RowEvidence.Exactly) || !evidence.HasAmounts(row))
        {
            return false;
        }

        if (!evidence.HasOwnWeight(row, above))
        {
            string label = evidence.Label(row);
            bool standsOut =
                label == ""
                    ? evidence.Label(above[^1]) != "" && evidence.Label(above[0]) != ""
                    : !evidence.HasDigit(row) && evidence.HasDigit(above[^1]) && evidence.HasDigit(above[0]);
            if (evidence.Counts(row, above) || (standsOut && (label == "" || above.Length > 2)))
                return true;

            // In the wrong encoding, no word for "total" can be recognised.
            bool mayBeGarbled = table.IsEncodingGuessed && !System.Text.Ascii.IsValid(label);
            if (!evidence.HasDigit(row) && (standsOut || mayBeGarbled || above.Length >= ManyRows))
            {
                Sentence doubt = "holds the sums of the rows above it, and could be a totals row or an order";
                if (mayBeGarbled)
                {
                    doubt =
                        $"{doubt} (if its label {Findings.Quote(label)} looks wrong, {Hint.Give(Setting.Encoding)})";
                }
                return Ask(row, above.Length, doubt);
            }
        }

        return Plan(row, "equals the sums of the rows above it but looks like an order");
    }

    private bool IsNamedTotal(int row, ReadOnlySpan<int> above, int groupStart)
    {
        bool isPlain = evidence.Says(row, SummaryWords.IsTotal);
        ReadOnlySpan<int> group = above[groupStart..];
        if (!isPlain && evidence.MayMatchByChance(row, group))
            return Plan(row, "mentions a total but looks like an order");
        if (Agrees(above))
            return true;
        if (groupStart > 0 && (group.IsEmpty ? isPlain : Agrees(group)))
        {
            return true;
        }

        int[] summedRows = [.. above];
        if (isPlain && evidence.Summed.TrueForAll(field => evidence.RestatesSum(row, field, summedRows)))
            return true;

        bool towers = evidence.Towers(row, above) && !evidence.HasDateOrPin(row);
        if (isPlain && towers)
        {
            findings.Note(
                $"The totals in row {NumberOf(row)} are not the sums of the rows above it; check that no order is missing. If the row is an order, {Hint.Add(Setting.LastRow, "order")}."
            );
            return true;
        }

        return isPlain || towers
            ? Ask(row, above.Length, "is called a total, but does not hold the sums of the rows above it")
            : Plan(row, "mentions a total but looks like an order");

        bool Agrees(ReadOnlySpan<int> summed)
        {
            foreach (Field field in evidence.Summed)
            {
                bool isLeftBlank = isPlain && evidence.Value(row, field) is null;
                if (!isLeftBlank && !evidence.IsSum(row, field, summed, RowEvidence.Roughly))
                    return false;
            }

            return true;
        }
    }

    private bool Plan(int row, string doubt)
    {
        findings.Note(
            $"Row {NumberOf(row)} {doubt}, so it was planned. If it is a totals row, {Hint.Add(Setting.LastRow, "totals")}.",
            NoticeCode.MayBeTotals
        );
        return false;
    }

    private bool Ask(int row, int order, Sentence doubt)
    {
        if (lastRow is null)
        {
            Hint skip = Hint.Add(Setting.LastRow, "totals");
            Hint plan = Hint.Mention(Setting.LastRow, "order");
            var problem = new InputProblem(
                ProblemCode.Ambiguous,
                $"this row {doubt}; {skip} to skip it, or {plan} to plan it.",
                Setting.LastRow
            );
            findings.Add(problem.At(findings.Source, NumberOf(row)) with { OrderIndex = order });
        }

        return lastRow == LastRow.Totals;
    }
}
