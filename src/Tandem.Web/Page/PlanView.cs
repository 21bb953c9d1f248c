using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>
/// A solution as the page shows it (see Assets/types.js). Every number and time is already text, so the browser
/// neither rounds it nor moves it into its own time zone. Orders are named by their row in the table.
/// </summary>
internal sealed class PlanView
{
    private readonly PageQuestion question;
    private readonly PlanDocument document;
    private readonly Solution solution;
    private readonly Func<Rational, double> shareAt;
    private readonly Sheet sheet;
    private readonly Dictionary<int, PlanChange> changes;

    // Private, or the JSON generator would write code to read a question and a document.
    private PlanView(PageQuestion question, PlanDocument document)
    {
        this.question = question;
        this.document = document;
        solution = document.Solution;
        shareAt = (question.Sent.View ?? ChartView.Whole).Shares(document);
        sheet = question.Sent.Sheet;
        changes = ChangesIn(document, question.Sent.Previous);
    }

    public string Status => Spelling.Of(solution.Status);

    public string Headline => document.Headline();

    public IEnumerable<string> Explanation => document.Explanation();

    public IEnumerable<string> Notices => PageWording.Notices(document.Source.Notices);

    /// <summary>How a duration may be typed in this book.</summary>
    public string DurationHint =>
        document.Source.Values switch
        {
            { BareUnit: { } unit } => $"In {unit.Name()}, or as 1h 30m",
            { Unit: not null } => "Such as 1h 30m",
            _ => "A number",
        };

    public string? Memo => SavedPlans.Save(solution);

    public string? Record => ShownPlan.Save(document);

    public StartTime? Start =>
        document.Clock is { } clock ? new StartTime(clock.Start.ToUnixTimeMilliseconds(), TimeText(0)) : null;

    public string[] FileHeaders => EditedBook.ForFile(question, document.Source).Headers;

    /// <summary>What each text in the status column means, since the page knows only its own words.</summary>
    public Dictionary<string, string> Statuses =>
        Enumerable
            .Range(0, sheet.Rows.Length)
            .Select(row => sheet.Cell(row, ColumnFacts.Status.Name).Trim())
            .Distinct()
            .ToDictionary(text => text, text => Spelling.Of(StatusWords.Find(text) ?? OrderStatus.Open));

    public bool OutOfTime => solution.StopReason == StopReason.TimeLimit && question.Sent.Quoted is null;

    public KeyFigures? Figures =>
        solution.Plan is null ? null : new KeyFigures(Value(), Saving(), End(), document.Machines.Select(Load));

    public IEnumerable<OrderLine> Orders => Enumerable.Range(0, solution.Plan?.Count ?? 0).Select(Order);

    /// <summary>The row of the order that was placed last.</summary>
    public int LastRow => RowOf(document.Source.Book.Count - 1);

    /// <summary>The table's texts that name exactly one machine, since the page reads no machine's name itself.</summary>
    public Dictionary<string, string> Pins => MachineCells.Pins(sheet, document.Source.Machines);

    public ConflictRows? Conflict =>
        solution.Conflict is not { } conflict
            ? null
            : new ConflictRows(
                RowOf(conflict.OrderIndex),
                conflict.Deadlines.Select(RowOf),
                conflict.Releases.Select(RowOf),
                conflict.Pins.Select(RowOf)
            );

    public ChartView.Chart? Chart => solution.Plan is null ? null : question.Sent.View?.Draw(document);

    public static PlanView Of(PageQuestion question, PlanAnswer answer) => new(question, answer.Document);

    private static Dictionary<int, PlanChange> ChangesIn(PlanDocument document, string? previous) =>
        document.Solution.Plan is { } plan && ShownPlan.Restore(previous, document.Source) is { } lines
            ? ShownPlan.Changes(plan, lines)
            : [];

    private int RowOf(int order) => document.Source.RowOf(order) - 1;

    private Figure Value()
    {
        string proof = PageWording.Capitalised(document.Proof());
        return solution.Objective == Objective.Makespan && document.Clock is not null
            ? new Figure("All done", TimeText(document.Plan.Makespan), proof)
            : new Figure(solution.Objective.Title(), document.Amount(solution.Value!.Value), proof);
    }

    private Figure Saving()
    {
        Fact saving = document.Saving();
        return new Figure(
            saving.Caption,
            PageWording.Capitalised(saving.Figure),
            PageWording.Capitalised(saving.Detail)
        );
    }

