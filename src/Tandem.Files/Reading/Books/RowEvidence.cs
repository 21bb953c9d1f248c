using System.Globalization;

namespace Tandem.Files;

/// <summary>What a row's words and numbers say about whether it is an order.</summary>
internal sealed class RowEvidence(Table table, ValueReader values)
{
    /// <summary>Tolerances for a sum. Rounded cells need not add up to the total that the spreadsheet shows.</summary>
    public const double Exactly = 1e-9,
        Closely = 0.001,
        Roughly = 0.02;

    private readonly CellTable cells = table.Cells;
    private readonly Field? label = table.Header[Columns.Order],
        weight = table.Header[Columns.Weight];

    private readonly List<Field> work = table.Header.Work;

    /// <summary>The columns that a totals row adds up. Nobody adds up times per piece, so there it is the quantity.</summary>
    public List<Field> Summed { get; } =
        table.Header[ShapeColumns.Quantity] is { } quantity && table.Header.Work.Exists(each => each.Column.IsEach)
            ? [quantity]
            : table.Header.Work;

    public string Label(int row) => label is null ? "" : cells.Text(row, label.Index);

    public bool HasDigit(int row) =>
        label is not null && cells[row, label.Index].ContainsAnyInRange((byte)'0', (byte)'9');

    /// <summary>Whether the label is such a word or, where the label is blank, any cell is.</summary>
    public bool Says(int row, Predicate<string> word) =>
        Label(row) is { Length: > 0 } text ? word(text) : Array.Exists(cells.Texts(row, cells.WidthOf(row)), word);

    public bool IsNote(int row) =>
        cells.Texts(row, cells.WidthOf(row)).Count(text => text != "") == 1
        && work.TrueForAll(field => cells[row, field.Index].IsEmpty);

    public bool HasAmounts(int row) => Summed.Exists(field => Value(row, field) > 0);

    /// <summary>Whether the label is the number of orders above, as in "12 orders", and not just the next in their numbering.</summary>
    public bool Counts(int row, ReadOnlySpan<int> above)
    {
        string count = above.Length.ToString(CultureInfo.InvariantCulture),
            text = Label(row),
            previous = Label(above[^1]);
        return text.Split(' ')[0] == count
            && (previous is not [>= '0' and <= '9', ..] || Math.Abs(previous.Length - text.Length) > 1);
    }

    public bool HasOwnWeight(int row, ReadOnlySpan<int> above) =>
        weight is not null && Value(row, weight) is not null && !IsSum(row, weight, above, Exactly);

    public bool HasDateOrPin(int row) =>
        table.Header.Fields.Exists(field =>
            field.Kind is not (ColumnKind.Label or ColumnKind.Group or ColumnKind.Duration or ColumnKind.Amount)
            && !cells[row, field.Index].IsEmpty
        );

    /// <summary>Whether a row has a date or a pin as orders do, and so few rows above it that it may equal their sums by chance.</summary>
    public bool MayMatchByChance(int row, ReadOnlySpan<int> above) => above.Length < 3 && HasDateOrPin(row);

    public bool HoldsSums(int row, ReadOnlySpan<int> summed, double tolerance)
    {
        foreach (Field field in Summed)
        {
            if (!IsSum(row, field, summed, tolerance))
                return false;
        }

        return true;
    }

    /// <summary>Whether its amounts are all larger than any above, as those of a total that misses a row or two still are.</summary>
    public bool Towers(int row, ReadOnlySpan<int> above)
    {
        foreach (int other in above)
        {
            if (!Summed.TrueForAll(field => Value(row, field) > (Value(other, field) ?? 0)))
                return false;
        }

        return above.Length > 1;
    }

    /// <summary>Whether a cell is the sum in hours of cells in minutes, or as the format h:mm shows it, without whole days.</summary>
    public bool RestatesSum(int row, Field field, ReadOnlySpan<int> summed)
    {
        if (Value(row, field) is not { } total)
            return false;
        double sum = 0;
        foreach (int other in summed)
            sum += Value(other, field) ?? 0;
        double day = values.Unit is { } unit
            ? (double)TimeUnit.Days.Seconds() / unit.Seconds()
            : double.PositiveInfinity;
        return Array.Exists([sum / 60, sum % day], restated => Math.Abs(restated - total) <= total * Roughly);
    }

    public bool IsSum(int row, Field field, ReadOnlySpan<int> summed, double tolerance)
    {
        if (Value(row, field) is not { } total)
            return false;
        double sum = 0,
            slack = total * tolerance;
        for (int i = 0; i < summed.Length && sum <= total + slack; i++)
            sum += Value(summed[i], field) ?? 0;
        return Math.Abs(sum - total) <= slack;
    }

    public double? Value(int row, Field field)
    {
        if (
            field.HasPlainNumbers
            && PlainNumber.TryParse(cells[row, field.Index], out long digits, out long places, out char mark)
            && (mark == 0 || mark == values.Notation.Separator)
            && values.ScaleOf(field) is { } scale
        )
        {
            return (double)scale * digits / places;
        }

        return values.Read(cells.Text(row, field.Index), cells.KindOf(row, field.Index), field).Number is { } number
            ? (double)number
            : null;
    }
}
