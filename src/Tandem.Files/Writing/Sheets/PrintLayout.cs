using System.IO.Compression;
using System.Text;

namespace Tandem.Files;

/// <summary>
/// Makes each sheet print one page wide, in landscape, with its name and header on every page. SpreadCheetah has no
/// page setup, so it is added to the finished package.
/// </summary>
internal static class PrintLayout
{
    /// <summary>Nobody prints a longer plan, and packing it twice would be slow.</summary>
    public const int MostOrders = 10_000;

    private const string Fit = "<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>";
    private const string Page =
        "<pageSetup orientation=\"landscape\" fitToHeight=\"0\"/><headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>";

    /// <summary>The package with the layout, where <paramref name="tables"/> names the sheets after the first.</summary>
    public static MemoryStream AddedTo(MemoryStream package, params string[] tables)
    {
        string titles = string.Concat(
            tables.Select(
                (name, i) =>
                    $"<definedName name=\"_xlnm.Print_Titles\" localSheetId=\"{i + 1}\">'{name}'!$1:$1</definedName>"
            )
        );
        var result = new MemoryStream();
        using var from = new ZipArchive(package, ZipArchiveMode.Read, leaveOpen: true);
        using var to = new ZipArchive(result, ZipArchiveMode.Create, leaveOpen: true);
        foreach (ZipArchiveEntry entry in from.Entries)
        {
            // The user's text is escaped, so it cannot hold these tags.
            using var reader = new StreamReader(entry.Open());
            StringBuilder xml = new StringBuilder(reader.ReadToEnd())
                .Replace("<sheetViews>", Fit + "<sheetViews>")
                .Replace("</worksheet>", Page + "</worksheet>")
                .Replace("</sheets>", $"</sheets><definedNames>{titles}</definedNames>");
            using var writer = new StreamWriter(to.CreateEntry(entry.FullName).Open());
            writer.Write(xml);
        }

        return result;
    }
}
