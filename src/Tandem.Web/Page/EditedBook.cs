using System.Text;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Worksheets;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>Writes the page's table as a file that reads back as the same book, with no columns to pick again.</summary>
internal static partial class EditedBook
{
    public static void Write(PageQuestion question, OutputFormat format, Stream stream)
    {
        LoadedBook? book = question.ReadIfSound();
        Sheet sheet = ForFile(question, book);
        if (format == OutputFormat.Xlsx)
            WriteWorkbookAsync(sheet, book, stream).GetAwaiter().GetResult();
        else
            WriteCsv(sheet, stream);
    }

    /// <summary>The page's unit and picks are no part of the file, so the headers have to say them.</summary>
    public static Sheet ForFile(PageQuestion question, LoadedBook? book)
    {
        Sheet sheet = question.Sent.Sheet;
        if (question.Options.Reading.Unit is { } unit)
            sheet = StatedUnits.In(sheet, unit, book);
        Vocabulary vocabulary = BookColumns.With([], question.Machines);
        return sheet with
        {
            Headers = [.. sheet.Headers.Zip(sheet.Roles, (header, role) => HeaderFor(header, role, vocabulary))],
        };
    }

    /// <summary>The planner's own header if it reads as the column that it stands for, and otherwise one that does.</summary>
    private static string HeaderFor(string header, string? role, Vocabulary vocabulary)
    {
        string? readAs = new Header([header], vocabulary).Fields.FirstOrDefault()?.Name;
        if (readAs == role)
            return header;
        if (role is null)
            return $"{header} (not used)";

        var text = HeaderText.Of(header);
        KnownColumn? column = ColumnFacts.Named(role);
        if (column is { IsDuration: true } && text.Unit is null)
            text = text with { Unit = HeaderText.InnerUnit(header) };

        // The column's name says whether it is a time for each piece.
        string? measure = column is { IsTime: true } ? (text with { IsEach = false }).Measure : null;
        return measure is null ? role : $"{role} ({measure})";
    }

    private static bool HoldsNumbers(string? role) => ColumnFacts.Named(role) is { HoldsText: false };

    private static void WriteCsv(Sheet sheet, Stream stream)
    {
        // Between commas, 1,500 would be read as fifteen hundred.
        bool hasCommas = sheet.Rows.Any(row =>
            row.Where(
                    (cell, column) => HoldsNumbers(sheet.Roles[column]) && cell.Contains(',', StringComparison.Ordinal)
                )
                .Any()
        );

        // Excel needs the byte-order mark to recognise UTF-8.
        using var csv = new StreamWriter(stream, Encoding.UTF8, leaveOpen: true) { NewLine = "\n" };
        foreach (string[] row in sheet.Rows.Prepend(sheet.Headers))
        {
            csv.WriteLine(
                string.Join(
                    hasCommas ? ';' : ',',
                    row.Select(cell => NegativeTime().IsMatch(cell) ? cell : PlanCsv.TextCell(cell))
                )
            );
        }
    }

    private static async Task WriteWorkbookAsync(Sheet sheet, LoadedBook? book, Stream stream)
    {
        using var package = new MemoryStream();
        await using (
            Spreadsheet workbook = await Spreadsheet.CreateNewAsync(
                package,
                new SpreadCheetahOptions { DocumentProperties = null }
            )
        )
        {
            var cells = new TypedCells(workbook, book);
            var options = new WorksheetOptions { FrozenRows = 1 };
            for (int column = 1; column <= sheet.Headers.Length; column++)
                options.Column(column).Width = 18;
            await workbook.StartWorksheetAsync("Orders", options);
            await workbook.AddRowAsync(Array.ConvertAll(sheet.Headers, header => SheetCells.Text(header)));
            foreach (string[] row in sheet.Rows)
                await workbook.AddRowAsync(row.Zip(sheet.Roles, cells.Of).ToArray());
            await workbook.FinishAsync();
        }

        ZipDates.Fix(package);
        package.WriteTo(stream);
    }

    // An overdue order's due date, which no spreadsheet takes for a formula.
    [GeneratedRegex(@"\A-[0-9][0-9.,:]*( ?[a-z]{1,7})?\z")]
    private static partial Regex NegativeTime();
}
