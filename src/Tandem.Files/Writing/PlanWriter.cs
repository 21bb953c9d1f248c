namespace Tandem.Files;

/// <summary>Writes a plan in any format.</summary>
internal static class PlanWriter
{
    /// <summary>A sheet's rows, less the header.</summary>
    public const int WorkbookOrders = 1_048_575;

    /// <exception cref="InputException">The format cannot hold so many orders.</exception>
    public static void CheckFits(OutputFormat format, int orders, string destination)
    {
        if (format != OutputFormat.Xlsx || orders <= WorkbookOrders) return;
        throw new InputException(destination, $"an XLSX sheet holds {NumberText.Count(WorkbookOrders, "order")}, and the plan has {NumberText.Count(orders, "order")}; write CSV or JSON instead.");
    }

    /// <exception cref="InputException">The format needs a plan and there is none.</exception>
    public static void Write(PlanDocument document, OutputFormat format, IReadOnlyList<string> notices, Stream stream)
    {
        if (document.Solution.Plan is null && format.NeedsPlan())
        {
            throw new InputException("--format", $"there is no plan to write as {Spelling.Of(format)}; json and html say why.", "--format");
        }

        if (format == OutputFormat.Json) PlanJson.Write(document, notices, stream);
        else if (format == OutputFormat.Csv) PlanCsv.Write(document, stream);
        else throw new InputException("--format", $"{Spelling.Of(format)} is not supported yet.", "--format");
    }
}
