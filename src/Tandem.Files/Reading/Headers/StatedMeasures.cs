namespace Tandem.Files;

/// <summary>Holds each column to the way in which the file says that it is measured.</summary>
internal static class StatedMeasures
{
    public static void Check(Table table, int[] rows, ColumnFit fit, Findings findings)
    {
        Header header = table.Header;
        foreach (string contradiction in header.Contradictions)
            Refuse(null, $"{contradiction}; correct one of them.");
        foreach (Field field in header.Fields.ToList())
        {
            string stated = header.Stated(field.Index);
            List<string> words = HeaderText.Words(stated);
            if (field.IsPointInTime && words.Exists(MeasureWords.IsWeek) && !HasDate(table.Cells, rows, field))
            {
                Refuse(field, $"{Findings.Quote(stated)} counts weeks, which name no day; {MeasureWords.WeekRemedy}.");
            }
            else if (field.Column.IsDuration && HeaderText.IsRate(stated))
            {
                Refuse(
                    field,
                    $"{Findings.Quote(stated)} counts pieces in a time; expected a time, such as minutes per piece."
                );
            }
            else if (
                field.Column.Definition == Columns.Weight
                && field.Column.Mapped is null
                && IsMass(words, FirstFilled(table.Cells, rows, field))
            )
            {
                fit.SetAside(field, "it is a mass, and weight says how much an order counts");
            }
            else if (field.Column.IsDuration)
            {
                NoteUnread(field, header.Parsed[field.Index], words, findings);
            }
        }

        findings.ThrowIfAny();

        void Refuse(Field? field, Sentence sentence)
        {
            var problem = new InputProblem(ProblemCode.Ambiguous, sentence) { ColumnIndex = field?.Index };
            findings.Add(problem.At(findings.Source, header.Number > 0 ? header.Number : null, field?.Header));
        }
    }

    public static string FirstFilled(CellTable cells, int[] rows, Field field)
    {
        int first = Array.FindIndex(rows, row => !cells[row, field.Index].IsEmpty);
        return first < 0 ? "" : cells.Text(rows[first], field.Index);
    }

    private static bool HasDate(CellTable cells, int[] rows, Field field) =>
        ColumnFit.IsDate(FirstFilled(cells, rows, field));

    private static bool IsMass(List<string> headerWords, string cell) =>
        headerWords.Skip(1).Any(MeasureWords.IsMass)
        || (
            cell is [>= '0' and <= '9', ..]
            && MeasureWords.IsMass(HeaderText.KeyOf(string.Concat(cell.Where(char.IsLetter))))
        );

    private static void NoteUnread(Field field, HeaderText text, List<string> words, Findings findings)
    {
        if (
            !field.Column.IsEach
            && (text.IsEach || words.Exists(word => word is "pc" or "pcs" or "piece" or "stk" or "stück"))
        )
        {
            findings.Note(
                $"{Findings.Quote(field.Header)} looks like a time per piece, but was read as the whole order's. Only roughing_each and finishing_each are multiplied by a quantity."
            );
        }
        else if (
            field.Unit is null
            && words.Find(word => MeasureWords.IsWeek(word) || word is "ms" or "months" or "shifts" or "schichten")
                is { } unit
        )
        {
            findings.Note(
                $"Tandem has no unit \"{unit}\", so the numbers under {Findings.Quote(field.Header)} were not converted; write them in seconds, minutes, hours or days."
            );
        }
    }
}
