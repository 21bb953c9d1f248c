namespace Tandem.Files;

/// <summary>Reads the rows of a plan as the lines that the verifier takes.</summary>
internal sealed class PlanLines(RowReader reader, Header header, LoadedBook book)
{
    private readonly PlanLabels labels = new(book.Book);
    private readonly Field? label = header[Columns.Order];
    private readonly Field? index = header[PlanHeaders.Index];
    private readonly Field rougher = header[Columns.Machine]!;
    private readonly Field? finisher = header[Columns.FinishingMachine];
    private readonly bool hasOneFinisher = book.Machines.CountOf(MachineRole.Finishing) == 1;

    private readonly PlanTime roughingSetupStart = new(reader, header, PlanHeaders.RoughingSetupStart);
    private readonly PlanTime roughingSetupEnd = new(reader, header, PlanHeaders.RoughingSetupEnd);
    private readonly PlanTime roughingStart = new(reader, header, PlanHeaders.RoughingStart);
    private readonly PlanTime roughingEnd = new(reader, header, PlanHeaders.RoughingEnd);
    private readonly PlanTime finishingSetupStart = new(reader, header, PlanHeaders.FinishingSetupStart);
    private readonly PlanTime finishingSetupEnd = new(reader, header, PlanHeaders.FinishingSetupEnd);
    private readonly PlanTime finishingStart = new(reader, header, PlanHeaders.FinishingStart);
    private readonly PlanTime finishingEnd = new(reader, header, PlanHeaders.FinishingEnd);
    private readonly PlanTime completion = new(reader, header, PlanHeaders.Completion);

    public ProposedOrder Read(int place)
    {
        int? position = IndexAt(place);
        return new ProposedOrder(reader.ReadMachine(place, rougher))
        {
            Index = position,
            Label = label is null ? null : labels.Restore(TextAt(place, label), position ?? place),
            FinishingMachine = FinisherAt(place),
            RoughingSetupStart = roughingSetupStart.Read(place),
            RoughingSetupEnd = roughingSetupEnd.Read(place),
            RoughingStart = roughingStart.Read(place),
            RoughingEnd = roughingEnd.Read(place),
            FinishingSetupStart = finishingSetupStart.Read(place),
            FinishingSetupEnd = finishingSetupEnd.Read(place),
            FinishingStart = finishingStart.Read(place),
            FinishingEnd = finishingEnd.Read(place),
            Completion = completion.Read(place),
        };
    }

    private string TextAt(int place, Field field) => reader.Cells.Text(reader.Rows[place], field.Index);

    private int? IndexAt(int place)
    {
        if (index is null)
            return null;
        ReadOnlySpan<byte> cell = reader.Cells[reader.Rows[place], index.Index];
        bool isPlain = PlainNumber.TryParse(cell, out long digits, out _, out char mark) && mark == 0;
        if ((isPlain ? (Rational?)digits : reader.Read(place, index).Number) is not { } number)
            return null;
        if (number.Denominator == 1 && number <= int.MaxValue)
            return (int)number.Numerator;

        Sentence expected = "; expected the order's position in the book, as a whole number from 0.";
        reader.Refuse(place, index, CellValue.Bad(ProblemCode.BadValue, TextAt(place, index), expected).Fault!);
        return null;
    }

    private Machine FinisherAt(int place)
    {
        if (finisher is null)
            return Machine.M2;
        bool isPlainlyM2 = reader.Cells[reader.Rows[place], finisher.Index].SequenceEqual("M2"u8);
        if (isPlainlyM2 || (hasOneFinisher && MachineText.MeansAny(TextAt(place, finisher))))
            return Machine.M2;
        return reader.ReadMachine(place, finisher);
    }
}
