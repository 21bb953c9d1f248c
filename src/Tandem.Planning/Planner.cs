using Tandem.Files;
using Tandem.Research;

namespace Tandem.Planning;

/// <summary>
/// The one path from a request to its answer, for the command line and the API alike. Whatever is wrong with the input
/// is an <see cref="InputException"/>. A limit or a cancellation is no error: the best plan so far comes back. Every
/// plan passes <see cref="PlanCheck"/> on its way out.
/// </summary>
internal static class Planner
{
    public static PlanAnswer Solve(PlanningRequest asked, CancellationToken cancellation) =>
        Planned(asked, request => new PlanAnswer(Run(request, request.ToSolveOptions(), cancellation)));

    public static QuoteAnswer Quote(PlanningRequest asked, NewOrder newOrder, CancellationToken cancellation) =>
        Planned(asked, request =>
        {
            Order order = newOrder.ToOrder(request.Book);
            SolveOptions options = request.ToSolveOptions();
            Quote quote = Quoting.Quote(
                request.Book.Book,
                order,
                options,
                limited => Run(request, limited, cancellation).Solution,
                cancellation
            );
            PlanCheck.Check(request.Book.Book, quote, options);
            return new QuoteAnswer(quote, Document(request, quote.After) with { Quoted = order });
        });

    /// <summary>Checks a plan for the resumed book, and searches for the optimum to compare it with.</summary>
    public static VerifyAnswer Verify(PlanningRequest asked, LoadedPlan plan, CancellationToken cancellation) =>
        Planned(asked, request =>
        {
            SolveOptions options = request.ToSolveOptions();
            Verification verification = Verifier.Verify(request.Book.Book, plan.Orders, options);
            return new VerifyAnswer(verification, plan, Run(request, options, cancellation));
        });

    /// <summary>Solves the book under ever wider limits on overtaking.</summary>
    public static FairnessAnswer Fairness(PlanningRequest asked, CancellationToken cancellation) =>
        Planned(asked, request =>
        {
            RefuseUnlessComparable(request);
            SolveOptions options = request.ToSolveOptions();
            IReadOnlyList<FairnessLevel> levels = Solver.Fairness(request.Book.Book, options, cancellation);
            foreach (FairnessLevel level in levels)
                PlanCheck.Check(request.Book.Book, level.Solution, options with { Overtake = level.Overtake });
            return new FairnessAnswer(levels, request.Book);
        });

    private static void RefuseUnlessComparable(PlanningRequest request)
    {
        if (request.Overtake is not null)
        {
            throw new InputException(
                ProblemCode.NotApplicable,
                Setting.Overtake,
                "fairness compares the limits 0, 1, 2, 3, 5 and any, so it takes none.",
                Setting.Overtake
            );
        }

        if (IsPapers(request.Algorithm))
        {
            throw new InputException(
                ProblemCode.NotApplicable,
                Setting.Algorithm,
                $"{Spelling.Of(request.Algorithm)} keeps the book's sequence, so it cannot compare limits on overtaking; expected auto or greedy.",
                Setting.Algorithm
            );
        }

        HarmonyParameters.RefuseIfUnused(request);
    }

    private static bool IsPapers(PlanningAlgorithm algorithm) =>
        algorithm is not (PlanningAlgorithm.Auto or PlanningAlgorithm.Greedy);

    private static PlanDocument Run(PlanningRequest request, SolveOptions options, CancellationToken cancellation)
    {
        HarmonyParameters.RefuseIfUnused(request);
        PlanDocument document = IsPapers(request.Algorithm)
            ? RunPaper(request, options, cancellation)
            : Document(request, request.Solve(request.Book.Book, options, cancellation));
        PlanCheck.Check(request.Book.Book, document.Solution, options);
        return document;
    }

    // Apart from Run, so that an ordinary solve never loads the research assembly.
    private static PlanDocument RunPaper(PlanningRequest request, SolveOptions options, CancellationToken cancellation)
    {
        OrderBook book = request.Book.Book;
        if (request.Algorithm == PlanningAlgorithm.BranchAndBound)
            return Document(request, BranchAndBound.Solve(book, options, cancellation));
        if (request.Algorithm == PlanningAlgorithm.HarmonySearch)
            return Document(request, HarmonySearch.Solve(book, options, HarmonyParameters.Of(request), cancellation));
        ModuleSolution found = ContinuousModules.Solve(book, options, cancellation);
        return Document(request, found.Solution) with
        {
            Modules =
            [
                .. found.Modules.Select(module => new PlanModule(
                    module.FirstIndex,
                    module.LastIndex,
                    module.Load,
                    module.Lag
                )),
            ],
        };
    }

    private static PlanDocument Document(PlanningRequest request, Solution solution)
    {
        // A plan that runs off the calendar is refused here, and not halfway through writing it.
        if (request.Book.Clock is { } clock && solution.Plan is { } plan)
            _ = clock.At(plan.Makespan);
        return new PlanDocument(request.Book, solution, Spelling.Of(request.Algorithm))
        {
            Overtake = request.Overtake ?? 0,
            ShopMachines = solution.Conflict is null ? [] : request.ToSolveOptions().AllMachines(),
        };
    }

    /// <summary>Does the work on the resumed request, and places the library's faults in the user's file.</summary>
    private static T Planned<T>(PlanningRequest asked, Func<PlanningRequest, T> work)
    {
        PlanningRequest request = asked.Resumed();
        LoadedBook book = request.Book;
        try
        {
            return work(request);
        }
        catch (OrderBookException fault) when (fault.OrderIndex == book.Book.Count && fault.Column is not null)
        {
            throw InputException.BadSetting(Setting.OfColumn(fault.Column), fault.Reason);
        }
        catch (OrderBookException fault)
        {
            throw book.Locate(fault);
        }
    }
}
