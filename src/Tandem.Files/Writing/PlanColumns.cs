namespace Tandem.Files;

/// <summary>The columns of a plan in CSV and in a workbook, which are the members of its orders in JSON too.</summary>
internal static class PlanColumns
{
    public const string PlacesMovedHeader = "places_moved";
    public const string LateByHeader = "late_by";
    public const string LateInWordsHeader = "late_by_text";

    private const long Blank = OrderSteps.Blank;

    private static readonly PlanColumn Label = new(Columns.Order.Name, PlanCell.Label, (_, in times) => times.Order);
    private static readonly PlanColumn Index = new(PlanHeaders.Index, PlanCell.Whole, (_, in times) => times.Order);
    private static readonly PlanColumn PlacesMoved = new(PlacesMovedHeader, PlanCell.Whole, (place, in times) =>
        place == times.Order ? Blank : place - times.Order
    );
    private static readonly PlanColumn Rougher = new(Columns.Machine.Name, PlanCell.Machine, (_, in times) =>
        (long)times.Roughing.Machine
    );
    private static readonly PlanColumn Finisher = new(Columns.FinishingMachine.Name, PlanCell.Machine, (_, in times) =>
        (long)times.Finishing.Machine
    );
    private static readonly PlanColumn Completion = new(PlanHeaders.Completion, PlanCell.Time, (_, in times) =>
        times.Completion
    );
    private static readonly PlanColumn[] Roughing =
    [
        new(PlanHeaders.RoughingStart, PlanCell.Time, (_, in times) =>
            times.Roughing.IsDone ? Blank : times.Roughing.Start
        ),
        new(PlanHeaders.RoughingEnd, PlanCell.Time, (_, in times) =>
            times.Roughing.IsDone ? Blank : times.Roughing.End
        ),
    ];
    private static readonly PlanColumn[] Finishing =
    [
        new(PlanHeaders.FinishingStart, PlanCell.Time, (_, in times) => times.Finishing.Start),
        new(PlanHeaders.FinishingEnd, PlanCell.Time, (_, in times) => times.Finishing.End),
    ];

    /// <summary>For programs, which are spared asking whether a feature is in use. They find lateness in the summary.</summary>
    public static List<PlanColumn> ForJson(PlanDocument document) =>
        [Label, Index, .. Status(document), Rougher, Finisher, .. Times(document, withCompletion: true)];

    /// <summary>Tandem's own columns of a sheet, each only if its feature is in use. The user's other columns follow them.</summary>
    public static List<PlanColumn> ForSheet(PlanDocument document)
    {
        PlanFeatures features = document.Features;
        List<PlanColumn> columns = [Label];
        if (features.AllowsOvertaking)
            columns.AddRange(Index, PlacesMoved);
        columns.AddRange(Status(document));
        columns.Add(Rougher);
        if (features.HasSeveralFinishers)
            columns.Add(Finisher);
        columns.AddRange(Times(document, withCompletion: features.MayFinishOutOfTurn));
        if (document.Plan.Instance.Orders.Due is { } due)
        {
            columns.AddRange(
                WithClock(document, [new(Columns.Due.Name, PlanCell.Time, (_, in times) => due[times.Order])])
            );
            columns.Add(Lateness(due));
        }

        return columns;
    }

    /// <summary>A workbook is for people too, so it adds what they ask next.</summary>
    public static List<PlanColumn> ForWorkbook(PlanDocument document)
    {
        OrderSteps orders = document.Plan.Instance.Orders;
        List<PlanColumn> columns = ForSheet(document);
        if (orders.Due is { } due && document.Clock is not null)
            columns.Add(Lateness(due) with { Header = LateInWordsHeader, Kind = PlanCell.LatenessInWords });
        if (orders.Deadline is { } deadline)
        {
            columns.AddRange(
                WithClock(document, [new(Columns.Deadline.Name, PlanCell.Time, (_, in times) => deadline[times.Order])])
            );
        }

        return columns;
    }

    /// <summary>The user's headers. One that a reader would take for a column of the plan, as in last week's plan, is marked.</summary>
    public static string[] OtherHeaders(PlanDocument document)
    {
        if (document.Source.OtherColumns.Count == 0)
            return [];
        IEnumerable<PlanColumn> moments = Roughing.Concat(Finishing).Select(column => column.OnClock());
        HashSet<string> taken = [.. ForWorkbook(document).Concat(moments).Select(column => Letters(column.Header))];
        return
        [
            .. document.Source.OtherColumns.Select(column =>
                taken.Contains(Letters(column.Header)) ? PlanHeaders.BookMark + column.Header : column.Header
            ),
        ];
    }

    private static PlanColumn Lateness(long[] due) =>
        new(LateByHeader, PlanCell.Lateness, (_, in times) =>
            times.Completion > due[times.Order] ? times.Completion - due[times.Order] : Blank
        );

    private static PlanColumn[] Status(PlanDocument document)
    {
        if (!document.Features.HasWorkUnderWay)
            return [];
        OrderSteps orders = document.Plan.Instance.Orders;
        var column = new PlanColumn(Columns.Status.Name, PlanCell.Status, (_, in times) =>
            orders.StatusOf(times.Order) is var status and not OrderStatus.Open ? (long)status : Blank
        );
        var remaining = new PlanColumn(Columns.Remaining.Name, PlanCell.Time, (_, in times) =>
            times.Roughing.IsRunning || times.Finishing.IsRunning ? orders[Columns.Remaining]![times.Order] : Blank
        );
        return [column with { IsOptional = true }, remaining with { IsOptional = true }];
    }

    private static List<PlanColumn> Times(PlanDocument document, bool withCompletion)
    {
        List<PlanColumn> times =
        [
            .. Setup(document, TaskKind.Roughing),
            .. Roughing,
            .. Setup(document, TaskKind.Finishing),
            .. Finishing,
        ];
        if (withCompletion)
            times.Add(Completion);
        return WithClock(document, times);
    }

    private static PlanColumn[] Setup(PlanDocument document, TaskKind task)
    {
        if (!document.Features.HasSetupsFor(task))
            return [];
        string start = task == TaskKind.Roughing ? PlanHeaders.RoughingSetupStart : PlanHeaders.FinishingSetupStart;
        string end = task == TaskKind.Roughing ? PlanHeaders.RoughingSetupEnd : PlanHeaders.FinishingSetupEnd;
        return
        [
            new(start, PlanCell.Time, (_, in times) => times[task].HasSetup ? times[task].SetupStart : Blank)
            {
                IsOptional = true,
            },
            new(end, PlanCell.Time, (_, in times) => times[task].HasSetup ? times[task].SetupEnd : Blank)
            {
                IsOptional = true,
            },
        ];
    }

    private static List<PlanColumn> WithClock(PlanDocument document, List<PlanColumn> times) =>
        document.Clock is null ? times : [.. times, .. times.Select(column => column.OnClock())];

    // Without a bracketed unit, which readers set aside too.
    private static string Letters(string header) =>
        string.Concat(header.TakeWhile(letter => letter is not ('(' or '[')).Where(char.IsLetterOrDigit))
            .ToLowerInvariant();
}
