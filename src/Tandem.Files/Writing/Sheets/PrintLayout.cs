using System.Globalization;
using System.IO.Compression;

namespace Tandem.Files;

/// <summary>A sheet that is a table. Its width is that of the columns in view, in characters.</summary>
internal sealed record SheetLayout(string Name, string Title, string LastColumn, int LastRow, int Width)
{
    public string Range => string.Create(CultureInfo.InvariantCulture, $"$A$1:${LastColumn}${LastRow}");
}

/// <summary>
/// Makes each sheet print in landscape, with its title and header on every page, and names the ranges that have filters.
/// SpreadCheetah does neither, so they are added to the finished package.
/// </summary>
internal static class PrintLayout
{
    /// <summary>Nobody prints a longer plan, and packing its sheets twice would be slow.</summary>
    public const int MostOrders = 10_000;

    // What fits across a page while the type stays at about 8 points. A wider table goes on to another page.
    private const int CharactersPerPage = 180;

    // Excel refuses a page header of more than 255 characters, and an ampersand counts twice.
    private const int LongestTitle = 100;

    private const string Fit = "<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>";
    private const string Margins =
        "<pageMargins left=\"0.4\" right=\"0.4\" top=\"0.9\" bottom=\"0.7\" header=\"0.4\" footer=\"0.3\"/>";

    /// <summary>Edits the package in place. <paramref name="tables"/> are the sheets after the first.</summary>
    public static void AddTo(MemoryStream package, IReadOnlyList<SheetLayout> tables, bool setsUpPages)
    {
        using var archive = new ZipArchive(package, ZipArchiveMode.Update, leaveOpen: true);
        string names = string.Concat(tables.Select((table, i) => Names(table, sheet: i + 1)));
        Edit(archive, "xl/workbook.xml", xml =>
            xml.Replace("</sheets>", $"</sheets><definedNames>{names}</definedNames>")
        );
        for (int sheet = 0; setsUpPages && sheet <= tables.Count; sheet++)
        {
            // The user's text is escaped, so it cannot hold these tags.
            string page = Page(sheet == 0 ? null : tables[sheet - 1]);
            Edit(archive, $"xl/worksheets/sheet{sheet + 1}.xml", xml =>
                xml.Replace("<sheetViews>", Fit + "<sheetViews>").Replace("</worksheet>", page + "</worksheet>")
            );
        }
    }

    // LibreOffice shows a sheet's filters only if their range has this name.
    private static string Names(SheetLayout table, int sheet) =>
        $"<definedName name=\"_xlnm._FilterDatabase\" localSheetId=\"{sheet}\" hidden=\"1\">'{table.Name}'!{table.Range}</definedName>"
        + $"<definedName name=\"_xlnm.Print_Titles\" localSheetId=\"{sheet}\">'{table.Name}'!$A:$A,'{table.Name}'!$1:$1</definedName>";

    private static string Page(SheetLayout? table)
    {
        int pagesAcross = 1 + ((table?.Width ?? 0) / CharactersPerPage);
        string lines = table is null ? "" : "<printOptions gridLines=\"1\"/>";
        string header = table is null ? "" : $"<oddHeader>{VisibleText.Markup(Heading(table.Title))}</oddHeader>";
        return $"{lines}{Margins}<pageSetup orientation=\"landscape\" fitToWidth=\"{pagesAcross}\" fitToHeight=\"0\"/>"
            + $"<headerFooter>{header}<oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>";
    }

    // On the left, large and bold. The size comes first, or a title's leading digits would join it.
    private static string Heading(string title) =>
        "&L&20&\"-,Bold\"" + VisibleText.Cut(VisibleText.Of(title), LongestTitle).Replace("&", "&&");

    private static void Edit(ZipArchive archive, string part, Func<string, string> edit)
    {
        using Stream content = archive.GetEntry(part)!.Open();
        using var reader = new StreamReader(content, leaveOpen: true);
        string xml = edit(reader.ReadToEnd());
        content.SetLength(0);
        using var writer = new StreamWriter(content, leaveOpen: true);
        writer.Write(xml);
    }
}
