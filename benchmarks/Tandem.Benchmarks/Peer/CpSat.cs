using System.Diagnostics;
using Google.OrTools.Sat;

namespace Tandem.Benchmarks;

/// <summary>OR-Tools CP-SAT with 2 workers. Tandem's verifier checks every plan that it returns.</summary>
internal static class CpSat
{
    /// <summary>Solves within the options' time limit. The time includes building the model and reading the answer.</summary>
    public static PeerResult Solve(Order[] orders, SolveOptions options)
    {
        long began = Stopwatch.GetTimestamp();
        var book = new OrderBook(orders);
        return Solve(ModelFor(book, options), book, options, began);
    }

    /// <summary>Starts from the greedy plan. The time leaves out building the model and its hint.</summary>
    public static PeerResult SolveFromGreedy(OrderBook book, SolveOptions options)
    {
        PeerModel model = ModelFor(book, options);
        Hint(model, Solver.Solve(book, options with { Algorithm = Algorithm.Greedy }));
        return Solve(model, book, options, Stopwatch.GetTimestamp());
    }

    private static PeerResult Solve(PeerModel model, OrderBook book, SolveOptions options, long began)
    {
        double limit = options.TimeLimit.TotalSeconds;
        using var solver = new CpSolver
        {
            StringParameters = $"num_workers:2 max_time_in_seconds:{limit} {model.Parameters}",
        };
        CpSolverStatus status = solver.Solve(model.Cp);
        if (status == CpSolverStatus.Unknown)
            return new PeerResult(null, solver.BestObjectiveBound, IsProven: false, limit);

        bool isProven = status == CpSolverStatus.Optimal;
        Answers.Require(
            isProven || status == CpSolverStatus.Feasible,
            $"CP-SAT's model has a plan, and is not {status}"
        );
        List<ProposedOrder> plan = model.PlanOf(solver);
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        long value = Answers.VerifiedOfPeer("CP-SAT", book, options, plan, (long)Math.Round(solver.ObjectiveValue));
        Answers.Require(value + 0.5 >= solver.BestObjectiveBound, "CP-SAT's plan is not under its own bound");
        return new PeerResult(value, solver.BestObjectiveBound, isProven, isProven ? seconds : limit);
    }

    /// <summary>The smallest model that has all that the instance uses.</summary>
    private static PeerModel ModelFor(OrderBook book, SolveOptions options)
    {
        Instance instance = Instances.Of(book, options);
        if (TwoMachineModel.Supports.Covers(instance.Features))
            return new TwoMachineModel(instance);
        if (instance.Overtake >= instance.Count - 1 && IntervalModel.Supports.Covers(instance.Features))
            return new IntervalModel(instance);
        Answers.Require(ChainModel.Supports.Covers(instance.Features), "some model has all of the book's features");
        return new ChainModel(instance, options.AllMachines());
    }

    /// <summary>
    /// Hints every variable, since CP-SAT may fail to complete a partial hint. The values come from a solve of their own
    /// with the plan's choices fixed, which is not timed, and which shows that the model values that plan as Tandem does.
    /// </summary>
    private static void Hint(PeerModel model, Solution greedy)
    {
        if (greedy.Plan is null)
            return;
        model.HintChoices(greedy.Plan);

        // Left to itself, CP-SAT would lower a count of late orders one at a time, which takes minutes on a long book.
        bool countsLateOrders = greedy.Objective == Objective.WeightedLate;
        if (countsLateOrders)
            model.Cp.Model.SearchStrategy.Add(LeastValuesFirst(model.Cp));
        using var solver = new CpSolver
        {
            StringParameters =
                "fix_variables_to_their_hinted_value:true num_workers:1 max_time_in_seconds:60 "
                + "cp_model_presolve:false cp_model_probing_level:0 symmetry_level:0 linearization_level:0"
                + (countsLateOrders ? " search_branching:FIXED_SEARCH" : ""),
        };
        CpSolverStatus status = solver.Solve(model.Cp);
        Answers.Require(
            status == CpSolverStatus.Optimal && (long)Math.Round(solver.ObjectiveValue) == greedy.Value,
            $"CP-SAT's model gives the greedy plan its value {greedy.Value}, and it gave {solver.ObjectiveValue} ({status})"
        );

        var hint = new PartialVariableAssignment();
        hint.Values.AddRange(solver.Response!.Solution);
        hint.Vars.AddRange(Enumerable.Range(0, hint.Values.Count));
        model.Cp.Model.SolutionHint = hint;
        model.Cp.Model.SearchStrategy.Clear();
    }

    /// <summary>Gives each variable its least value, in the sequence they were made, so that all work is as early as it can be.</summary>
    private static DecisionStrategyProto LeastValuesFirst(CpModel model) =>
        new()
        {
            Variables = { Enumerable.Range(0, model.Model.Variables.Count) },
            DomainReductionStrategy = DecisionStrategyProto.Types.DomainReductionStrategy.SelectMinValue,
        };
}
