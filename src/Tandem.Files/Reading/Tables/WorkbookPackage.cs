using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Tandem.Files;

/// <summary>What the workbook library does not say about an XLSX file: its unpacked size, and formulas without results.</summary>
internal static class WorkbookPackage
{
    private const long MostBytes = 1L << 30,
        AlwaysAllowedBytes = 50L << 20,
        MostRatio = 100;

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>Refuses what is no workbook or is too large, without unpacking it. No part unpacks past its stated size.</summary>
    public static void Check(Stream file, string source)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        double unpacked = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpacked > Math.Clamp(file.Length * MostRatio, AlwaysAllowedBytes, MostBytes))
        {
            string limit = unpacked > MostBytes ? "1 GB" : $"50 MB for one packed more than {MostRatio} to 1";
            throw new InputException(
                ProblemCode.PastLimit,
                source,
                $"the workbook unpacks to {Findings.Count((long)(unpacked / (1 << 20)))} MB, past the limit of {limit}; save the orders as CSV."
            );
        }

        if (Part(zip, "xl/workbook.xml") is null && Part(zip, "xl/workbook.bin") is null)
        {
            string found = Part(zip, "content.xml") is null
                ? "a ZIP archive that is not an Excel workbook"
                : "an OpenDocument file";
            throw new InputException(ProblemCode.BadFile, source, $"found {found}; save the orders as XLSX or CSV.");
        }
    }

    /// <summary>A sheet's formulas that were saved without a result, by row from 1 and column from 0.</summary>
    public static Dictionary<(int Row, int Column), string> UncalculatedFormulas(Stream file, string sheetName)
    {
        Dictionary<(int, int), string> formulas = [];
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        List<XElement> workbook = Elements(zip, "xl/workbook.xml");
        string? id = workbook.Find(element =>
            element.Name.LocalName == "sheet" && Attribute(element, "name") == sheetName
        )
            is { } sheet
            ? Attribute(sheet, "id")
            : null;
        string? target = Elements(zip, "xl/_rels/workbook.xml.rels")
            .Where(link => Attribute(link, "Id") == id)
            .Select(link => Attribute(link, "Target"))
            .OfType<string>()
            .FirstOrDefault();
        if (target is null || Part(zip, target.StartsWith('/') ? target[1..] : "xl/" + target) is not { } part)
            return formulas;

        // Libraries that cannot calculate store 0 or nothing, and ask the spreadsheet to calculate on opening.
        bool zeroIsPlaceholder = workbook.Exists(element => Attribute(element, "fullCalcOnLoad") is "1" or "true");
        using var xml = XmlReader.Create(
            part.Open(),
            new XmlReaderSettings { CloseInput = true, IgnoreWhitespace = true }
        );
        (int row, int column, bool isText) = (0, -1, false);
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "row")
            {
                (row, column) = (
                    xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1,
                    -1
                );
            }

            if (xml.LocalName == "c")
            {
                (column, isText) = (
                    xml.GetAttribute("r") is { } name ? ColumnOf(name) : column + 1,
                    xml.GetAttribute("t") == "str"
                );
            }

            if (xml.LocalName != "f" || xml.Depth != 4)
                continue;
            string formula = xml.ReadElementContentAsString();
            string? result = xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" }
                ? xml.ReadInnerXml()
                : null;
            if (result is null || (result == "" && !isText) || (result == "0" && zeroIsPlaceholder))
                formulas[(row, column)] = "=" + formula;
        }

        return formulas;
    }

    private static int ColumnOf(string cellName) =>
        cellName.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1)
        - 1;

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static ZipArchiveEntry? Part(ZipArchive zip, string path) =>
        zip.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase)
        );

    private static List<XElement> Elements(ZipArchive zip, string path)
    {
        if (Part(zip, path) is not { } part)
            return [];
        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        return [.. XDocument.Load(xml).Descendants()];
    }
}
