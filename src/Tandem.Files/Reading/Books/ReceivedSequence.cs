namespace Tandem.Files;

/// <summary>Puts orders in the sequence in which they were received, with ties in row order.</summary>
internal static class ReceivedSequence
{
    /// <summary>For each position in the book, the order's position in the file; null if the book is all the rows as they stand.</summary>
    public static int[]? Of(RowReader reader, Field? field, OrderProgress progress)
    {
        if (field is null)
            return progress.Kept;
        var keys = new Rational[reader.Rows.Length];
        List<int> blanks = [];
        bool? areDates = null;
        for (int order = 0; order < keys.Length && !reader.Findings.IsFull; order++)
        {
            if (progress.IsLeftOut(order))
                continue;
            bool isWhole =
                PlainNumber.TryParse(
                    reader.Cells[reader.Rows[order], field.Index],
                    out long digits,
                    out _,
                    out char mark
                )
                && mark == 0;
            CellValue value = isWhole ? new CellValue(digits) : reader.Read(order, field);
            if (value is { Number: null, Fault: null } && blanks.Count <= Findings.MostProblems)
                blanks.Add(order);
            if (value.Number is not { } key)
                continue;
            keys[order] = key;
            if ((areDates ??= value.IsDate) == value.IsDate)
                continue;
            string found = Findings.Quote(reader.Cells.Text(reader.Rows[order], field.Index));
            reader.Refuse(
                order,
                field,
                new InputProblem(
                    ProblemCode.BadValue,
                    $"found {found}; expected {(value.IsDate ? "a number" : "a date")}, as in the rows above."
                )
            );
        }

        if (areDates is null)
            return progress.Kept;
        foreach (int order in blanks)
        {
            reader.Refuse(
                order,
                field,
                new InputProblem(
                    ProblemCode.Missing,
                    "it is blank; expected a number or date, since other orders have one."
                )
            );
        }

        int[] sequence = [.. progress.Kept ?? Enumerable.Range(0, keys.Length)];
        if (Enumerable.Range(1, sequence.Length - 1).All(place => keys[sequence[place - 1]] <= keys[sequence[place]]))
            return progress.Kept;
        Array.Sort(sequence, (a, b) => keys[a].CompareTo(keys[b]) is not 0 and int difference ? difference : a - b);
        reader.Findings.Note($"The orders were put in sequence by {Findings.Quote(field.Header)}, not by row.");
        return sequence;
    }
}
