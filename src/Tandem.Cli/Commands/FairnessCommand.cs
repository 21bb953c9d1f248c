using System.CommandLine;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

internal sealed class FairnessCommand(Terminal terminal)
    : PlanningCommand(
        "fairness",
        "Show what it costs to finish orders in sequence, by letting them move 0, 1, 2, 3, 5 and any number of places.",
        terminal,
        [OutputFormat.Json, OutputFormat.Svg],
        UnlistedOvertake()
    )
{
    public static Command Create(Terminal terminal) =>
        new FairnessCommand(terminal).WithExamples(
            "tandem fairness orders.csv --objective weighted-completion",
            "tandem fairness orders.csv --objective weighted-tardiness --time-limit 30 --output fairness.svg"
        );

    protected override Answer Ask(
        ParseResult parsed,
        TypedOptions options,
        PlanningRequest request,
        ProgressLine progress
    ) => Planner.Fairness(request, Terminal.Cancellation);

    protected override void Print(Answer answer, Page page, bool withOrders) =>
        FairnessPage.Print((FairnessAnswer)answer, page);

    // Parsed only so that the planner can say why it does not apply.
    private static Option UnlistedOvertake()
    {
        Option overtake = Flags.Overtake();
        overtake.Hidden = true;
        return overtake;
    }
}
