using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Tandem.Files;

/// <summary>Finds the parts of an XLSX file, for what the workbook library does not say about it.</summary>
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

    /// <summary>Whether the archive holds XML, where an XLSB file has binary parts.</summary>
    public static bool IsXlsx(Stream file)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        return Part(zip, "xl/workbook.xml") is not null;
    }

    /// <summary>Whether the workbook turns a setting on, such as <c>date1904</c>.</summary>
    public static bool HasSetting(ZipArchive zip, string name) =>
        Elements(zip, "xl/workbook.xml").Exists(element => Attribute(element, name) is "1" or "true");

    public static ZipArchiveEntry? Sheet(ZipArchive zip, string name)
    {
        XElement? sheet = Elements(zip, "xl/workbook.xml")
            .Find(element => element.Name.LocalName == "sheet" && Attribute(element, "name") == name);
        return sheet is null ? null : Linked(zip, link => Attribute(link, "Id") == Attribute(sheet, "id"));
    }

    public static ZipArchiveEntry? Styles(ZipArchive zip) =>
        Linked(zip, link => Attribute(link, "Type")?.EndsWith("/styles", StringComparison.Ordinal) == true);

    public static XDocument Load(ZipArchiveEntry part)
    {
        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        return XDocument.Load(xml);
    }

    private static ZipArchiveEntry? Linked(ZipArchive zip, Predicate<XElement> isWanted)
    {
        XElement? link = Elements(zip, "xl/_rels/workbook.xml.rels").Find(isWanted);
        if (link is null || Attribute(link, "Target") is not { } target)
            return null;
        return Part(zip, target.StartsWith('/') ? target[1..] : "xl/" + target);
    }

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static ZipArchiveEntry? Part(ZipArchive zip, string path) =>
        zip.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase)
        );

    private static List<XElement> Elements(ZipArchive zip, string path) =>
        Part(zip, path) is { } part ? [.. Load(part).Descendants()] : [];
}
