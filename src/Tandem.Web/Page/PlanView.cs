using Tandem.Files;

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

    public PlanMemo? Memo => PlanMemo.Of(solution);

    public bool OutOfTime => solution.StopReason == StopReason.TimeLimit;

    public object? Figures =>
        solution.Plan is null
            ? null
            : new
            {
                Value = Value(),
                Saving = Saving(),
                End = End(),
                Machines = Enum.GetValues<Machine>().Select(Load),
            };

    public IEnumerable<object> Orders => Enumerable.Range(0, solution.Plan?.Count ?? 0).Select(Order);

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
        string end = TimeText(plan.Makespan),
            roughedOnM2 = $"{NumberText.Count(document.LoadOf(Machine.M2).Roughed, "order")} roughed on M2";
        if (plan.Instance.Orders.Due is not null)
        {
            return new Figure(
                "Late orders",
                $"{document.LateOrders().Length:N0} of {plan.Count:N0}",
                $"All done {Preposition}{end}"
            );
        }

        return document.Clock is null && solution.Objective == Objective.Makespan
            ? new Figure("Orders", $"{plan.Count:N0}", roughedOnM2)
            : new Figure("All done", end, roughedOnM2);
    }

    private string Preposition => document.Clock is null ? "at " : "";

    private string TimeText(Rational time) =>
        document.Clock is null ? document.Duration(time) : document.ShortTime(time);

    private object Load(Machine machine)
    {
        MachineLoad load = document.LoadOf(machine);
        double share = load.Open == 0 ? 0 : (double)load.Busy / (double)load.Open;
        return new
        {
            Name = document.ShopNameOf(machine) ?? machine.ToString(),
            Busy = NumberText.Share(load.Busy, load.Open),
            Share = share,
            Detail = $"{document.Duration(load.Busy)} of {document.Duration(load.Open)}",
        };
    }

    private object Order(int index)
    {
        Plan plan = document.Plan;
        PlannedOrder order = plan[index];
        bool late = document.StepsLate(index) > 0;
        return new
        {
            Row = RowOf(index),
            Machine = order.Machine.ToString(),
            Start = TimeText(order.RoughingStart),
            End = TimeText(order.FinishingEnd),
            At = plan.Makespan == 0 ? 0 : (double)order.FinishingStart / (double)plan.Makespan,
            LateBy = late ? document.Lateness(index) : null,
            Reason = late ? document.WaitOf(index) : null,
        };
    }

    private sealed record Figure(string Title, string Text, string Detail);
}
