using System.Text.Json;
using Tandem.Files;

namespace Tandem.Planning;

/// <summary>The answer to <c>quote</c>. Every format but JSON shows just the plan with the new order in it.</summary>
internal sealed record QuoteAnswer : Answer
{
    private const int MostNamed = 12;

    public QuoteAnswer(Quote quote, PlanDocument document)
        : base(document with { Quote = quote }) => Quote = quote;

    public Quote Quote { get; }

    /// <summary>How one of the moved orders changes machine: "from M1 to M3", with the task if there is a choice of finishers.</summary>
    public string ChangeOf(int order)
    {
        PlannedOrder before = Planned(Quote.Before, order);
        PlannedOrder after = Planned(Quote.After, order);
        if (!Document.Features.HasSeveralFinishers)
            return Change(before.Machine, after.Machine);

        List<string> changes = [];
        if (before.Machine != after.Machine)
            changes.Add($"roughing {Change(before.Machine, after.Machine)}");
        if (before.FinishingMachine != after.FinishingMachine)
            changes.Add($"finishing {Change(before.FinishingMachine, after.FinishingMachine)}");
        return Spelling.List(changes, "and");

        string Change(Machine from, Machine to) => $"from {Document.NameOf(from)} to {Document.NameOf(to)}";
    }

    /// <summary>"Rush overtakes A and B."; null if the new order comes last.</summary>
    public string? Overtaking()
    {
        IReadOnlyList<int> overtaken = Quote.OvertakenOrders;
        if (overtaken.Count == 0)
            return null;
        List<string> names = [.. overtaken.Take(MostNamed).Select(Document.LabelOf)];
        if (overtaken.Count > MostNamed)
            names.Add(NumberText.Count(overtaken.Count - MostNamed, "more order"));
        return $"{Document.Quoted!.Label} overtakes {Spelling.List(names, "and")}.";
    }

    public override void Write(OutputFormat format, Stream stream)
    {
        if (format == OutputFormat.Json)
            JsonAnswer.Write(stream, WriteMembers);
        else
            base.Write(format, stream);
    }

    private static PlannedOrder Planned(Solution solution, int order) => solution.Plan![solution.Plan.PlaceOf(order)];

    private void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteTime("completion", Quote.Completion, Document.Clock);
        json.WriteString("status", Spelling.Of(Quote.Status));
        json.WriteBound(Quote.LowerBound, Quote.Completion);
        json.WriteString("order", Document.Quoted!.Label);
        json.WriteObjects("moved", Quote.MovedOrders, order =>
        {
            PlannedOrder before = Planned(Quote.Before, order);
            PlannedOrder after = Planned(Quote.After, order);
            json.WriteOrder(Document, order);
            json.WriteString("from", before.Machine.ToString());
            json.WriteString("to", after.Machine.ToString());
            json.WriteString("finishingFrom", before.FinishingMachine.ToString());
            json.WriteString("finishingTo", after.FinishingMachine.ToString());
        });
        json.WriteObjects("overtaken", Quote.OvertakenOrders, order => json.WriteOrder(Document, order));
        json.WriteNotices(Notices);
        json.WritePropertyName("plan");
        json.WriteAnswer(plan => PlanJson.WriteMembers(plan, Document, []));
    }
}
