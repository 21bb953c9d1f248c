using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace Tandem.Files;

/// <summary>What the workbook library overlooks on an XLSX sheet. Rows count from 1 and columns from 0.</summary>
internal sealed class SheetMarks
{
    /// <summary>Error values, of which the library knows only the old ones, and formulas that were saved without a result.</summary>
    public Dictionary<(int Row, int Column), ReadCell> Faults { get; } = [];

    public HashSet<int> HiddenRows { get; } = [];

    public static SheetMarks Of(Stream file, string sheetName)
    {
        var marks = new SheetMarks();
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        if (WorkbookPackage.Sheet(zip, sheetName) is not { } part)
            return marks;
        var settings = new XmlReaderSettings { CloseInput = true, IgnoreWhitespace = true };
        using var xml = XmlReader.Create(part.Open(), settings);

        // Libraries that cannot calculate store 0 or nothing, and ask the spreadsheet to calculate on opening.
        marks.Read(xml, zeroIsPlaceholder: WorkbookPackage.HasSetting(zip, "fullCalcOnLoad"));
        return marks;
    }

    private static int ColumnOf(string cellName) =>
        cellName.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1)
        - 1;

    private static string? TakeContent(XmlReader xml, string element) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == element ? xml.ReadInnerXml() : null;

    private void Read(XmlReader xml, bool zeroIsPlaceholder)
    {
        int row = 0;
        int column = -1;
        string? type = null;
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "row")
            {
                row = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1;
                column = -1;
                if (xml.GetAttribute("hidden") is "1" or "true")
                    HiddenRows.Add(row);
            }
            else if (xml.LocalName == "c")
            {
                column = xml.GetAttribute("r") is { } name ? ColumnOf(name) : column + 1;
                type = xml.GetAttribute("t");
            }
            else if (xml.Depth == 4 && (xml.LocalName == "f" || type == "e"))
            {
                string? formula = xml.LocalName == "f" ? xml.ReadElementContentAsString() : null;
                string? result = TakeContent(xml, "v") ?? TakeContent(xml, "is");
                if (type == "e" && !string.IsNullOrEmpty(result))
                    Faults[(row, column)] = new ReadCell(result, CellKind.Error);
                else if (result is null || (result == "" && type != "str") || (result == "0" && zeroIsPlaceholder))
                    Faults[(row, column)] = new ReadCell("=" + formula, CellKind.Formula);
            }
        }
    }
}
