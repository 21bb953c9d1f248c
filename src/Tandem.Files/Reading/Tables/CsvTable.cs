using System.Runtime.CompilerServices;
using CsvHelper;

namespace Tandem.Files;

/// <summary>Reads CSV and TSV.</summary>
internal static class CsvTable
{
    private const string Separators = ",;\t|";

    private static readonly CsvReaderOptions Dialect = new()
    {
        HasHeader = false,
        SkipEmptyLines = false,
        WhitespaceCharacters = " ",
    };

    public static Table Read(ReadOnlyMemory<byte> utf8, Vocabulary vocabulary, Findings findings)
    {
        (char? separator, Header header) = (null, HeaderWith(null));

        // Decimal commas or a long title can mislead the detection; the right separator is the one that gives a header.
        for (int i = 0; i < Separators.Length && !header.IsComplete; i++)
        {
            Header other = HeaderWith(Separators[i]);
            if (other.Fields.Count > header.Fields.Count)
                (separator, header) = (Separators[i], other);
        }

        int lines = Math.Min(Math.Max(utf8.Span.Count((byte)'\n'), utf8.Span.Count((byte)'\r')), Limits.Orders) + 2;
        var cells = new CellTable(
            findings.Source,
            utf8.Length,
            lines,
            (int)Math.Min(Math.Min((long)lines * header.Texts.Length, utf8.Length + 1L), 100_000_000)
        );
        char used = Fill(cells, utf8, separator, int.MaxValue, findings);
        return new Table(TableFormat.Csv, cells, header) { Separator = used };

        Header HeaderWith(char? candidate)
        {
            var top = new CellTable(findings.Source);
            Fill(top, utf8, candidate, Header.RowsSearched, null);
            return HeaderSearch.Find(top, vocabulary);
        }
    }

    private static char Fill(
        CellTable cells,
        ReadOnlyMemory<byte> utf8,
        char? separator,
        int mostRows,
        Findings? findings
    )
    {
        bool hasQuotes = utf8.Span.Contains((byte)'"'),
            watchQuotes = hasQuotes && findings is not null,
            isUnclosed = false;

        // Trimming lets a quote open a cell after ", ". The table trims for itself, so other files are spared the cost.
        using var reader = CsvReader.Create(
            utf8,
            Dialect with
            {
                Separator = separator,
                TrimWhitespace = hasQuotes,
                OnMalformedRecord = watchQuotes ? Watch : null,
            }
        );
        int number =
            separator is null && utf8.Length > 4 && System.Text.Ascii.EqualsIgnoreCase(utf8.Span[..4], "sep="u8)
                ? 1
                : 0;
        while (cells.Count < mostRows && reader.Read())
        {
            AddRow(cells, reader, ++number);
            if (watchQuotes && (isUnclosed || reader.RawRecord.ContainsAny((byte)'\n', (byte)'\r')))
                CheckQuotes(reader, number, isUnclosed, findings!);
        }

        return reader.Separator;

        // A stray quote, as in 5" pipe, is only text. One that opens a cell can swallow the rows below it.
        void Watch(CsvMalformedRecord record) =>
            isUnclosed |=
                record.Reason == CsvMalformedReason.UnterminatedQuote
                || (
                    record.Reason == CsvMalformedReason.TextAfterClosingQuote
                    && record.RawRecord.AsSpan().ContainsAny('\n', '\r')
                );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRow(CellTable cells, CsvReader reader, int number)
    {
        for (int i = 0, count = reader.FieldCount; i < count; i++)
            cells.Add(reader.GetSpan(i));
        cells.EndRow(number);
    }

    private static void CheckQuotes(CsvReader reader, int number, bool isUnclosed, Findings findings)
    {
        if (isUnclosed)
        {
            const string Message =
                "found a quote that opens a cell and is not closed; close it, or write a quote inside a quoted cell as \"\".";
            throw new InputException(new InputProblem(ProblemCode.BadFile, Message).At(findings.Source, number));
        }

        // Two ditto marks make valid CSV of the rows between them.
        for (int i = 0; i < reader.FieldCount; i++)
        {
            ReadOnlySpan<byte> cell = reader.GetSpan(i);
            if (
                cell.ContainsAny((byte)'\n', (byte)'\r')
                && cell.Count((byte)reader.Separator) >= Math.Max(reader.FieldCount - 1, 2)
                && findings.IsFirst("swallowed rows")
            )
            {
                findings.Note(
                    $"Row {number} has a quoted cell that spans lines and may have swallowed other rows: {Findings.Quote(reader.GetString(i))}. Check its quotes."
                );
            }
        }
    }
}
