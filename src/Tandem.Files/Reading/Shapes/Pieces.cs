namespace Tandem.Files;

/// <summary>A duration in two parts, either of which may be absent: one for the whole order, and one for each piece.</summary>
internal sealed record Pieces(Field? Whole, Field? Each, Field? Quantity)
{
    public static Pieces Of(Header header, Column duration)
    {
        Field? whole = header[duration];
        Field? each = header[ShapeColumns.EachFor(duration)!];
        if (whole is not null && each is not null)
            whole = whole with { Column = whole.Column with { IsRequired = false } };
        return new Pieces(whole, each, header[ShapeColumns.Quantity]);
    }

    /// <summary>Leaves a time per piece unused where it cannot be, or already has been, multiplied.</summary>
    public static void Check(Table table, int[] rows, ValueReader values, ColumnFit fit, Findings findings)
    {
        Header header = table.Header;
        foreach (Field each in header.Fields.FindAll(field => field.Column.IsEach))
        {
            Field? whole = header.Fields.Find(field => field.Column.Each == each.Name);
            Field? quantity = header[ShapeColumns.Quantity];
            if (quantity is null && whole is not null && each.Column.IsTentative)
            {
                fit.SetAside(each, "there is no quantity to multiply it by");
            }
            else if (quantity is null)
            {
                Hint name = Hint.Mention(Setting.Column, "quantity=HEADER");
                throw new InputException(
                    ProblemCode.Missing,
                    findings.Source,
                    $"{Findings.Quote(each.Header)} is a time per piece, and there is no column of quantities; name it with {name}, or {Hint.Add(Setting.Set, "quantity=1")}.",
                    Setting.Column
                );
            }
            else if (
                whole is not null
                && each.Column.IsTentative
                && IsProduct(new RowEvidence(table, values), rows, whole, each, quantity)
            )
            {
                fit.SetAside(each, $"{Findings.Quote(whole.Header)} already is the quantity times it");
            }
        }
    }

    /// <summary>The whole duration in a row; null if a cell is at fault, which the reader is told. The quantity may be in another row.</summary>
    public Rational? Read(RowReader reader, int order, int? quantityOrder = null)
    {
        CellValue whole = Whole is null ? default : reader.Read(order, Whole);
        if (Each is null)
            return whole.Number;
        CellValue each = reader.Read(order, Each);
        if (whole.Fault is not null || each.Fault is not null)
            return null;
        if (each.Number is not { } perPiece)
        {
            return whole.Number
                ?? Refuse(Each, "it is blank; expected a time for each piece, or one for the whole order.");
        }

        CellValue quantity = reader.Read(quantityOrder ?? order, Quantity!);
        if (quantity.Number is not { } count)
        {
            return quantity.Fault is null
                ? Refuse(Quantity!, "it is blank; expected how many pieces there are.")
                : null;
        }
        if ((double)count * (double)perPiece <= Limits.DurationSteps)
            return (whole.Number ?? 0) + (count * perPiece);
        reader.Refuse(
            order,
            Quantity!,
            new InputProblem(ProblemCode.PastLimit, "so many pieces take longer than the limit of 10^12 steps.")
        );
        return null;

        Rational? Refuse(Field field, string message)
        {
            reader.Refuse(order, field, new InputProblem(ProblemCode.Missing, message));
            return null;
        }
    }

    // A planner's sheet often works the total out beside the time per piece. With one piece, a setup may equal it by chance.
    private static bool IsProduct(RowEvidence evidence, int[] rows, Field whole, Field each, Field quantity)
    {
        bool isShown = false;
        foreach (int row in rows)
        {
            double? pieces = evidence.Value(row, quantity);
            if (pieces * evidence.Value(row, each) is not { } product)
                continue;
            if (!(Math.Abs((evidence.Value(row, whole) ?? 0) - product) <= product * RowEvidence.Roughly))
                return false;
            isShown |= pieces > 1 && product > 0;
        }

        return isShown;
    }
}
