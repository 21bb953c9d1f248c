namespace Tandem.Scheduling.Tests;

/// <summary>The library manual's examples are these methods, and the output it shows is theirs.</summary>
public class LibraryManualTests
{
    private static readonly CancellationToken cancellationToken = CancellationToken.None;

    [Fact]
    public void The_manual_shows_this_code_and_its_output()
    {
        string[] fenced = Read("library.md").Split("```");
        string[] code = [.. Blocks("csharp\n")],
            shown = [.. Blocks("text\n")];
        Assert.Equal(shown, new[] { Solve, Quote, Workshop, Replan, Verify }.Select(Run));
        Assert.Equal(shown.Length, code.Length);
        Assert.All(code, example =>
            Assert.Contains(WithoutSpaces(example), WithoutSpaces(Read("LibraryManualTests.cs")))
        );

        IEnumerable<string> Blocks(string language) =>
            fenced
                .Where(block => block.StartsWith(language, StringComparison.Ordinal))
                .Select(block => block[language.Length..]);
    }

    // The formatter lays out this file, and the manual is laid out to be read.
    private static string WithoutSpaces(string code) =>
        string.Concat(code.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('{' or '}'))).Replace(",", "");

    private static string Read(string name) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, name));

    private static string Run(Action<TextWriter> example)
    {
        using var output = new StringWriter { NewLine = "\n" };
        example(output);
        return output.ToString();
    }

    private static void Solve(TextWriter output)
    {
        var book = new OrderBook([
            new Order("J1", roughing: 4, finishing: 2),
            new Order("J2", roughing: 5, finishing: 3),
        ]);
        Solution best = Solver.Solve(book, new SolveOptions { Objective = Objective.Makespan }, cancellationToken);
        output.WriteLine($"{best.Status}: {best.Value}, at least {best.LowerBound}");
        foreach (PlannedOrder order in best.Plan!)
            output.WriteLine($"{order.Label} on {order.Machine}, done at {order.FinishingEnd}");
    }

    private static void Quote(TextWriter output)
    {
        var shop = new SolveOptions { M2Closed = [new Period(8, 24)] };
        var book = new OrderBook([new Order("Shaft", 4, 2) { Deadline = 8 }, new Order("Flange", 5, 1) { Due = 6 }]);
        Quote quote = Solver.Quote(book, new Order("Bracket", 2, 3), shop);
        output.WriteLine($"Delivery at {quote.Completion}; {quote.MovedOrders.Count} orders change machine");

        Wait wait = quote.After.Plan!.WaitOf(1);
        output.WriteLine($"Flange waited for {wait.Machine} until {wait.Until}");

        Conflict conflict = Solver
            .Solve(new OrderBook([.. book, new Order("Bracket", 2, 3) { Deadline = 25 }]), shop)
            .Conflict!;
        output.WriteLine($"Order {conflict.OrderIndex + 1} cannot complete before {conflict.EarliestCompletion}");
    }

    private static void Workshop(TextWriter output)
    {
        var shop = new SolveOptions
        {
            Objective = Objective.WeightedCompletion,
            MoreMachines = [new ShopMachine(Machine.M3, MachineRole.Finishing) { Ready = 2 }],
            Overtake = 1,
        };
        var book = new OrderBook([
            new Order("Housing", 9, 4)
            {
                Family = "Cast",
                RoughingSetup = 3,
                Transfer = 1,
            },
            new Order("Pin", 1, 1) { Weight = 5, FinishingMachines = [Machine.M3] },
            new Order("Cover", 4, 2)
            {
                Family = "Cast",
                RoughingSetup = 3,
                Transfer = 1,
            },
        ]);
        foreach (PlannedOrder order in Solver.Solve(book, shop).Plan!)
        {
            output.WriteLine(
                $"{order.Label}: {order.Machine}, then {order.FinishingMachine}; complete at {order.Completion}"
            );
        }
    }

    private static void Replan(TextWriter output)
    {
        var book = new OrderBook([new Order("J1", 2, 1), new Order("J2", 6, 2), new Order("J3", 3, 1)]);
        ProposedOrder[] previous =
        [
            new(Machine.M2)
            {
                Label = "J1",
                RoughingStart = -4,
                RoughingEnd = -2,
                FinishingStart = -2,
                FinishingEnd = -1,
            },
            new(Machine.M1)
            {
                Label = "J2",
                RoughingStart = -4,
                RoughingEnd = 2,
                FinishingStart = 2,
                FinishingEnd = 4,
            },
            new(Machine.M1)
            {
                Label = "J3",
                RoughingStart = 2,
                RoughingEnd = 5,
                FinishingStart = 5,
                FinishingEnd = 6,
            },
        ];
        var breakdown = new SolveOptions { Previous = previous, M1Closed = [new Period(2, 20)] };
        Resumption now = Replanning.Resume(book, breakdown, asPlanned: true);
        foreach (PlanChange change in Solver.Solve(now.Book, now.Options).Changes!)
        {
            output.WriteLine(
                $"{now.Book[change.OrderIndex].Label} leaves {change.PreviousMachine}, and is {change.Delay} later"
            );
        }
    }

    private static void Verify(TextWriter output)
    {
        var book = new OrderBook([new Order("J1", 4, 2), new Order("J2", 5, 3)]);
        ProposedOrder[] plan = [new(Machine.M2), new(Machine.M1) { FinishingStart = 5 }];
        foreach (Violation violation in Verifier.Verify(book, plan, new SolveOptions()).Violations)
            output.WriteLine(violation.Message);
    }
}
