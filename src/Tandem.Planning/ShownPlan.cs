using System.Text.Json;
using System.Text.Json.Serialization;
using Tandem.Files;

namespace Tandem.Planning;

/// <summary>
/// A plan that a client keeps, to be the previous plan of a later one. Unlike a saved plan (see <see cref="SavedPlans"/>)
/// it outlasts changes to the book, the unit and the start.
/// </summary>
/// <param name="Start">Its time 0, if it has a clock.</param>
/// <param name="UnitSeconds">The length of its unit, if it has one.</param>
/// <param name="StepsPerUnit">What its times are counted in.</param>
/// <param name="Lines">In its sequence.</param>
internal sealed record ShownPlan(DateTimeOffset? Start, long? UnitSeconds, Int128 StepsPerUnit, ShownPlan.Line[] Lines)
{
    /// <summary>Null without a plan.</summary>
    public static string? Save(PlanDocument document)
    {
        if (document.Solution.Plan is not { } plan)
            return null;
        var shown = new ShownPlan(
            document.Clock?.Start,
            document.Source.Unit?.Seconds(),
            plan.Instance.Orders.StepsPerUnit,
            [.. Enumerable.Range(0, plan.Count).Select(place => LineAt(plan, place))]
        );
        return JsonSerializer.Serialize(shown, ShownPlanJson.Default.ShownPlan);
    }

    /// <summary>The plan's lines in a book's unit and from its start. Null if the text is no such plan.</summary>
    public static ProposedOrder[]? Restore(string? saved, LoadedBook book)
    {
        try
        {
            ShownPlan? shown = JsonSerializer.Deserialize(saved ?? "null", ShownPlanJson.Default.ShownPlan);
            return shown is { IsWellFormed: true } ? shown.For(book) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>How a plan differs from the previous one, by the order's position in the book.</summary>
    public static Dictionary<int, PlanChange> Changes(Plan plan, ProposedOrder[] previous) =>
        new PreviousPlan(plan.Book, previous).ChangesIn(plan).ToDictionary(change => change.OrderIndex);

    public static Rational TimeOf(Plan plan, long steps) => plan.Instance.Time(steps);

    private bool IsWellFormed =>
        StepsPerUnit > 0
        && UnitSeconds is null or > 0
        && Array.TrueForAll(Lines, line => line is { Roughing.Length: 0 or 2 or 4, Finishing.Length: 0 or 2 or 4 });

    private static Line LineAt(Plan plan, int place)
    {
        PlannedOrder order = plan[place];
        OrderTimes times = plan.Timetable[place];
        return new Line(
            plan.Book.LabelOf(order.Index),
            order.Index,
            order.Status,
            RemainingAt(plan, place),
            order.Machine,
            order.FinishingMachine,
            StepsOf(times.Roughing),
            StepsOf(times.Finishing),
            times.Completion
        );
    }

    private static long? RemainingAt(Plan plan, int place) =>
        plan[place].Status switch
        {
            OrderStatus.Roughing => plan.Timetable.DurationAt(place, TaskKind.Roughing),
            OrderStatus.Finishing => plan.Timetable.DurationAt(place, TaskKind.Finishing),
            _ => null,
        };

    private static long[] StepsOf(TaskTimes task)
    {
        if (task.IsDone)
            return [];
        return task.HasSetup ? [task.Start, task.End, task.SetupStart, task.SetupEnd] : [task.Start, task.End];
    }

    private ProposedOrder[] For(LoadedBook book)
    {
        Rational scale =
            UnitSeconds is { } seconds && book.Unit is { } unit ? new Rational(seconds, unit.Seconds()) : 1;
        Rational origin = Start is { } start && book.Clock is { } clock ? clock.TimeOf(start) : 0;
        return Array.ConvertAll(Lines, line => new ProposedOrder(line.Rougher)
        {
            Label = line.Label,
            Index = line.Index,
            Status = line.Status,
            Remaining = line.Remaining is { } left ? new Rational(left, StepsPerUnit) * scale : null,
            FinishingMachine = line.Finisher,
            RoughingStart = TimeAt(line.Roughing, 0),
            RoughingEnd = TimeAt(line.Roughing, 1),
            RoughingSetupStart = TimeAt(line.Roughing, 2),
            RoughingSetupEnd = TimeAt(line.Roughing, 3),
            FinishingStart = TimeAt(line.Finishing, 0),
            FinishingEnd = TimeAt(line.Finishing, 1),
            FinishingSetupStart = TimeAt(line.Finishing, 2),
            FinishingSetupEnd = TimeAt(line.Finishing, 3),
            Completion = InBook(line.Completion),
        });

        Rational InBook(long steps) => origin + (new Rational(steps, StepsPerUnit) * scale);

        Rational? TimeAt(long[] steps, int position) => position < steps.Length ? InBook(steps[position]) : null;
    }

    /// <summary>A task's steps are its start and end, then those of its setup if it has one. One that is done has none.</summary>
    internal sealed record Line(
        string Label,
        int Index,
        OrderStatus Status,
        long? Remaining,
        Machine Rougher,
        Machine Finisher,
        long[] Roughing,
        long[] Finishing,
        long Completion
    );
}

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(ShownPlan))]
internal sealed partial class ShownPlanJson : JsonSerializerContext;
