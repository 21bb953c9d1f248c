using System.Diagnostics;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>What pins cost in the objective, found by planning with and without them.</summary>
/// <param name="All">The book's pins together; null if it has none.</param>
/// <param name="Choices">Pinning a task of the selected order to each machine, against leaving that task free.</param>
/// <param name="OutOfTime">Whether a longer search might give better figures.</param>
internal sealed record PinCosts(string? All, IReadOnlyList<PinCost> Choices, bool OutOfTime);

internal sealed record PinCost(string Task, string Machine, string Cost);

/// <summary>Works out <see cref="PinCosts"/>. Every search starts from the plan on screen, and they share one time limit.</summary>
internal sealed class PinPricing
{
    private readonly PageQuestion question;
    private readonly Sheet sheet;
    private readonly PlanDocument shown;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private int searchesLeft;
    private bool outOfTime;

    private PinPricing(PageQuestion question)
    {
        this.question = question;
        sheet = question.Sent.Sheet;
        shown = question.Shown().Document;
    }

    public static PinCosts Of(PageQuestion question) => new PinPricing(question).Price();

    private PinCosts Price()
    {
        if (shown.Solution.Plan is null)
            return new PinCosts(null, [], false);

        MachineRole[] tasks = Enum.GetValues<MachineRole>();
        int[] rows = [.. Enumerable.Range(0, shown.Plan.Count).Select(RowOf)];
        Dictionary<string, Dictionary<int, string>> freed = tasks.ToDictionary(
            task => ColumnFacts.MachinesFor(task).Name,
            PinsFreed
        );
        int pins = freed.Values.Sum(column => column.Count);
        int selected = Array.IndexOf(rows, question.Sent.Row ?? -1);
        MachineRole[] toPrice =
            selected < 0 ? [] : Array.FindAll(tasks, task => MachinesFor(task).Length > 1 && !HasBegun(selected, task));
        searchesLeft = (pins > 0 ? 1 : 0) + toPrice.Sum(task => ChoicesFor(rows[selected], task).Length);

        string? all = pins > 0 ? PriceAll(pins, sheet.With(freed)) : null;
        PinCost[] choices = [.. toPrice.SelectMany(task => PriceTask(selected, rows[selected], task))];
        return new PinCosts(all, choices, outOfTime);
    }

    private int RowOf(int order) => shown.Source.RowOf(order) - 1;

    /// <summary>The machine of a task that has begun is a fact, and no pin.</summary>
    private bool HasBegun(int order, MachineRole task) =>
        shown.Plan[shown.Plan.PlaceOf(order)].Status
        >= (task == MachineRole.Roughing ? OrderStatus.Roughing : OrderStatus.Finishing);

    /// <summary>A blank for each row that pins a task.</summary>
    private Dictionary<int, string> PinsFreed(MachineRole task) =>
        Enumerable
            .Range(0, shown.Plan.Count)
            .Where(order => NamedFor(RowOf(order), task).Count > 0 && !HasBegun(order, task))
            .ToDictionary(RowOf, _ => "");

    private IReadOnlyList<Machine> NamedFor(int row, MachineRole task) =>
        MachineCells.Read(sheet.Cell(row, ColumnFacts.MachinesFor(task).Name), shown.Source.Machines);

    private Machine[] MachinesFor(MachineRole task) =>
        [.. shown.Machines.Where(machine => task == MachineRole.Roughing || shown.Finishes(machine))];

    /// <summary>A single machine in the cell is a pin that the planner may move. Several are all that the order may use.</summary>
    private Machine[] ChoicesFor(int row, MachineRole task) =>
        NamedFor(row, task) is { Count: > 1 } listed ? [.. listed] : MachinesFor(task);

    private string PriceAll(int pins, Sheet withoutPins)
    {
        Solution free = Solve(withoutPins);
        string extra = Extra(shown.Solution, free.Value!.Value, free.LowerBound!.Value);
        return $"{NumberText.Count(pins, "pin")} {(pins == 1 ? "costs" : "cost")} {extra}";
    }

    private IEnumerable<PinCost> PriceTask(int order, int row, MachineRole task)
    {
        Machine[] machines = ChoicesFor(row, task);
        Solution[] pinned = Array.ConvertAll(machines, machine => SolvePinned(order, row, task, machine));

        // A free task goes to one of the machines, so the best of these plans is its plan without a pin.
        Rational freeValue = pinned.Min(solution => solution.Value) ?? shown.Solution.Value!.Value;
        Rational freeBound = pinned.Min(solution => solution.LowerBound) ?? freeValue;
        if (NamedFor(row, task).Count != 1 && shown.Solution.LowerBound > freeBound)
            freeBound = shown.Solution.LowerBound.Value;

        return MachinesFor(task)
            .Select(machine =>
            {
                Solution? solution = pinned.ElementAtOrDefault(Array.IndexOf(machines, machine));
                string cost = solution?.Status switch
                {
                    null => "not allowed",
                    SolveStatus.Infeasible => "breaks a deadline",
                    SolveStatus.Unknown => "no plan found",
                    _ => $"costs {Extra(solution, freeValue, freeBound)}",
                };
                return new PinCost(Spelling.Of(task), machine.ToString(), cost);
            });
    }

    private Solution SolvePinned(int order, int row, MachineRole task, Machine machine)
    {
        PlannedOrder planned = shown.Plan[shown.Plan.PlaceOf(order)];
        Machine plannedOn = task == MachineRole.Roughing ? planned.Machine : planned.FinishingMachine;
        if (machine != plannedOn || shown.Solution.Status != SolveStatus.Optimal)
            return Solve(sheet.WithPin(row, ColumnFacts.MachinesFor(task).Name, machine));

        // The plan on screen keeps this pin, and is proven best among more plans than do.
        searchesLeft--;
        return shown.Solution;
    }

    private Solution Solve(Sheet variant)
    {
        PlanningRequest request = question.Request(variant);
        TimeSpan timeLeft = request.TimeLimit - clock.Elapsed;
        TimeSpan share = timeLeft > TimeSpan.Zero ? timeLeft / searchesLeft : TimeSpan.Zero;
        searchesLeft--;
        PlanAnswer answer = Planner.Solve(
            request.StartingFrom(shown.Plan) with
            {
                TimeLimit = share,
            },
            question.Cancellation
        );
        outOfTime |= answer.Document.Solution.StopReason == StopReason.TimeLimit;
        return answer.Document.Solution;
    }

    /// <summary>How much worse a pinned plan is than the free one. Without "about" or "up to", that is proven.</summary>
    private string Extra(Solution pinned, Rational freeValue, Rational freeBound)
    {
        Rational value = pinned.Value!.Value;
        if (value <= freeBound)
            return "nothing";
        if (value <= freeValue)
            return "about nothing";
        string extra = shown.Amount(value - freeValue);
        if (pinned.Status != SolveStatus.Optimal)
            return $"up to {extra}";
        return freeValue <= freeBound ? extra : $"about {extra}";
    }
}
