using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>
/// A solution as the page shows it (see Assets/types.js). Every number and time is already text, so the browser
/// neither rounds it nor moves it into its own time zone. Orders are named by their row in the table.
/// </summary>
internal sealed class PlanView(Sheet sheet, PlanDocument document, ChartView? view)
{
    private readonly Solution solution = document.Solution;

    public string Status => Spelling.Of(solution.Status);

    public string Headline => document.Headline();

    public IEnumerable<string> Explanation => document.Explanation();

    public IEnumerable<string> Notices => PageWording.Notices(document.Source.Notices);

    public string? Unit => document.Source.Unit?.Name();

    public string? Memo => SavedPlans.Save(solution);

    public bool OutOfTime => solution.StopReason == StopReason.TimeLimit;

    public object? Figures =>
        solution.Plan is null
            ? null
            : new
            {
                Value = Value(),
                Saving = Saving(),
                End = End(),
                Machines = document.Machines.Select(Load),
            };

    public IEnumerable<object> Orders => Enumerable.Range(0, solution.Plan?.Count ?? 0).Select(Order);

    /// <summary>The row of the order that was placed last.</summary>
    public int LastRow => RowOf(document.Source.Book.Count - 1);

    /// <summary>The table's texts that name exactly one machine, since the page reads no machine's name itself.</summary>
    public Dictionary<string, string> Pins => MachineCells.Pins(sheet, document.Source.Machines);

    /// <summary>The rows that hold something other than an order, such as totals.</summary>
    public IEnumerable<int> Skipped =>
        Enumerable
            .Range(0, sheet.Rows.Length)
            .Except(Enumerable.Range(0, document.Source.Book.Count).Select(RowOf))
            .Where(row => !Array.TrueForAll(sheet.Rows[row], string.IsNullOrWhiteSpace));

    public object? Conflict =>
        solution.Conflict is not { } conflict
            ? null
            : new
            {
                Row = RowOf(conflict.OrderIndex),
                Deadlines = conflict.Deadlines.Select(RowOf),
                Pins = conflict.Pins.Select(RowOf),
            };

    public ChartView.Chart? Chart => solution.Plan is null ? null : view?.Draw(document);

    private int RowOf(int order) => document.Source.RowOf(order) - 1;

    private Figure Value() =>
        new(
            solution.Objective.Title(),
            document.Amount(solution.Value!.Value),
            PageWording.Capitalised(document.Proof())
        );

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
                $"All done {Preposition}{end}"
            );
        }

        return document.Clock is null && solution.Objective == Objective.Makespan
            ? new Figure("Orders", $"{plan.Count:N0}", Workload())
            : new Figure("All done", end, Workload());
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

    private string TimeText(Rational time) =>
        document.Clock is null ? document.Duration(time) : document.ShortTime(time);

    private object Load(Machine machine)
    {
        MachineLoad load = document.LoadOf(machine);
        double share = load.Open == 0 ? 0 : (double)load.Busy / (double)load.Open;
        string setups = load.Setups == 0 ? "" : $", with {document.Duration(load.SetupTime)} of setups";
        return new
        {
            Id = machine.ToString(),
            Name = document.ShopNameOf(machine) ?? machine.ToString(),
            Busy = NumberText.Share(load.Busy, load.Open),
            Share = share,
            Detail = $"{document.Duration(load.Busy)} of {document.Duration(load.Open)}{setups}",
        };
    }

    private object Order(int place)
    {
        Plan plan = document.Plan;
        PlannedOrder order = plan[place];
        bool late = document.StepsLate(order.Index) > 0;
        return new
        {
            Row = RowOf(order.Index),
            order.Index,
            Place = place,
            Move = MoveOf(order.Index),
            Machines = new { Roughing = order.Machine.ToString(), Finishing = order.FinishingMachine.ToString() },
            Setups = SetupsOf(order),
            Start = TimeText(order.RoughingStart),
            End = TimeText(order.Completion),
            At = plan.Makespan == 0 ? 0 : (double)order.FinishingStart / (double)plan.Makespan,
            LateBy = late ? document.Lateness(order.Index) : null,
            Reason = late ? document.WaitOf(order.Index) : null,
        };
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

    private sealed record Figure(string Title, string Text, string Detail);
}
