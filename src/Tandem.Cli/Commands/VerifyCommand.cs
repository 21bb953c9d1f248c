using System.CommandLine;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

internal sealed class VerifyCommand : PlanningCommand
{
    private readonly Argument<string> plan = new("PLAN")
    {
        Description = "The plan: each order's machines, with or without times, as CSV, XLSX or JSON.",
    };

    private VerifyCommand(Terminal terminal)
        : base(
            "verify",
            "Check a plan from anywhere, and say how far it is from the optimum.",
            terminal,
            [OutputFormat.Json],
            Flags.Overtake()
        ) => Add(plan);

    public static Command Create(Terminal terminal) =>
        new VerifyCommand(terminal).WithExamples(
            "tandem verify orders.csv plan.xlsx",
            "tandem solve orders.csv --algorithm greedy --format csv | tandem verify orders.csv -"
        );

    protected override string[] OtherInputs(ParseResult parsed) => [parsed.GetRequiredValue(plan)];

    protected override Answer Ask(
        ParseResult parsed,
        TypedOptions options,
        PlanningRequest request,
        ProgressLine progress
    )
    {
        string path = parsed.GetRequiredValue(plan);
        progress.Show($"Checking {InputFiles.NameOf(path)}");
        LoadedPlan proposed = PlanReader.Read(InputFiles.Read(path, Terminal), InputFiles.NameOf(path), request.Book);
        Tell(proposed.Notices, progress);
        return Planner.Verify(request, proposed, Terminal.Cancellation);
    }

    protected override void Print(Answer answer, Page page, bool withOrders) =>
        VerifyPage.Print((VerifyAnswer)answer, page);

    protected override int ExitCodeOf(Answer answer) =>
        ((VerifyAnswer)answer).Verification.IsValid ? ExitCode.Success : ExitCode.Violated;
}
