using System.CommandLine;
using Tandem.Planning;

namespace Tandem.Cli;

internal sealed class SolveCommand(Terminal terminal)
    : PlanningCommand(
        "solve",
        "Find the best plan for an order book, and prove it.",
        terminal,
        PlanFormats,
        Flags.Overtake()
    )
{
    public static Command Create(Terminal terminal) =>
        new SolveCommand(terminal).WithExamples(
            "tandem solve orders.csv",
            "tandem solve orders.xlsx --output plan.xlsx --output plan.html",
            "tandem solve orders.csv --objective weighted-completion --gap 0.1% --format json",
            "tandem solve week.csv --shop shop.json --start 2026-03-23T06:00 --unit minutes",
            "tandem solve week.csv --shop shop.json --start now --previous plan.xlsx --as-planned",
            "tandem solve orders.csv --roughers 3 --finishers 2 --overtake 1"
        );

    protected override Answer Ask(
        ParseResult parsed,
        TypedOptions options,
        PlanningRequest request,
        ProgressLine progress
    ) => Planner.Solve(request, Terminal.Cancellation);

    protected override void Print(Answer answer, Page page, bool withOrders) =>
        PlanPage.Print(answer.Document, page, withOrders);
}
