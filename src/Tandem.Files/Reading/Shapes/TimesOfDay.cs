namespace Tandem.Files;

/// <summary>A date's time of day may have a column of its own, as in "Due date" and "Due time".</summary>
internal sealed class TimesOfDay
{
    private static readonly string[] Words =
    [
        "timeofday",
        "uhrzeit",
        "time",
        "zeit",
        "heure",
        "hora",
        "时间",
        "时刻",
        "時間",
        "時刻",
    ];

    // Each column of dates, and the column of its times.
    private readonly Dictionary<int, int> timeOf = [];

    /// <summary>Finds such pairs. Both headers may be names of one column, and are then rivals no more.</summary>
    public TimesOfDay(Table table, int[] rows)
    {
        Header header = table.Header;
        foreach (
            Field first in header.Fields.FindAll(field => field.IsPointInTime || field.Kind == ColumnKind.Sequence)
        )
        {
            Field field = first;
            Field? rival = header.Rivals.Find(other => other.Name == first.Name);
            if (rival is not null && HoldsTimes(first.Index) && !HoldsTimes(rival.Index))
            {
                header.Replace(first, rival);
                field = rival;
            }

            int time = Enumerable
                .Range(0, header.Texts.Length)
                .FirstOrDefault(
                    index => header.IsUnknown(index) && Names(header, index, field) && HoldsTimes(index),
                    -1
                );
            if (time < 0 || !ColumnFit.IsDate(StatedMeasures.FirstFilled(table.Cells, rows, field)))
            {
                header.Replace(field, first);
                continue;
            }

            timeOf[field.Index] = time;
            if (rival is not null && (time == rival.Index || time == first.Index))
                header.Rivals.Remove(rival);
        }

        bool HoldsTimes(int index)
        {
            int filled = Array.FindIndex(rows, row => !table.Cells[row, index].IsEmpty);
            return filled >= 0
                && DateText.ParseTimeOfDay(WrittenNumber.Plain(table.Cells.Text(rows[filled], index))) is not null;
        }
    }

    /// <summary>The table with each time in its date's cell; null if it has no such columns.</summary>
    public Table? Joined(Table table, int[] rows, Findings findings)
    {
        if (timeOf.Count == 0)
            return null;
        List<MadeColumn> copies = MadeColumn.Copies(table, rows);
        List<MadeColumn> columns = [.. copies];
        foreach ((int date, int time) in timeOf)
        {
            columns[date] = copies[date] with
            {
                CellAt = row => Join(copies[date].CellAt(row), copies[time].CellAt(row)),
            };
            findings.Note(
                $"{Findings.Quote(copies[time].Header)} was read as the time of day of {Findings.Quote(copies[date].Header)}."
            );
        }

        columns = [.. columns.Where((_, index) => !timeOf.ContainsValue(index))];
        return MadeColumn.ToTable(columns, table, rows, findings.Source);
    }

    // The header is a word for "time", and either stands right of the dates or begins as theirs does.
    private static bool Names(Header header, int index, Field field)
    {
        string key = HeaderText.KeyOf(header.Texts[index].Split('(', '[')[0]);
        if (Array.Find(Words, word => key.Contains(word, StringComparison.Ordinal)) is not { } word)
            return false;
        string rest = key.Replace(word, "", StringComparison.Ordinal);
        return rest == ""
            ? index == field.Index + 1
            : header.Parsed[field.Index].Key.Contains(rest, StringComparison.Ordinal)
                || field.Column.Rank(key) >= 0
                || field.Column.Rank(rest) >= 0;
    }

    private static ReadCell Join(ReadCell date, ReadCell time)
    {
        if (
            date.Text == ""
            || time.Text == ""
            || CellValue.IsPlaceholder(date.Text)
            || CellValue.IsPlaceholder(time.Text)
        )
        {
            return date;
        }
        if (CellValue.Unreadable(date.Text, date.Kind) is not null)
            return date;
        string day = date.Text.EndsWith(" 00:00:00", StringComparison.Ordinal) ? date.Text[..^9] : date.Text;
        return new ReadCell($"{day} {time.Text}");
    }
}
