using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using ExcelDataReader;

namespace Tandem.Files;

/// <summary>
/// Each cell's number format, and whether it is struck through. The workbook library converts an XLSX cell by its format,
/// even if the cell holds text, and fails where it cannot. So it gets a copy in which each style has a format of its own
/// that converts nothing, and that format's number leads back to the real style.
/// </summary>
internal sealed class WorkbookStyles
{
    // Past the numbers of the built-in formats.
    private const int FirstId = 200;

    private readonly Dictionary<int, CellFormat> formats = [];
    private readonly HashSet<int> struck = [];

    /// <summary>Whether days count from 1904, as in workbooks from old Macs. Known for XLSX only.</summary>
    public bool CountsFrom1904 { get; private set; }

    /// <summary>Learns an XLSX file's styles, and returns the copy for the library.</summary>
    public MemoryStream TakeFrom(ReadOnlySpan<byte> package)
    {
        var copy = new MemoryStream();
        copy.Write(package);
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            CountsFrom1904 = WorkbookPackage.HasSetting(zip, "date1904");
            if (WorkbookPackage.Styles(zip) is { } part)
            {
                XDocument styles = WorkbookPackage.Load(part);
                Replace(styles.Root!);
                using Stream stream = part.Open();
                stream.SetLength(0);
                styles.Save(stream, SaveOptions.DisableFormatting);
            }
        }

        copy.Position = 0;
        return copy;
    }

    public CellFormat FormatOf(IExcelDataReader reader, int column)
    {
        int id = reader.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(id, out CellFormat? format))
            format = formats[id] = CellFormat.Of(id, reader.GetNumberFormatString(column));
        return format;
    }

    public bool IsStruck(IExcelDataReader reader, int column) =>
        struck.Count > 0 && struck.Contains(reader.GetNumberFormatIndex(column));

    private static int Number(XElement element, string attribute) =>
        int.TryParse(element.Attribute(attribute)?.Value, CultureInfo.InvariantCulture, out int number) ? number : 0;

    private void Replace(XElement root)
    {
        XNamespace main = root.Name.Namespace;
        Dictionary<int, string?> codes = [];
        foreach (XElement format in root.Elements(main + "numFmts").Elements())
            codes[Number(format, "numFmtId")] = format.Attribute("formatCode")?.Value;
        List<XElement> fonts = [.. root.Elements(main + "fonts").Elements()];

        var inert = new XElement(main + "numFmts");
        int id = FirstId;
        foreach (XElement style in root.Elements(main + "cellXfs").Elements())
        {
            int realId = Number(style, "numFmtId");
            formats[id] = CellFormat.Of(realId, codes.GetValueOrDefault(realId));
            XElement? strike = fonts.ElementAtOrDefault(Number(style, "fontId"))?.Element(main + "strike");
            if (strike is not null && strike.Attribute("val")?.Value is not ("0" or "false"))
                struck.Add(id);
            style.SetAttributeValue("numFmtId", id);
            inert.Add(new XElement(main + "numFmt", new XAttribute("numFmtId", id), new XAttribute("formatCode", "0")));
            id++;
        }

        root.Elements(main + "numFmts").Remove();
        root.AddFirst(inert);
    }
}
