using System.Runtime.InteropServices;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Tandem.Files;

/// <summary>Reads the sheet of an XLSX or XLS workbook that holds the orders.</summary>
internal static class WorkbookTable
{
    private const long MostCells = 100_000_000;

    public static Table Read(ReadOnlyMemory<byte> bytes, Vocabulary vocabulary, string? wanted, Findings findings)
    {
        try
        {
            bool isZip = WorkbookPackage.IsZip(bytes.Span);
            if (isZip)
                WorkbookPackage.Check(Open(bytes), findings.Source);
            TextDecoder.AddCodePages();
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(Open(bytes));
            List<Sheet> sheets = Sheets(reader, vocabulary, findings.Source);
            findings.Sheets = Names(sheets.FindAll(sheet => sheet.IsVisible));
            Sheet chosen = Choose(sheets, wanted, vocabulary, findings);
            reader.Reset();
            for (int i = 0; i < chosen.Position; i++)
                reader.NextResult();
            CellTable cells = Cells(
                reader,
                isZip ? WorkbookPackage.UncalculatedFormulas(Open(bytes), chosen.Name) : [],
                int.MaxValue,
                findings
            );
            return new Table(TableFormat.Workbook, cells, Header.Find(cells, vocabulary)) { Sheet = chosen.Name };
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

    private static List<Sheet> Sheets(IExcelDataReader reader, Vocabulary vocabulary, string source)
    {
        List<Sheet> sheets = [];
        do
        {
            CellTable top = Cells(reader, [], Header.RowsSearched, new Findings(source));
            var header = Header.Find(top, vocabulary);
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

    private static CellTable Cells(
        IExcelDataReader reader,
        Dictionary<(int Row, int Column), string> formulas,
        int mostRows,
        Findings findings
    )
    {
        var cells = new CellTable(findings.Source);
        int width = Math.Max(reader.FieldCount, formulas.Keys.Select(place => place.Column + 1).DefaultIfEmpty().Max());
        bool isWhole = mostRows == int.MaxValue;
        if (isWhole && (long)reader.RowCount * width > MostCells)
        {
            throw new InputException(
                ProblemCode.PastLimit,
                findings.Source,
                $"the sheet {Findings.Quote(reader.Name)} spans more than the limit of {Findings.Count(MostCells)} cells; delete stray cells far from the orders."
            );
        }

        ILookup<int, CellRange> mergedFrom = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        int[] mergedUntil = new int[width];
        for (int row = 0; cells.Count < mostRows && (isWhole || row < 10 * mostRows) && reader.Read(); row++)
        {
            for (int column = 0; column < width; column++)
            {
                (string text, CellKind kind) =
                    formulas.TryGetValue((row + 1, column), out string? formula) ? (formula, CellKind.Formula)
                    : column < reader.FieldCount ? WorkbookCell.Of(reader, column)
                    : ("", CellKind.Text);
                cells.Add(
                    Encoding.UTF8.GetBytes(text),
                    text == "" && row > 0 && row <= mergedUntil[column] ? CellKind.Merged : kind
                );
            }

            foreach (
                CellRange range in mergedFrom[row]
                    .Where(range => range.FromColumn < reader.FieldCount && !reader.IsDBNull(range.FromColumn))
            )
            {
                mergedUntil[range.FromColumn] = range.ToRow;
            }

            int before = cells.Count;
            cells.EndRow(row + 1);
            if (cells.Count > before && reader.RowHeight == 0 && findings.IsFirst("hidden rows"))
                findings.Note($"Hidden or filtered rows, such as row {row + 1}, were read like all others.");
        }

        return cells;
    }

    private sealed record Sheet(int Position, string Name, bool IsVisible, Header Header, int Rows);
}
