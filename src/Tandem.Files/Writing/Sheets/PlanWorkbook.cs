using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Tandem.Files;

/// <summary>A plan as an XLSX workbook: a summary, the plan, and a work list for each machine.</summary>
internal static class PlanWorkbook
{
    public static void Write(PlanDocument document, Stream stream)
    {
        using var package = new MemoryStream();
        IReadOnlyList<SheetLayout> tables = WriteAsync(document, package).GetAwaiter().GetResult();
        PrintLayout.AddTo(package, tables, setsUpPages: document.Plan.Count <= PrintLayout.MostOrders);
        ZipDates.Fix(package);
        package.WriteTo(stream);
    }

    /// <summary>Returns the layouts of the sheets after the summary.</summary>
    private static async Task<IReadOnlyList<SheetLayout>> WriteAsync(PlanDocument document, MemoryStream package)
    {
        // Every system has Arial or a font of its measures, so the sheets print at the same size everywhere.
        var font = new DefaultFont { Name = "Arial", Size = 10 };
        await using Spreadsheet workbook = await Spreadsheet.CreateNewAsync(
            package,
            new SpreadCheetahOptions { DocumentProperties = null, DefaultFont = font }
        );
        var cells = new SheetCells(workbook, document);
        var tables = new SheetTables(workbook, document, cells);
        await new SummarySheet(workbook, document, cells).Write();
        await PlanSheet.Write(document, cells, tables);
        foreach (Machine machine in document.Machines)
            await new WorkSheet(document, cells, machine).Write(tables);
        await workbook.FinishAsync();
        return tables.Layouts;
    }
}
