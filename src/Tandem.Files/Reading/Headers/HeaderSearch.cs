namespace Tandem.Files;

/// <summary>Finds a table's header, which may take two rows, follow a title, or be absent.</summary>
internal sealed class HeaderSearch(CellTable cells, Vocabulary vocabulary)
{
    /// <summary>The first header with every required column, else the row that looks most like one.</summary>
    public static Header Find(CellTable cells, Vocabulary vocabulary) => new HeaderSearch(cells, vocabulary).Find();

    // Words count for more than a known column, because a data row may well hold a lone "A".
    private static int Likeness(Header header) => header.Fields.Count + (2 * header.Texts.Count(IsWord));

    private static bool IsWord(string text) => text.Length > 0 && !char.IsAsciiDigit(text[0]);

    private static bool HasNoValues(string[] texts) => Array.TrueForAll(texts, text => text == "" || IsWord(text));

    private static string WithoutBrackets(string text) => text.Trim('(', ')', '[', ']', '（', '）');

    // A unit, a date pattern, or a dash where there is none.
    private static bool IsMeasure(string text) => HeaderText.Of(text).Stem == "";

    private Header Find()
    {
        Header best = new([], vocabulary);
        for (int row = 0; row < Math.Min(cells.Count, Header.RowsSearched); row++)
        {
            Header header = At(row);
            if (header.IsComplete && !IsTitle(header))
                return vocabulary.IsPlan || header.Number == 0 ? header : TitleUnits.Applied(header, cells, vocabulary);
            if (row == 0 || Likeness(header) > Likeness(best))
                best = header;
        }

        return best;
    }

    // Mappings by position fit any row.
    private bool IsTitle(Header header) =>
        header.Fields.Count > 1 && header.FirstBodyRow < cells.Count && header.Texts.Count(text => text != "") == 1;

    private Header At(int row)
    {
        Header alone = Placed(Header.For(TextsOf(row), vocabulary), row, row);
        if (alone.IsComplete && IsOrder(alone))
        {
            var none = Header.For(Array.ConvertAll(alone.Texts, _ => ""), vocabulary);
            none.TitleRows = row;
            none.FirstBodyRow = row;
            none.Remarks.Add($"There is no header, so row {cells.NumberOf(row)} is the first order.");
            return none;
        }

        if (row + 1 < cells.Count && HasNoValues(TextsOf(row + 1)) && alone.IsComplete && IsContinuedBelow(alone, row))
            return Stacked(row);
        if (
            row > 0
            && IsGroupRow(row - 1)
            && Stacked(row - 1) is { IsComplete: true } stacked
            && (!alone.IsComplete || SaysMore(stacked, alone))
        )
        {
            return stacked;
        }
        return alone;
    }

    private static bool SaysMore(Header stacked, Header alone) =>
        stacked.Fields.Count > alone.Fields.Count
        || stacked.Contradictions.Count > 0
        || stacked.Fields.Exists(field => stacked.Measures[field.Index] != "");

    private string[] TextsOf(int row) => cells.Texts(row, cells.WidthOf(row));

    private Header Placed(Header header, int first, int last)
    {
        header.Number = cells.NumberOf(first);
        header.TitleRows = first;
        header.FirstBodyRow = last + 1;
        return header;
    }

    // Only positions matched, and they hold durations.
    private static bool IsOrder(Header header) =>
        header.Work.Count > 0
        && header.Work.TrueForAll(field =>
            field.Column.Mapped is ['#', ..]
            && header.Texts[field.Index] is [>= '0' and <= '9', ..]
            && ColumnFit.IsDuration(header.Texts[field.Index])
        )
        && !header.Fields.Exists(field => field.Column.Mapped is not ['#', ..] && field.Header.Length > 1);

    /// <summary>Whether a row may be the upper half of a header, and is no title.</summary>
    private bool IsGroupRow(int row)
    {
        string[] upper = TextsOf(row);
        if (cells.NumberOf(row + 1) != cells.NumberOf(row) + 1 || !HasNoValues(upper) || !HasNoValues(TextsOf(row + 1)))
            return false;
        if (Enumerable.Range(0, upper.Length).Any(index => cells[row + 1, index].IsEmpty && IsKnown(upper[index])))
            return true;
        return (upper.Count(text => text != "") > 1 || upper[0] == "")
            && !TitleUnits.IsStatement(string.Join(' ', upper));
    }

