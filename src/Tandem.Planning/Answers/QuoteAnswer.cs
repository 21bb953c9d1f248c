using System.Text.Json;
using Tandem.Files;

namespace Tandem.Planning;

/// <summary>The answer to <c>quote</c>. Every format but JSON shows just the plan with the new order in it.</summary>
internal sealed record QuoteAnswer(Quote Quote, PlanDocument Document) : Answer(Document)
{
    public override void Write(OutputFormat format, Stream stream)
    {
        if (format == OutputFormat.Json)
            JsonAnswer.Write(stream, WriteMembers);
        else
            base.Write(format, stream);
    }

    private void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteTime("completion", Quote.Completion, Document.Clock);
        json.WriteString("status", Spelling.Of(Quote.After.Status));
        json.WriteString("order", Document.Quoted!.Label);
        json.WriteObjects("moved", Quote.MovedOrders, index =>
        {
            json.WriteOrder(Document, index);
            json.WriteString("from", Quote.Before.Plan!.Machines[index].ToString());
            json.WriteString("to", Document.Plan.Machines[index].ToString());
        });
        json.WriteNotices(Notices);
        json.WritePropertyName("plan");
        json.WriteAnswer(plan => PlanJson.WriteMembers(plan, Document, []));
    }
}
