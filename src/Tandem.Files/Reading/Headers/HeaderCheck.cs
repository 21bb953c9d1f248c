namespace Tandem.Files;

/// <summary>Refuses a header that lacks a column or claims one twice, and points out headers that nearly match.</summary>
internal static class HeaderCheck
{
    public static void Check(Table table, Vocabulary vocabulary, Findings findings)
    {
        Header header = table.Header;
        if (header.Texts.Length == 0 && table.Cells.Count == 0)
        {
            throw new InputException(
                ProblemCode.Missing,
                findings.Source,
                $"there are no orders; expected {vocabulary.Expected}."
            );
        }
        int? row = header.Number > 0 ? header.Number : null;
        foreach (KnownColumn column in header.Missing)
        {
            Setting? settledBy = vocabulary.IsPlan ? null : Setting.Column;
            var problem = new InputProblem(ProblemCode.Missing, Lacking(table, column, vocabulary.IsPlan), settledBy);
            findings.Add(problem.At(findings.Source, row));
        }

        // Tandem's own plans put the user's columns last, and those may be called anything.
        foreach (Field rival in vocabulary.IsPlan ? [] : header.Rivals)
        {
            Field first = header[rival.Name]!;
            string choice = first.Header == rival.Header ? $"#{first.Index + 1}" : first.Header;
            Hint example = Hint.Example(Setting.Column, $"{rival.Name}={choice}");
            string doubt =
                $"{Findings.Quote(first.Header)} and {Findings.Quote(rival.Header)} could both be {rival.Name}";
            if (rival.Column.IsTentative)
            {
                header.SetAside(first);
                header.SetAside(rival);
                findings.Note($"{doubt}, so neither was used; choose one{example}.");
                continue;
            }

            var problem = new InputProblem(ProblemCode.Ambiguous, $"{doubt}; choose one{example}.", Setting.Column);
            findings.Add(problem.At(findings.Source, row, rival.Header) with { ColumnIndex = rival.Index });
        }

        findings.ThrowIfAny();
    }

    /// <summary>Says which headers were taken for a column that they do not name, since such a guess can change the plan.</summary>
    public static void NoteSynonyms(Header header, Findings findings)
    {
        List<Field> guessed = header.Fields.FindAll(field =>
            field.Column is { Mapped: null, Kind: not ColumnKind.Label } column
            && HeaderText.Of(field.Header) is var text
            && text.Stem != column.Definition.Alias
            && !text.Key.Contains(column.Key, StringComparison.Ordinal)
            && !(column.IsAddition && text.Key.StartsWith(column.General ?? column.Key, StringComparison.Ordinal))
        );
        if (guessed.Count > 0)
        {
            findings.Note(
                $"Read {string.Join(", ", guessed.Select(field => $"{Findings.Quote(field.Header)} as {field.Name}"))}."
            );
        }
    }

    /// <summary>Says where the header was found, and which columns a mapping has taken the header from.</summary>
    public static void NotePlace(Header header, Findings findings)
    {
        if (header.TitleRows > 0 && header.Number > 0)
            findings.Note($"The header is in row {header.Number}; the rows above it were skipped.");
        foreach (Sentence remark in header.Remarks)
            findings.Note(remark);
        foreach (Field lost in header.Displaced)
        {
            findings.Note(
                $"{Findings.Quote(lost.Header)} was read as {header.FieldAt(lost.Index)?.Name}, and not as {lost.Name}. To read it as both, {AddMapping(lost.Column, lost.Header)}."
            );
        }
    }

    public static void NoteNearMisses(Header header, Vocabulary vocabulary, Findings findings)
    {
        foreach (KnownColumn column in vocabulary.Columns)
        {
            // The durations by machine are all a slip apart, so roughing_m2 speaks for them.
            if (
                column.Mapped is not null
                || column is { IsAddition: true, Machine: not null } or { IsOnlyRead: true }
                || header[column.Name] is not null
                || NearMiss(header, column) is not { } near
            )
            {
                continue;
            }

            Sentence remedy = "rename it";
            if (!vocabulary.IsPlan)
                remedy = $"{AddMapping(column, near)}";
            findings.Note(
                $"The column {Findings.Quote(near)} was not read as {column.Name}. If it should be, {remedy}."
            );
        }
    }

    private static Hint AddMapping(KnownColumn column, string header) =>
        Hint.Add(Setting.Column, $"{column.Name}={header}");

    private static Sentence Lacking(Table table, KnownColumn column, bool isPlan)
    {
        string[] texts = Array.FindAll(table.Header.Texts, text => text != "");
        string among =
            $"among {(texts.Length > 0 ? Findings.List(texts) : "the headers")}{(table.Sheet is null ? "" : " on the sheet " + Findings.Quote(table.Sheet))}";
        Sentence encoding = "";
        if (table.IsEncodingGuessed && !texts.All(text => System.Text.Ascii.IsValid(text)))
            encoding = $" If those headers look wrong, {Hint.Give(Setting.Encoding)}{TextDecoder.Example}.";
        if (column.Mapped == "")
            return $"{column.Name} is switched off, but every book needs it; check {Hint.Mention(Setting.Column, column.Name)}.";
        if (column.Mapped is { } mapped)
            return $"there is no column {Findings.Quote(mapped)} {among}; check {Hint.Mention(Setting.Column, column.Name)}.{encoding}";
        if (isPlan)
            return $"there is no {column.Name} column {among}; expected one that says where each order is roughed, such as M1 or M2.";
        Sentence remedy = $"name it with {Hint.Mention(Setting.Column, $"{column.Name}=HEADER")}";
        if (column.Definition == Columns.Finishing && table.Header[Columns.Roughing] is not null)
            remedy = $"{remedy} or, if the orders have one task only, {Hint.Add(Setting.Set, "finishing=0")}";
        if (NearMiss(table.Header, column) is { } near)
            remedy = $"if {Findings.Quote(near)} is meant, {AddMapping(column, near)}";
        return $"there is no {column.Name} column {among}; {remedy}.{encoding}";
    }

    private static string? NearMiss(Header header, KnownColumn column)
    {
        for (int index = 0; index < header.Texts.Length; index++)
        {
            if (!header.IsUnknown(index))
                continue;
            var text = HeaderText.Of(header.Texts[index]);
            if (column.Kind != ColumnKind.Label && HeaderText.Words(header.Texts[index]).Contains(column.Key))
                return header.Texts[index];
            foreach (string key in $"{column.Key} {column.Synonyms}".Split(' '))
            {
                if (key.Length >= (key == column.Key ? 3 : 7) && Typo.IsNear(text.Stem, key))
                    return header.Texts[index];
            }
        }

        return null;
    }
}
