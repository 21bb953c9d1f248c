namespace Tandem.Files;

/// <summary>Why an order is late, and why there is no plan, in sentences that hold users' labels as they are.</summary>
internal static class Reasons
{
    private const int MostNamed = 12;

    /// <summary>What an order last waited for.</summary>
    public static string WaitOf(this PlanDocument document, int order)
    {
        int place = document.Plan.PlaceOf(order);
        Wait wait = document.Plan.WaitOf(place);
        string until = document.TimeInPlan(wait.Until);
        string? machine = wait.Machine is { } id ? document.NameOf(id) : null;
        string? ahead = wait.BehindOrder is { } index ? document.LabelOf(index) : null;
        string cause = wait.Cause switch
        {
            WaitCause.Release => $"Waited for its release at {until}",
            WaitCause.MachineNotReady => $"Waited for {machine}, not ready until {until}",
            WaitCause.MachineBusy => $"Waited for {machine}, busy with {ahead} until {until}",
            WaitCause.Setup when ahead is null => $"Waited for {machine}, being set up until {until}",
            WaitCause.Setup => $"Waited for {machine}, busy with {ahead} and then being set up until {until}",
            WaitCause.Transfer => $"Waited for its transfer to {machine} until {until}",
            WaitCause.EarlierOrder =>
                $"Was finished at {document.TimeInPlan(document.Plan[place].FinishingEnd)}, but waited for the earlier order {ahead}, on {machine} until {until}",
            _ when document.OrderAt(order).Due < 0 => "Was overdue before the plan began",
            _ => "Waited for no other order",
        };
        return wait.ClosedTime > 0
            ? $"{cause}, then lost {document.Elapsed(wait.ClosedTime)} to closed time."
            : $"{cause}.";
    }

    /// <summary>The first order that cannot make it, then what is in conflict. Empty if there is no conflict.</summary>
    public static List<string> Conflict(this PlanDocument document)
    {
        if (document.Solution.Conflict is not { } conflict)
            return [];
        Order order = document.OrderAt(conflict.OrderIndex);
        string earliest = conflict.IsComplete ? "the earliest it can finish is" : "it cannot finish before";
        List<string> sentences =
        [
            $"{order.Label} cannot meet its deadline of {document.Time(order.Deadline!.Value, isLimit: true)}: {earliest} {document.Time(conflict.EarliestCompletion)}.",
        ];

        // In a quote, an order without a deadline of its own is held to the completion that it was promised.
        string[] parts =
        [
            .. conflict
                .Deadlines.Take(MostNamed)
                .Select(j =>
                    document.OrderAt(j).Deadline is { } deadline
                        ? $"the deadline of {document.LabelOf(j)} ({document.Time(deadline, isLimit: true)})"
                        : $"the completion promised to {document.LabelOf(j)}"
                ),
            .. More(conflict.Deadlines.Count, "more deadline"),
            .. conflict.Pins.Take(MostNamed).Select(j => Pins(document.OrderAt(j))),
            .. More(conflict.Pins.Count, "more pin"),
            .. conflict.Releases.Take(MostNamed).Select(j => Release(document, j)),
            .. More(conflict.Releases.Count, "more release"),
            .. conflict.LateMachines.Select(machine => LateMachine(document, machine)),
        ];
        if (parts.Length == 1)
        {
            sentences.Add(
                "No other deadline or pin is in its way: the work up to it takes too long on any choice of machines."
            );
        }
        else
        {
            sentences.Add(
                $"In conflict: {Spelling.List(parts, "and")}.{(conflict.IsComplete ? " Drop any one, and the rest of these can be met." : "")}"
            );
        }

        if (!conflict.IsComplete)
            sentences.Add("A limit cut this explanation short, so a smaller conflict may exist.");
        return sentences;

        static string[] More(int count, string noun) =>
            count > MostNamed ? [NumberText.Count(count - MostNamed, noun)] : [];
    }

    /// <summary>The sentences that follow the headline: the conflict, or why the search ended without a proof.</summary>
    public static List<string> Explanation(this PlanDocument document) =>
        document.Shortfall() is { } shortfall ? [shortfall] : document.Conflict();

    private static string Release(PlanDocument document, int order) =>
        $"the release of {document.LabelOf(order)} ({document.Time(document.OrderAt(order).Release)})";

    private static string LateMachine(PlanDocument document, Machine machine)
    {
        Rational ready = document.ShopMachines.FirstOrDefault(stated => stated.Id == machine)?.Ready ?? 0;
        string name = document.NameOf(machine);
        string? running = document.Source.Book.FirstOrDefault(order => IsRunningOn(order, machine))?.Label;
        string readyTime = $"the ready time of {name}" + (ready > 0 ? $" ({document.Time(ready)})" : "");
        if (running is null)
            return readyTime;
        return ready > 0 ? $"{readyTime} with {running} running there" : $"{running} running on {name}";
    }

    // A finishing that names no machine runs on the only one that finishes.
    private static bool IsRunningOn(Order order, Machine machine) =>
        order.Status switch
        {
            OrderStatus.Roughing => order.Machine == machine,
            OrderStatus.Finishing => (order.FinishingMachines ?? [Machine.M2]).Contains(machine),
            _ => false,
        };

    private static string Pins(Order order)
    {
        string roughers = order.Machine?.ToString() ?? AnyOf(order.RoughingMachines);
        string finishers = AnyOf(order.FinishingMachines);
        if (finishers == "")
            return $"the pin of {order.Label} to {roughers}";
        if (roughers == "")
            return $"the pin of {order.Label} to {finishers} for finishing";
        return $"the pins of {order.Label} (roughing on {roughers}, finishing on {finishers})";

        static string AnyOf(IEnumerable<Machine>? machines) => MachineSet.Of(machines ?? []).InWords();
    }
}
