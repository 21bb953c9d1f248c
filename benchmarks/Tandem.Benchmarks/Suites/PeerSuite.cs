using System.Collections.Concurrent;
using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary>
/// The paper's model from orders in memory to the answer read, beside three other exact solvers, and as a whole process.
/// </summary>
internal sealed class PeerSuite(Settings settings)
{
    private readonly Tool[] tools = [.. new[] { Tool.Portable, settings.NativeTool }.OfType<Tool>()];
    private readonly PeerTally cpSat = new("CP-SAT");
    private readonly PeerTally scip = new("SCIP");
    private readonly PeerTally branchAndBound = new("Branch and bound");

    public void Run()
    {
        WarmUp();
        Table.Header([
            "Orders",
            "Objective",
            "Tandem",
            "Solve alone",
            .. tools.Select(tool => $"Process, {tool.Name}"),
            "CP-SAT (proofs)",
            "Ratio",
            "SCIP (proofs)",
            "Ratio",
            "Branch and bound (proofs)",
            "Ratio",
        ]);
        settings.ForEachKind(TwoMachineCase.InPaperModel(100, 300, 1000), usualSeeds: 5, Compare);

        Console.WriteLine(
            $"\nAll figures are geometric means. A plan without a proof counts as {settings.TimeLimit.TotalSeconds} s, "
                + "which makes a figure a floor (≥). A run without a plan is in no figure.\n"
        );
        cpSat.PrintSummary();
        scip.PrintSummary();
        branchAndBound.PrintSummary();
        IEnumerable<string> processes = tools.Select(
            (tool, index) =>
                $"{Table.Figure(cpSat.RatioTo(own => own.ProcessSeconds[index]))} for the whole process, {tool.Name}"
        );
        Console.WriteLine(
            $"- CP-SAT's ratio is {Table.Figure(cpSat.RatioTo(own => own.SolveSeconds))} for the solve alone; "
                + $"{string.Join("; ", processes)}."
        );
    }

    /// <summary>Loads and compiles every solver, so that no book pays for that.</summary>
    private void WarmUp()
    {
        Order[] orders = Books.Plain(20, 99, 30);
        foreach (Objective objective in Books.PaperObjectives)
        {
            var options = new SolveOptions { Objective = objective };
            CpSat.Solve(orders, options);
            Scip.Solve(orders, options);
            OwnBranchAndBound.Warm(OwnBranchAndBound.Solve(orders, options), orders, options);
            TimeTandem(orders, options);
        }
    }

    private void Compare(TwoMachineCase[] kind)
    {
        SolveOptions options = kind[0].Options(settings.TimeLimit);
        Order[][] books = Array.ConvertAll(kind, book => book.MakeOrders());
        TimedProof[] own = Array.ConvertAll(books, orders => TimeTandem(orders, options));
        PeerResult[] byCpSat = Array.ConvertAll(books, orders => CpSat.Solve(orders, options));

        // These two use one thread each, so two of their runs go side by side.
        var byScip = new PeerResult[books.Length];
        var byBranching = new PeerResult[books.Length];
        TwoAtATime([
            .. books.Select<Order[], Action>((orders, book) => () => byScip[book] = Scip.Solve(orders, options)),
            .. books.Select<Order[], Action>(
                (orders, book) => () => byBranching[book] = OwnBranchAndBound.Solve(orders, options)
            ),
        ]);
        for (int book = 0; book < books.Length; book++)
            byBranching[book] = OwnBranchAndBound.Warm(byBranching[book], books[book], options);

        Table.Row([
            kind[0].Book,
            Spelling.Of(options.Objective),
            Table.MeanTime(own.Select(proof => proof.Seconds)),
            Table.MeanTime(own.Select(proof => proof.SolveSeconds)),
            .. tools.Select((_, tool) => Table.MeanTime(own.Select(proof => proof.ProcessSeconds[tool]))),
            .. cpSat.Add(byCpSat, own),
            .. scip.Add(byScip, own),
            .. branchAndBound.Add(byBranching, own),
        ]);
    }

    private TimedProof TimeTandem(Order[] orders, SolveOptions options)
    {
        using var file = new BookOnDisk(orders, options);
        return TimedProof.Of(orders, options) with { ProcessSeconds = Array.ConvertAll(tools, TimeProcess) };

        double TimeProcess(Tool tool)
        {
            double seconds = tool.Run(file.ToCsv).Seconds;
            file.CheckPlanFile();
            return seconds;
        }
    }

    private static void TwoAtATime(Action[] runs)
    {
        try
        {
            Parallel.ForEach(
                Partitioner.Create(runs, EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, 2) },
                run => run()
            );
        }
        catch (AggregateException faults) when (faults.InnerException is InvalidOperationException wrongAnswer)
        {
            throw new InvalidOperationException(wrongAnswer.Message, faults);
        }
    }
}
