namespace Tandem.Files;

/// <summary>The columns of a plan in CSV and in a workbook.</summary>
internal static class PlanColumns
{
    private static readonly string[] Times =
    [
        PlanHeaders.RoughingStart,
        PlanHeaders.RoughingEnd,
        PlanHeaders.FinishingStart,
        PlanHeaders.FinishingEnd,
    ];

    /// <summary>Tandem's own columns. The user's other columns follow them.</summary>
    public static List<string> Own(PlanDocument document)
    {
        List<string> headers = [Columns.Order.Name, Columns.Machine.Name, .. Times];
        if (document.Clock is not null)
            headers.AddRange(Array.ConvertAll(Times, time => time + PlanHeaders.OnClock));
        if (document.Plan.Instance.Orders.Due is not null)
        {
            headers.AddRange(
                document.Clock is null ? [Columns.Due.Name, "late_by"] : [Columns.Due.Name, "due_at", "late_by"]
            );
        }
        return headers;
    }

    /// <summary>The user's headers. One that a reader would take for a column of the plan, as in last week's plan, is marked.</summary>
    public static string[] Other(PlanDocument document)
    {
        if (document.Source.OtherColumns.Count == 0)
            return [];
        HashSet<string> taken =
        [
            .. Own(document).Concat(Times.Select(time => time + PlanHeaders.OnClock)).Select(Letters),
        ];
        return
        [
            .. document.Source.OtherColumns.Select(column =>
                taken.Contains(Letters(column.Header)) ? $"book: {column.Header}" : column.Header
            ),
        ];
    }

    // Without a bracketed unit, which readers set aside too.
    private static string Letters(string header) =>
        string.Concat(header.TakeWhile(letter => letter is not ('(' or '[')).Where(char.IsLetterOrDigit))
            .ToLowerInvariant();
}
