using System.CommandLine;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

internal sealed class QuoteCommand(Terminal terminal)
    : PlanningCommand(
        "quote",
        "Find the earliest delivery of a new order that breaks no promise.",
        terminal,
        PlanFormats,
        [.. Flags.NewOrder(), Flags.Overtake()]
    )
{
    public static Command Create(Terminal terminal) =>
        new QuoteCommand(terminal).WithExamples(
            "tandem quote orders.csv --roughing 90 --finishing 45",
            "tandem quote orders.csv --roughing 90 --finishing 45 --overtake 3",
            "tandem quote week.csv --shop shop.json --start 2026-03-23T06:00 --roughing 2h --finishing 1:30"
        );

    protected override void CheckOutput(OutputFile file, LoadedBook loaded) =>
        PlanWriter.CheckFits(file.Format, loaded.Book.Count + 1, file.Path);

    protected override Answer Ask(
        ParseResult parsed,
        TypedOptions options,
        PlanningRequest request,
        ProgressLine progress
    ) => Planner.Quote(request, options.NewOrder(), Terminal.Cancellation);

    protected override void Print(Answer answer, Page page, bool withOrders) =>
        QuotePage.Print((QuoteAnswer)answer, page, withOrders);
}
