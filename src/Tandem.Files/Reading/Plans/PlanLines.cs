namespace Tandem.Files;

/// <summary>Reads the rows of a plan as the lines that the library takes.</summary>
/// <param name="reader">Reads the cells.</param>
/// <param name="header">The plan's header.</param>
/// <param name="book">The book that the plan is for.</param>
/// <param name="timesUnder">For the name of one of a plan's times, what reads it at a place in the plan.</param>
/// <param name="machineAt">Reads the machine at a place in the plan.</param>
internal sealed class PlanLines(
    RowReader reader,
    Header header,
    LoadedBook book,
    Func<string, Func<int, Rational?>> timesUnder,
    Func<int, Field, Machine> machineAt
)
{
    private readonly PlanLabels labels = new(book.Book);
    private readonly Field? label = header[Columns.Order];
    private readonly Field? index = header[PlanHeaders.Index];
    private readonly Field rougher = header[Columns.Machine]!;
    private readonly Field? finisher = header[Columns.FinishingMachine];
    private readonly bool hasOneFinisher = book.Machines.CountOf(MachineRole.Finishing) == 1;

    private readonly Func<int, Rational?> roughingSetupStart = timesUnder(PlanHeaders.RoughingSetupStart);
    private readonly Func<int, Rational?> roughingSetupEnd = timesUnder(PlanHeaders.RoughingSetupEnd);
    private readonly Func<int, Rational?> roughingStart = timesUnder(PlanHeaders.RoughingStart);
    private readonly Func<int, Rational?> roughingEnd = timesUnder(PlanHeaders.RoughingEnd);
    private readonly Func<int, Rational?> finishingSetupStart = timesUnder(PlanHeaders.FinishingSetupStart);
    private readonly Func<int, Rational?> finishingSetupEnd = timesUnder(PlanHeaders.FinishingSetupEnd);
    private readonly Func<int, Rational?> finishingStart = timesUnder(PlanHeaders.FinishingStart);
    private readonly Func<int, Rational?> finishingEnd = timesUnder(PlanHeaders.FinishingEnd);
    private readonly Func<int, Rational?> completion = timesUnder(PlanHeaders.Completion);

    /// <exception cref="InputException">A cell cannot be read.</exception>
    public ProposedOrder[] ReadAll()
    {
        var lines = new ProposedOrder[reader.Rows.Length];
        for (int place = 0; place < lines.Length && !reader.Findings.IsFull; place++)
            lines[place] = Read(place);
        reader.Findings.ThrowIfAny();
        return lines;
    }

    private ProposedOrder Read(int place)
    {
        int? position = IndexAt(place);
        return new ProposedOrder(machineAt(place, rougher))
        {
            Index = position,
            Label = label is null ? null : labels.Restore(TextAt(place, label), position ?? place),
            FinishingMachine = FinisherAt(place),
            RoughingSetupStart = roughingSetupStart(place),
            RoughingSetupEnd = roughingSetupEnd(place),
            RoughingStart = roughingStart(place),
            RoughingEnd = roughingEnd(place),
            FinishingSetupStart = finishingSetupStart(place),
            FinishingSetupEnd = finishingSetupEnd(place),
            FinishingStart = finishingStart(place),
            FinishingEnd = finishingEnd(place),
            Completion = completion(place),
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
        return machineAt(place, finisher);
    }
}
