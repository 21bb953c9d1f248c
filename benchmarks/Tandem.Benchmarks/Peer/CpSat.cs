using System.Diagnostics;
using Google.OrTools.Sat;

namespace Tandem.Benchmarks;

/// <summary>What the peer found: its best value if any, its bound, and its time, which leaves out building the model.</summary>
internal sealed record PeerResult(long? Value, double Bound, bool IsProven, double Seconds);

/// <summary>The peer: OR-Tools CP-SAT with 2 workers. Tandem's verifier checks every plan that it returns.</summary>
internal static class CpSat
{
    /// <summary>Solves within the options' time limit, starting from the greedy plan if <paramref name="isHinted"/>.</summary>
    public static PeerResult Solve(OrderBook book, SolveOptions options, bool isHinted)
    {
        PeerModel model = ModelFor(book, options);
        if (isHinted)
            Hint(model, Solver.Solve(book, options with { Algorithm = Algorithm.Greedy }));

        double limit = options.TimeLimit.TotalSeconds;
        using var solver = new CpSolver
        {
            StringParameters = $"num_workers:2 max_time_in_seconds:{limit} {model.Parameters}",
        };
        long began = Stopwatch.GetTimestamp();
        CpSolverStatus status = solver.Solve(model.Cp);
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        if (status == CpSolverStatus.Unknown)
            return new PeerResult(null, solver.BestObjectiveBound, IsProven: false, limit);

        bool isProven = status == CpSolverStatus.Optimal;
        Answers.Require(
            isProven || status == CpSolverStatus.Feasible,
            $"CP-SAT's model has a plan, and is not {status}"
        );
        long value = VerifiedValue(book, options, model.PlanOf(solver), (long)Math.Round(solver.ObjectiveValue));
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
        using var solver = new CpSolver
        {
            StringParameters =
                "fix_variables_to_their_hinted_value:true num_workers:1 max_time_in_seconds:60 "
                + "cp_model_presolve:false cp_model_probing_level:0 symmetry_level:0 linearization_level:0",
        };
        Answers.Require(
            solver.Solve(model.Cp) == CpSolverStatus.Optimal && (long)Math.Round(solver.ObjectiveValue) == greedy.Value,
            "CP-SAT's model gives the greedy plan its value"
        );

        var hint = new PartialVariableAssignment();
        hint.Values.AddRange(solver.Response!.Solution);
        hint.Vars.AddRange(Enumerable.Range(0, hint.Values.Count));
        model.Cp.Model.SolutionHint = hint;
    }

    /// <summary>
    /// Checks the plan with CP-SAT's own times. Short of a proof those may hold needless waits, so CP-SAT is credited with
    /// the value of the same choices when everything is done as early as it can be.
    /// </summary>
    private static long VerifiedValue(OrderBook book, SolveOptions options, List<ProposedOrder> plan, long claimed)
    {
        Verification asTimed = Verifier.Verify(book, plan, options);
        Answers.Require(asTimed.IsValid && asTimed.Value <= claimed, "the verifier confirms CP-SAT's plan and value");
        Verification earliest = Verifier.Verify(book, plan.Select(line => line with { FinishingEnd = null }), options);
        return (long)earliest.Value!.Value.Numerator;
    }
}
