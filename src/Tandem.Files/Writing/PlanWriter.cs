namespace Tandem.Files;

/// <summary>Writes a plan in any format.</summary>
internal static class PlanWriter
{
    /// <summary>A sheet's rows, less the header.</summary>
    public const int WorkbookOrders = 1_048_575;

    private const int WorkbookColumns = 16_384;

    /// <exception cref="InputException">The format cannot hold so many orders.</exception>
    public static void CheckFits(OutputFormat format, int orders, string destination)
    {
        if (TooLarge(format, orders) is { } problem)
            throw new InputException(problem.At(destination));
    }

    /// <exception cref="InputException">The format needs a plan and there is none, or cannot hold it.</exception>
    public static void Write(PlanDocument document, OutputFormat format, IReadOnlyList<Notice> notices, Stream stream)
    {
        if (document.Solution.Plan is null && format.NeedsPlan())
        {
            throw new InputException(
                ProblemCode.NotApplicable,
                Setting.Format,
                $"there is no plan to write as {Spelling.Of(format)}; json and html say why.",
                Setting.Format
            );
        }

        if (TooLarge(format, document.Solution.Plan?.Count ?? 0) is { } problem)
            throw new InputException(problem with { InSetting = Setting.Format });
        if (format == OutputFormat.Xlsx)
            CheckColumnsFit(document);
        switch (format)
        {
            case OutputFormat.Json:
                PlanJson.Write(document, notices, stream);
                break;
            case OutputFormat.Csv:
                PlanCsv.Write(document, stream);
                break;
            case OutputFormat.Xlsx:
                PlanWorkbook.Write(document, stream);
                break;
            case OutputFormat.Svg:
                GanttChart.Write(document, new GanttView(), stream);
                break;
            default:
                PlanReport.Write(document, stream);
                break;
        }
    }

    private static void CheckColumnsFit(PlanDocument document)
    {
        int own = Math.Max(PlanColumns.ForWorkbook(document).Count, WorkSheet.MostOwnColumns);
        int others = document.Source.OtherColumns.Count;
        if (own + others <= WorkbookColumns)
            return;
        throw new InputException(
            ProblemCode.PastLimit,
            document.Source.Source,
            $"an XLSX sheet has room for {NumberText.Count(WorkbookColumns - own, "column")} beside the plan's own, and the book has {NumberText.Whole(others)} to carry through; delete some, or write CSV or JSON instead."
        );
    }

    private static InputProblem? TooLarge(OutputFormat format, int orders)
    {
        if (format != OutputFormat.Xlsx || orders <= WorkbookOrders)
            return null;
        return new InputProblem(
            ProblemCode.PastLimit,
            $"an XLSX sheet holds {NumberText.Count(WorkbookOrders, "order")}, and the plan has {NumberText.Count(orders, "order")}; write CSV or JSON instead."
        );
    }
}
