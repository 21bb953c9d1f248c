using System.Text.Json;

namespace Tandem.Files;

/// <summary>A plan as JSON: the summary, then the orders. It holds no timing, so a finished search always gives the same bytes.</summary>
internal static class PlanJson
{
    public static void Write(PlanDocument document, IReadOnlyList<Notice> notices, Stream stream) =>
        JsonAnswer.Write(stream, json => WriteMembers(json, document, notices));

    public static void WriteMembers(Utf8JsonWriter json, PlanDocument document, IReadOnlyList<Notice> notices)
    {
        Solution solution = document.Solution;
        json.WriteString("objective", Spelling.Of(solution.Objective));
        json.WriteString("algorithm", document.Algorithm);
        json.WriteOutcome(solution);
        json.WriteOvertake(document.Overtake);
        json.WriteUnitAndClock(document.Source);
        json.WriteNotices(notices);
        if (solution.Plan is not null)
            WriteFigures(json, document);
        if (solution.Conflict is not null)
            WriteConflict(json, document, solution.Conflict);
        json.WriteStartArray("orders");
        if (solution.Plan is not null)
            OrderLines.Write(json, document);
        json.WriteEndArray();
    }

    private static void WriteFigures(Utf8JsonWriter json, PlanDocument document)
    {
        Plan plan = document.Plan;
        Rational plain = plan.ValueOfPlainRule();
        json.WriteTime("makespan", plan.Makespan, document.Clock);
        json.WriteExact("valueWithPlainRule", plain);

        // The older name of the same figure, for the books of which it is true.
        if (PlainRule.IsAllOnM1(plan.Instance))
            json.WriteExact("valueWithAllOnM1", plain);
        json.WriteExact("saving", plain - document.Solution.Value);
        json.WriteObjects("machines", document.Machines, machine => WriteMachine(json, document, machine));
        if (document.Overtake > 0)
        {
            json.WriteObjects("resequenced", document.Resequenced(), order =>
            {
                json.WriteOrder(document, order);
                json.WriteNumber("place", plan.PlaceOf(order));
            });
        }

        json.WriteObjects("late", document.LateOrders(), index => WriteLate(json, document, index));
        if (document.Solution.Changes is { } changes)
            json.WriteObjects("changes", changes, change => WriteChange(json, document, change));
        if (document.Modules is not { } modules)
            return;
        json.WriteObjects("modules", modules, module =>
        {
            json.WriteNumber("firstIndex", module.FirstIndex);
            json.WriteNumber("lastIndex", module.LastIndex);
            json.WriteExact("load", module.Load);
            json.WriteExact("lag", module.Lag);
        });
    }

    private static void WriteMachine(Utf8JsonWriter json, PlanDocument document, Machine machine)
    {
        MachineLoad load = document.LoadOf(machine);
        json.WriteString("machine", machine.ToString());
        json.WriteString("name", document.ShopNameOf(machine) ?? machine.ToString());
        json.WriteString("role", Spelling.Of(document.RoleOf(machine)));
        json.WriteNumber("roughedOrders", load.Roughed);
        json.WriteNumber("finishedOrders", load.Finished);
        json.WriteNumber("setups", load.Setups);
        json.WriteExact("setupTime", load.SetupTime);
        json.WriteExact("busyTime", load.Busy);
        json.WriteExact("openTime", load.Open);
    }

    private static void WriteLate(Utf8JsonWriter json, PlanDocument document, int index)
    {
        Instance instance = document.Plan.Instance;
        Wait wait = document.Plan.WaitOf(document.Plan.PlaceOf(index));
        json.WriteOrder(document, index);
        json.WriteTime("due", instance.Time(instance.Orders.Due![index]), document.Clock);
        json.WriteExact("lateness", instance.Time(document.StepsLate(index)));
        json.WriteString("cause", Spelling.Of(wait.Cause));
        if (wait.BehindOrder is { } ahead)
            json.WriteNumber("behindIndex", ahead);
        json.WriteString("reason", document.WaitOf(index));
    }

    private static void WriteChange(Utf8JsonWriter json, PlanDocument document, PlanChange change)
    {
        int place = document.Plan.PlaceOf(change.OrderIndex);
        Step step = document.Plan.Assignment[place];
        json.WriteOrder(document, change.OrderIndex);
        json.WriteString("machine", step.Rougher.ToString());
        json.WriteString("finishingMachine", step.Finisher.ToString());
        json.WriteNumber("place", place);
        if (change.PreviousMachine is { } rougher)
            json.WriteString("previousMachine", rougher.ToString());
        if (change.PreviousFinishingMachine is { } finisher)
            json.WriteString("previousFinishingMachine", finisher.ToString());
        if (change.PreviousPlace is { } previousPlace)
            json.WriteNumber("previousPlace", previousPlace);
        json.WriteExact("delay", change.Delay);
        json.WriteString("description", document.Describe(change));
    }

    private static void WriteConflict(Utf8JsonWriter json, PlanDocument document, Conflict conflict)
    {
        json.WriteStartObject("conflict");
        json.WriteOrder(document, conflict.OrderIndex);
        json.WriteTime("deadline", document.OrderAt(conflict.OrderIndex).Deadline, document.Clock);
        json.WriteTime("earliestCompletion", conflict.EarliestCompletion, document.Clock);
        json.WriteObjects("deadlines", conflict.Deadlines, index => json.WriteOrder(document, index));
        json.WriteObjects("pins", conflict.Pins, index => json.WriteOrder(document, index));
        json.WriteObjects("releases", conflict.Releases, index => json.WriteOrder(document, index));
        json.WriteStartArray("machines");
        foreach (Machine machine in conflict.LateMachines)
            json.WriteStringValue(machine.ToString());
        json.WriteEndArray();
        json.WriteBoolean("complete", conflict.IsComplete);
        json.WriteString("reason", string.Join(' ', document.Conflict()));
        json.WriteEndObject();
    }
}
