using System.Runtime.InteropServices;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Tandem.Files;

/// <summary>Reads the sheet of an XLSX or XLS workbook that holds the orders.</summary>
internal static class WorkbookTable
{
    public static Table Read(ReadOnlyMemory<byte> bytes, Vocabulary vocabulary, string? wanted, Findings findings)
    {
        try
        {
            bool isZip = WorkbookPackage.IsZip(bytes.Span);
            if (isZip)
                WorkbookPackage.Check(Open(bytes), findings.Source);
            TextDecoder.AddCodePages();
            var styles = new WorkbookStyles();
            bool isXlsx = isZip && WorkbookPackage.IsXlsx(Open(bytes));
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(
                isXlsx ? styles.TakeFrom(bytes.Span) : Open(bytes)
            );
            List<Sheet> sheets = Sheets(reader, styles, vocabulary, findings.Source);
            findings.Sheets = Names(sheets.FindAll(sheet => sheet.IsVisible));
            Sheet chosen = Choose(sheets, wanted, vocabulary, findings);
            reader.Reset();
            for (int i = 0; i < chosen.Position; i++)
                reader.NextResult();
            SheetMarks marks = isXlsx ? SheetMarks.Of(Open(bytes), chosen.Name) : new SheetMarks();
            CellTable cells = new SheetReader(reader, styles, findings).Whole(marks, chosen.Header);
            return new Table(TableFormat.Workbook, cells, HeaderSearch.Find(cells, vocabulary)) { Sheet = chosen.Name };
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(
                ProblemCode.BadFile,
                findings.Source,
                "the workbook is protected by a password; save a copy without one."
            );
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // A damaged file can make the library fail in any way at all.
            throw new InputException(
                ProblemCode.BadFile,
                findings.Source,
                $"the workbook is damaged or cut short ({error.Message.TrimEnd('.')}); save it again as XLSX or CSV."
            );
        }
    }

    private static MemoryStream Open(ReadOnlyMemory<byte> bytes) =>
        MemoryMarshal.TryGetArray(bytes, out ArraySegment<byte> array)
            ? new(array.Array!, array.Offset, array.Count, writable: false)
            : new(bytes.ToArray());

    private static List<string> Names(List<Sheet> sheets) => sheets.ConvertAll(sheet => sheet.Name);

    private static List<Sheet> Sheets(
        IExcelDataReader reader,
        WorkbookStyles styles,
        Vocabulary vocabulary,
        string source
    )
    {
        List<Sheet> sheets = [];
        do
        {
            CellTable top = new SheetReader(reader, styles, new Findings(source)).Top();
            var header = HeaderSearch.Find(top, vocabulary);
            sheets.Add(
                new Sheet(
                    sheets.Count,
                    reader.Name,
                    reader.VisibleState is null or "visible",
                    header,
                    top.Count - header.FirstBodyRow
                )
            );
        } while (reader.NextResult());
        return sheets;
    }

    private static Sheet Choose(List<Sheet> sheets, string? wanted, Vocabulary vocabulary, Findings findings)
    {
        if (wanted is not null)
        {
            return Named(wanted)
                ?? (
                    int.TryParse(wanted, out int position) && position > 0
                        ? sheets.ElementAtOrDefault(position - 1)
                        : null
                )
                ?? throw new InputException(
                    ProblemCode.Missing,
                    findings.Source,
                    $"there is no sheet {Findings.Quote(wanted)}; {Hint.Give(Setting.Sheet, $"one of {Findings.List(Names(sheets))}")}.",
                    Setting.Sheet
                );
        }

        if (vocabulary.IsPlan && Named("Plan") is { Header.IsComplete: true } plan)
            return plan;
        List<Sheet> complete = sheets.FindAll(sheet => sheet.Header.IsComplete && sheet.Rows > 0),
            fitting = complete.FindAll(sheet => sheet.IsVisible);
        if (fitting.Count > 1 || (fitting.Count == 0 && complete.Count > 0))
        {
            string found =
                fitting.Count > 1
                    ? $"the sheets {Findings.List(Names(fitting))} all hold orders"
                    : $"only hidden sheets hold orders: {Findings.List(Names(complete))}";
            throw vocabulary.IsPlan
                ? new InputException(
                    ProblemCode.Ambiguous,
                    findings.Source,
                    $"{found}; name the one to verify \"Plan\"."
                )
                : new InputException(
                    ProblemCode.Ambiguous,
                    findings.Source,
                    $"{found}; choose one with {Setting.Sheet}.",
                    Setting.Sheet
                );
        }

        Sheet chosen = fitting.FirstOrDefault()
            ?? sheets.MaxBy(sheet => (sheet.IsVisible, sheet.Header.Fields.Count, sheet.Rows))!;
        if (sheets.Exists(sheet => sheet != chosen && sheet.Rows > 0))
            findings.Note($"Read the sheet {Findings.Quote(chosen.Name)} of {findings.Source}.");
        return chosen;

        Sheet? Named(string name) =>
            sheets.Find(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
    }

    private sealed record Sheet(int Position, string Name, bool IsVisible, Header Header, int Rows);
}