    private Figure End()
    {
        Plan plan = document.Plan;
        string end = TimeText(plan.Makespan);
        if (document.Features.HasDue)
        {
            return new Figure(
                "Late orders",
                $"{document.LateOrders().Length:N0} of {plan.Count:N0}",
                solution.Objective == Objective.Makespan ? Latest() : $"All done {Preposition}{end}"
            );
        }

        return solution.Objective == Objective.Makespan
            ? new Figure("Orders", $"{plan.Count:N0}", Workload())
            : new Figure("All done", end, Workload());
    }

    private string Latest()
    {
        int[] late = [.. document.LateOrders()];
        return late.Length == 0
            ? "Every due date is met"
            : $"At worst {document.Lateness(late.MaxBy(document.StepsLate))} late";
    }

    private string Workload()
    {
        int setups = document.Machines.Sum(machine => document.LoadOf(machine).Setups);
        if (setups > 0)
            return NumberText.Count(setups, "setup");
        Machine[] finishers = [.. document.Machines.Where(document.Finishes)];
        int roughed = finishers.Sum(machine => document.LoadOf(machine).Roughed);
        string where = finishers is [Machine only] ? only.ToString() : "finishing machines";
        return $"{NumberText.Count(roughed, "order")} roughed on {where}";
    }

    private string Preposition => document.Clock is null ? "at " : "";

    private string TimeText(Rational time) => document.TimeInPlan(time);

    private MachineFigure Load(Machine machine)
    {
        MachineLoad load = document.LoadOf(machine);
        double share = load.Open == 0 ? 0 : (double)load.Busy / (double)load.Open;
        string setups = load.Setups == 0 ? "" : $", with {document.WorkingTime(load.SetupTime)} of setups";
        return new MachineFigure(
            Id: machine.ToString(),
            Name: document.ShopNameOf(machine) ?? machine.ToString(),
            Busy: NumberText.Share(load.Busy, load.Open),
            Share: share,
            Detail: $"{document.WorkingTime(load.Busy)} of {document.WorkingTime(load.Open)}{setups}"
        );
    }

    private OrderLine Order(int place)
    {
        Plan plan = document.Plan;
        PlannedOrder order = plan[place];
        bool late = document.StepsLate(order.Index) > 0;
        return new OrderLine(
            Row: RowOf(order.Index),
            Index: order.Index,
            Place: place,
            Move: MoveOf(order.Index),
            Machines: new Route(
                Roughing: order.Status >= OrderStatus.Roughed ? null : order.Machine.ToString(),
                Finishing: order.FinishingMachine.ToString()
            ),
            Setups: SetupsOf(order),
            Start: order.Status >= OrderStatus.Roughed ? null : TimeText(order.RoughingStart),
            Change: changes.TryGetValue(order.Index, out PlanChange? change)
                ? $"{PageWording.Capitalised(document.Describe(change))}."
                : null,
            End: TimeText(order.Completion),
            At: shareAt(order.FinishingStart),
            LateBy: late ? document.Lateness(order.Index) : null,
            Reason: late ? document.WaitOf(order.Index) : null
        );
    }

    private string? MoveOf(int order)
    {
        int places = document.PlacesMoved(order);
        return places == 0
            ? null
            : $"{NumberText.Count(Math.Abs(places), "place")} {(places < 0 ? "earlier" : "later")}";
    }

    private string? SetupsOf(PlannedOrder order)
    {
        List<string> setups = [];
        if (order.RoughingSetup is { } forRoughing)
            setups.Add($"for roughing from {TimeText(forRoughing.Start)}");
        if (order.FinishingSetup is { } forFinishing)
            setups.Add($"for finishing from {TimeText(forFinishing.Start)}");
        return setups.Count == 0 ? null : $"Set up {string.Join(", and ", setups)}.";
    }

    internal sealed record StartTime(long Moment, string Text);

    internal sealed record KeyFigures(Figure Value, Figure Saving, Figure End, IEnumerable<MachineFigure> Machines);

    internal sealed record Figure(string Title, string Text, string Detail);

    internal sealed record MachineFigure(string Id, string Name, string Busy, double Share, string Detail);

    internal sealed record ConflictRows(
        int Row,
        IEnumerable<int> Deadlines,
        IEnumerable<int> Releases,
        IEnumerable<int> Pins
    );

    internal sealed record Route(string? Roughing, string Finishing);

    internal sealed record OrderLine(
        int Row,
        int Index,
        int Place,
        string? Move,
        Route Machines,
        string? Setups,
        string? Start,
        string? Change,
        string End,
        double At,
        string? LateBy,
        string? Reason
    );
}
