using System.CommandLine;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

internal sealed class QuoteCommand(Terminal terminal, QuoteCommand.OrderOptions order)
    : PlanningCommand("quote", "Find the earliest delivery of a new order that breaks no promise.", terminal, writesPlan: true, order.All)
{
    public static Command Create(Terminal terminal) => new QuoteCommand(terminal, new OrderOptions()).WithExamples(
        "tandem quote orders.csv --roughing 90 --finishing 45",
        "tandem quote week.csv --shop shop.json --start 2026-03-23T06:00 --roughing 2h --finishing 1:30");

    protected override void CheckOutput(OutputFile file, LoadedBook loaded) => PlanWriter.CheckFits(file.Format, loaded.Book.Count + 1, file.Path);

    protected override Answer Ask(ParseResult parsed, PlanningRequest request, ProgressLine progress) =>
        Planner.Quote(request, order.Read(parsed), Terminal.Cancellation);

    protected override void Print(Answer answer, Page page, bool withOrders) => QuotePage.Print((QuoteAnswer)answer, page, withOrders);

    /// <summary>The new order's columns.</summary>
    internal sealed class OrderOptions
    {
        private readonly TextOption roughing = new("--roughing", "DURATION", "The new order's roughing, as in 90, 1:30 or 1h30m.") { Required = true };
        private readonly TextOption finishing = new("--finishing", "DURATION", "The new order's finishing.") { Required = true };
        private readonly TextOption roughingM2 = new("--roughing-m2", "DURATION", "Its roughing on M2, if that differs.");
        private readonly TextOption release = new("--release", "TIME", "Its earliest start. Default: 0.");
        private readonly ChoiceOption<Machine> machine = new("--machine", "Pins its roughing");
        private readonly TextOption label = new("--order", "LABEL", "What to call it. Default: New order.");

        public Option[] All => [roughing, finishing, roughingM2, release, machine, label];

        public NewOrder Read(ParseResult parsed) => new(parsed.GetRequiredValue(roughing), parsed.GetRequiredValue(finishing))
        {
            Label = parsed.GetValue(label),
            RoughingM2 = parsed.GetValue(roughingM2),
            Release = parsed.GetValue(release),
            Machine = machine.Choice(parsed),
        };
    }
}
