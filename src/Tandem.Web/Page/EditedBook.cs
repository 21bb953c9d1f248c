using System.Globalization;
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
    public static void Write(Sheet sheet, TimeUnit? unit, OutputFormat format, Stream stream)
    {
        if (unit is { } chosen)
            sheet = Stating(chosen, sheet);
        if (format == OutputFormat.Xlsx)
            WriteWorkbookAsync(sheet, stream).GetAwaiter().GetResult();
        else
            WriteCsv(sheet, stream);
    }

    /// <summary>The page's unit is no part of the file, so each column that relies on it has to say it.</summary>
    private static Sheet Stating(TimeUnit unit, Sheet sheet)
    {
        string[] headers = [.. sheet.Headers];
        string[][] rows = [.. sheet.Rows.Select(row => row.ToArray())];
        for (int column = 0; column < headers.Length; column++)
        {
            var header = HeaderText.Of(headers[column]);
            bool holdsTimes = ColumnFacts.Named(sheet.Roles[column]) is { IsTime: true };
            if (!holdsTimes || header.Unit is not null || header.IsMinutesAndSeconds)
                continue;

            string[][] bare = Array.FindAll(rows, row => BareTime().IsMatch(row[column].Trim()));

            // Under a header in minutes, 1:30 would have two meanings.
            if (Array.Exists(rows, row => row[column].Contains(':', StringComparison.Ordinal)))
                Array.ForEach(bare, row => row[column] = $"{row[column].Trim()} {unit.Name()}");
            else if (bare.Length > 0)
                headers[column] += $" ({unit.Name()})";
        }

        return sheet with
        {
            Headers = headers,
            Rows = rows,
        };
    }

    private static string[] HeadersOf(Sheet sheet) => [.. sheet.Headers.Zip(sheet.Roles, HeaderFor)];

    /// <summary>The planner's own header if it reads as the column that it stands for, and otherwise one that does.</summary>
    private static string HeaderFor(string header, string? role)
    {
        string? readAs = new Header([header], BookColumns.With([])).Fields.FirstOrDefault()?.Name;
        if (readAs == role)
            return header;
        if (role is null)
            return $"{header} (not used)";

        var text = HeaderText.Of(header);
        if (text.IsMinutesAndSeconds)
            return $"{role} (mm:ss)";
        return text.Unit is { } unit && ColumnFacts.Named(role) is { IsTime: true } ? $"{role} ({unit.Name()})" : role;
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
        foreach (string[] row in sheet.Rows.Prepend(HeadersOf(sheet)))
        {
            csv.WriteLine(
                string.Join(
                    hasCommas ? ';' : ',',
                    row.Select(cell => NegativeTime().IsMatch(cell) ? cell : PlanCsv.TextCell(cell))
                )
            );
        }
    }

    private static async Task WriteWorkbookAsync(Sheet sheet, Stream stream)
    {
        using var package = new MemoryStream();
        await using (
            Spreadsheet workbook = await Spreadsheet.CreateNewAsync(
                package,
                new SpreadCheetahOptions { DocumentProperties = null }
            )
        )
        {
            var options = new WorksheetOptions { FrozenRows = 1 };
            for (int column = 1; column <= sheet.Headers.Length; column++)
                options.Column(column).Width = 18;
            await workbook.StartWorksheetAsync("Orders", options);
            await workbook.AddRowAsync(Array.ConvertAll(HeadersOf(sheet), header => SheetCells.Text(header)));
            foreach (string[] row in sheet.Rows)
                await workbook.AddRowAsync(row.Zip(sheet.Roles, CellOf).ToArray());
            await workbook.FinishAsync();
        }

        ZipDates.Fix(package);
        package.WriteTo(stream);
    }

    private static Cell CellOf(string text, string? role) =>
        text == "" ? default
        : HoldsNumbers(role) && PlainDecimal().IsMatch(text)
            ? new Cell(double.Parse(text, CultureInfo.InvariantCulture))
        : SheetCells.Text(text);

    // Three decimals might be thousands, so such a cell stays text and is read as it was.
    [GeneratedRegex(@"\A-?(0|[1-9][0-9]{0,8})(\.([0-9]{1,2}|[0-9]{4,6}))?\z")]
    private static partial Regex PlainDecimal();

    // Eight digits in a row may be a date, as may digits around two points.
    [GeneratedRegex(@"\A-?([0-9]{1,7}|[0-9]*[.,][0-9]+)\z")]
    private static partial Regex BareTime();

    // An overdue order's due date, which no spreadsheet takes for a formula.
    [GeneratedRegex(@"\A-[0-9][0-9.,:]*( ?[a-z]{1,7})?\z")]
    private static partial Regex NegativeTime();
}
