using System.Globalization;

namespace Tandem.Files;

/// <summary>A column that is carried through to the plan. Its cells are in the book's sequence.</summary>
internal sealed class OtherColumn(string header, CellTable cells, int column, int[] rows)
{
    public string Header => header;

    /// <summary>The cell as text; empty if it is blank.</summary>
    public string Text(int order) => cells.Text(rows[order], column);

    /// <summary>The column with only these orders' cells.</summary>
    public OtherColumn Keeping(IReadOnlyList<int> orders) =>
        new(header, cells, column, [.. orders.Select(order => rows[order])]);

    /// <summary>A workbook's or JSON file's double, DateTime, TimeSpan or bool; else the text; null if blank.</summary>
    public object? Value(int order)
    {
        string text = Text(order);
        return cells.KindOf(rows[order], column) switch
        {
            _ when text == "" => null,

            // A long identifier in JSON would lose digits as a double.
            CellKind.Number
                when double.Parse(text, CultureInfo.InvariantCulture) is > -1e15 and < 1e15 and var number => number,
            CellKind.Measure => double.Parse(text.Split(' ')[0], CultureInfo.InvariantCulture),
            CellKind.Date => DateTime.Parse(text, CultureInfo.InvariantCulture),
            CellKind.Duration => TimeSpan.FromMilliseconds(
                (long)Math.Round((double)DurationText.Parse(text, '.')!.Value.Seconds * 1000)
            ),
            CellKind.Boolean => bool.Parse(text),
            _ => text,
        };
    }

    /// <summary>The columns to carry through, apart from those with neither header nor content.</summary>
    public static List<OtherColumn> Of(Table table, int[] rows, Findings findings)
    {
        List<OtherColumn> others = [];
        List<string> unused = [];
        for (int index = 0; index < Math.Max(table.Cells.Width, table.Header.Texts.Length); index++)
        {
            string header = index < table.Header.Texts.Length ? table.Header.Texts[index] : "";
            Field? field = table.Header.FieldAt(index);
            if (
                (field is not null && !IsCarried(field.Column))
                || (header == "" && Array.TrueForAll(rows, row => table.Cells[row, index].IsEmpty))
            )
            {
                continue;
            }

            others.Add(new OtherColumn(header == "" ? $"Column {index + 1}" : header, table.Cells, index, rows));
            if (field is not null)
                continue;
            unused.Add(others[^1].Header);
            if (
                HeaderText.KeyOf(header)
                    is "unit"
                        or "units"
                        or "timeunit"
                        or "uom"
                        or "einheit"
                        or "zeiteinheit"
                        or "单位"
                && UnitNames.Find(HeaderText.KeyOf(others[^1].Text(0))) is not null
            )
            {
                findings.Note(
                    $"The units under {Findings.Quote(header)} were not applied to the durations. Give {Setting.Unit} if they are all the same, or else write each in its cell, as in 4 h."
                );
            }
        }

        if (unused.Count > 0)
            findings.Note($"Columns not used for planning: {Findings.List(unused)}.", NoticeCode.UnusedColumns);
        return others;
    }

    // A plan keeps showing what it showed before Tandem read it, such as a family. The machines it shows in its own way.
    private static bool IsCarried(KnownColumn column) =>
        column.Kind == ColumnKind.Sequence
        || column.IsOnlyRead
        || (column.IsAddition && !Columns.NamingMachines.Contains(column.Definition));
}