    /// <summary>Whether the next row holds units or further headers, and so is no order that lacks its durations.</summary>
    private bool IsContinuedBelow(Header header, int row)
    {
        string[] below = cells.Texts(row + 1, header.Texts.Length);
        if (Array.TrueForAll(below, IsMeasure))
            return true;
        List<Field> needed = vocabulary.IsPlan ? header.Fields.FindAll(field => field.Column.IsRequired) : header.Work;
        if (needed.Count == 0 || !needed.TrueForAll(IsContinued))
            return false;
        return needed.Exists(field =>
                below[field.Index].Any(char.IsLetter) || cells.KindOf(row + 1, field.Index) == CellKind.Merged
            )
            || Enumerable
                .Range(0, below.Length)
                .Any(index => header.Texts[index] == "" && below[index].Length > 1 && IsKnown(below[index]));

        bool IsContinued(Field field) =>
            IsMeasure(below[field.Index]) || IsKnown($"{field.Header} {below[field.Index]}");
    }

    /// <summary>
    /// The header in a row and the next. Each column goes by the first of these that is known: both of its cells, the
    /// lower, the upper. An upper cell also heads the blank ones to its right, as a merged cell does.
    /// </summary>
    private Header Stacked(int row)
    {
        int width = Math.Max(cells.WidthOf(row), cells.WidthOf(row + 1));
        string[] texts = new string[width];
        string[] measures = new string[width];
        string group = "";
        for (int index = 0; index < width; index++)
        {
            string upper = cells.Text(row, index);
            string lower = cells.Text(row + 1, index);
            group = upper == "" ? group : upper;
            (texts[index], measures[index]) = Joined(upper, group, lower);
        }

        Header header = Placed(Header.For(texts, vocabulary, measures), row, row + 1);
        bool hasUnitRow = Enumerable.Range(0, width).All(index => texts[index] == cells.Text(row, index));
        if (hasUnitRow)
            header.Remarks.Add($"Row {cells.NumberOf(row + 1)} was read as the columns' units.");
        else
            header.Remarks.Add($"Rows {cells.NumberOf(row)} and {cells.NumberOf(row + 1)} were read as one header.");
        foreach (Field field in header.Fields.Where(field => field.Column.IsTime))
        {
            HeaderText own = HeaderText.Of(field.Header);
            HeaderText other = HeaderText.Of($"({measures[field.Index]})");
            if (own.Unit is { } unit && (other.Unit ?? unit) != unit)
            {
                header.Contradictions.Add(
                    $"{Findings.Quote(field.Header)} is in {unit.Name()}, but the header's other row says {other.Unit!.Value.Name()}"
                );
            }
        }

        return header;
    }

    private (string Text, string Measure) Joined(string upper, string group, string lower)
    {
        if (IsMeasure(lower))
            return (upper, lower.Any(char.IsLetter) ? WithoutBrackets(lower) : "");
        var ofGroup = HeaderText.Of(group);
        if (group != "" && IsKnown($"{ofGroup.Stem} {lower}"))
            return ofGroup.Measure is { } measure ? ($"{ofGroup.Stem} {lower}", measure) : ($"{group} {lower}", "");
        if (upper != "" && IsKnown(upper) && !IsKnown(lower))
            return (upper, WithoutBrackets(lower));

        // How far a group reaches is not known, so its unit goes only to durations.
        bool takesUnit = upper != "" || !IsKnown(lower) || Known(lower).Any(column => column.IsDuration);
        return (lower, takesUnit ? ofGroup.Measure ?? "" : "");
    }

    private bool IsKnown(string text) => Known(text).Any();

    private IEnumerable<KnownColumn> Known(string text)
    {
        var header = HeaderText.Of(text);
        return vocabulary
            .Columns.Concat(vocabulary.ByOperation?.Value.Columns ?? [])
            .Where(column =>
                column.Rank(header) >= 0
                || (
                    column.Mapped is [not '#', ..] mapped
                    && (HeaderText.KeyOf(mapped) == header.Key || HeaderText.KeyOf(mapped) == header.Stem)
                )
            );
    }
}
