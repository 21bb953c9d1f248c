using System.IO.Compression;
using System.Security;

namespace Tandem.Files.Tests;

/// <summary>Writes XLSX files part by part, so that a test can make cells that no well-behaved library would.</summary>
internal sealed class MadeWorkbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
        Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // A number such as #32 is a built-in format.
    private static readonly string[] Formats =
    [
        "General",
        "[h]:mm",
        "h:mm",
        "dd/mm/yyyy",
        "yyyy-mm-dd hh:mm",
        "000",
        "mm:ss",
        "#31",
        "#32",
        "0.0 \"h\"",
        "0\\ \"min\";[Red]-0",
        "0 \"kg\"",
        "\"PO-\"0000",
        "0\"-A\"",
        "\"KW \"0",
        "#,##0.00 \"€\"",
        "[$-x-systime]h:mm:ss\\ AM/PM",
        "h\" h \"mm",
        "h\"时\"mm\"分\"",
        "[$-40C]d\\ mmmm\\ yyyy;@",
    ];

    private readonly List<(string Name, string State, string Xml)> sheets = [];

    /// <summary>XML before and after the workbook's list of sheets.</summary>
    public (string Before, string After) Settings { get; init; } = ("", "");

    public static Xml Formatted(double number, string format) =>
        new(
            FormattableString.Invariant($"s=\"{Array.IndexOf(Formats, format)}\""),
            FormattableString.Invariant($"<v>{number}</v>")
        );

    public static Xml Formatted(string text, string format) =>
        new($"s=\"{Array.IndexOf(Formats, format)}\" t=\"inlineStr\"", $"<is><t>{text}</t></is>");

    /// <summary>The style after those of the formats has the font with a line through it.</summary>
    public static Xml Struck(string text) => new($"s=\"{Formats.Length}\" t=\"inlineStr\"", $"<is><t>{text}</t></is>");

    /// <summary>Adds a sheet whose cells are strings, numbers, <see cref="Xml"/> or null.</summary>
    public MadeWorkbook Sheet(
        string name,
        IEnumerable<object?[]> rows,
        string state = "visible",
        string merge = "",
        int hiddenRow = 0
    )
    {
        IEnumerable<string> xml = rows.Select(
            (row, r) =>
                $"<row r=\"{r + 1}\"{(r + 1 == hiddenRow ? " ht=\"15\" hidden=\"true\"" : "")}>{string.Concat(row.Select((cell, c) => Cell($"{(char)('A' + c)}{r + 1}", cell)))}</row>"
        );
        string merges = merge == "" ? "" : $"<mergeCells><mergeCell ref=\"{merge}\"/></mergeCells>";
        sheets.Add(
            (
                name,
                state,
                $"<worksheet xmlns=\"{Main}\"><sheetData>{string.Concat(xml)}</sheetData>{merges}</worksheet>"
            )
        );
        return this;
    }

    public byte[] Bytes() =>
        Zip([
            (
                "xl/workbook.xml",
                $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Links}\">{Settings.Before}<sheets>"
                    + string.Concat(
                        sheets.Select(
                            (sheet, i) =>
                                $"<sheet name=\"{sheet.Name}\" sheetId=\"{i + 1}\" state=\"{sheet.State}\" r:id=\"s{i}\"/>"
                        )
                    )
                    + $"</sheets>{Settings.After}</workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                    + string.Concat(
                        sheets.Select(
                            (_, i) =>
                                $"<Relationship Id=\"s{i}\" Type=\"{Links}/worksheet\" Target=\"worksheets/{i}.xml\"/>"
                        )
                    )
                    + $"<Relationship Id=\"styles\" Type=\"{Links}/styles\" Target=\"styles.xml\"/></Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet xmlns=\"{Main}\"><numFmts>"
                    + string.Concat(
                        Formats.Select(
                            (format, i) =>
                                $"<numFmt numFmtId=\"{170 + i}\" formatCode=\"{SecurityElement.Escape(format)}\"/>"
                        )
                    )
                    + "</numFmts><fonts><font/><font><strike/></font></fonts><cellXfs>"
                    + string.Concat(
                        Formats.Select(
                            (format, i) =>
                                $"<xf numFmtId=\"{(format is ['#', '3', _] ? format[1..] : 170 + i)}\" applyNumberFormat=\"1\"/>"
                        )
                    )
                    + "<xf numFmtId=\"0\" fontId=\"1\"/></cellXfs></styleSheet>"
            ),
            .. sheets.Select((sheet, i) => ($"xl/worksheets/{i}.xml", sheet.Xml)),
        ]);

    public static byte[] Zip(IEnumerable<(string Path, string Text)> parts)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach ((string path, string text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(text);
            }
        }

        return file.ToArray();
    }

    private static string Cell(string name, object? cell) =>
        cell switch
        {
            null => "",
            string text =>
                $"<c r=\"{name}\" t=\"inlineStr\"><is><t xml:space=\"preserve\">{SecurityElement.Escape(text)}</t></is></c>",
            Xml xml => $"<c r=\"{name}\" {xml.Attributes}>{xml.Content}</c>",
            _ => FormattableString.Invariant($"<c r=\"{name}\"><v>{cell}</v></c>"),
        };

    public sealed record Xml(string Attributes, string Content);
}
