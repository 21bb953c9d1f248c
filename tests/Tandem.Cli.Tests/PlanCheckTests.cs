using System.CommandLine;
using Tandem.Planning;

namespace Tandem.Cli.Tests;

public sealed class PlanCheckTests : IDisposable
{
    private static readonly OrderBook Book = new([new Order("A", 4, 2) { Machine = Machine.M1 }]);

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_plan_that_fails_its_check_is_a_fault_and_is_never_shown()
    {
        string[] args =
        [
            "solve",
            sandbox.Write("book.csv", "a,b\n4,2\n"),
            "--m2-ready",
            "50",
            "-o",
            sandbox.PathOf("plan.csv"),
        ];
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var terminal = new Terminal(Stream.Null, output, error, CancellationToken.None);

        int code = Invocation.Run([new ForgetfulCommand(terminal)], args, terminal);

        Assert.Equal((70, 0), (code, output.Length));
        Assert.Contains("M2 is not ready until 50", error.ToString());
        Assert.Equal(["book.csv"], sandbox.Files);
    }

    [Theory]
    [InlineData(5, 5, "Its value is 6, not 5")]
    [InlineData(6, 7, "under the lower bound 7")]
    public void A_valid_plan_must_have_the_stated_value(int value, int bound, string reason)
    {
        var stated = new Solution
        {
            Plan = Solver.Solve(Book).Plan,
            Value = value,
            LowerBound = bound,
        };
        Assert.Contains(reason, Assert.Throws<FaultyPlanException>(() => PlanCheck.Check(Book, stated, new())).Message);
    }

    [Theory]
    [InlineData(0, 6, "completes at 7, not at 6")]
    [InlineData(1, 8, "A completes later than it was promised")]
    public void A_quote_must_keep_its_word(int ready, int completion, string reason)
    {
        // A is promised for 6, and the new order is done one later. With M1 ready at 1, both are another one later.
        var options = new SolveOptions { M1Ready = ready };
        Solution after = Solver.Solve(new OrderBook([.. Book, new Order("New", 0, 1)]), options);
        var quote = new Quote(Solver.Solve(Book), after) { Completion = completion };
        Assert.Contains(
            reason,
            Assert.Throws<FaultyPlanException>(() => PlanCheck.Check(Book, quote, options)).Message
        );
    }

    /// <summary>Solves with an engine that overlooks when M2 is ready.</summary>
    private sealed class ForgetfulCommand(Terminal terminal) : PlanningCommand("solve", "", terminal, PlanFormats)
    {
        protected override Answer Ask(
            ParseResult parsed,
            TypedOptions options,
            PlanningRequest request,
            ProgressLine progress
        ) => Planner.Solve(request with { Solve = Forgetfully }, Terminal.Cancellation);

        protected override void Print(Answer answer, Page page, bool withOrders) => page.Line("A plan");

        private static Solution Forgetfully(OrderBook book, SolveOptions options, CancellationToken cancellation) =>
            Solver.Solve(book, options with { M2Ready = 0 }, cancellation);
    }
}
