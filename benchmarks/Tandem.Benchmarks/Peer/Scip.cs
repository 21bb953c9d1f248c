using System.Diagnostics;
using Google.OrTools.LinearSolver;
using MipSolver = Google.OrTools.LinearSolver.Solver;

namespace Tandem.Benchmarks;

/// <summary>
/// SCIP, as OR-Tools ships it, on the paper's model. The program is <see cref="TwoMachineModel"/>'s: one binary and two
/// times per order, with no big-M terms. It stops at a gap of 0 only.
/// </summary>
internal static class Scip
{
    public static PeerResult Solve(Order[] orders, SolveOptions options)
    {
        long began = Stopwatch.GetTimestamp();
        using MipSolver solver = MipSolver.CreateSolver("SCIP");
        (Variable OnM2, Variable Completion)[] lines = AddOrders(solver, orders);
        Google.OrTools.LinearSolver.Objective objective = solver.Objective();
        objective.SetMinimization();
        if (options.Objective == Scheduling.Objective.Makespan)
        {
            objective.SetCoefficient(lines[^1].Completion, 1);
        }
        else
        {
            foreach ((int index, Order order) in orders.Index())
                objective.SetCoefficient(lines[index].Completion, (double)order.Weight);
        }

        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.SetTimeLimit((long)options.TimeLimit.TotalMilliseconds);
        MipSolver.ResultStatus status = solver.Solve(parameters);
        if (status == MipSolver.ResultStatus.NOT_SOLVED)
            return new PeerResult(null, Bound: 0, IsProven: false, options.TimeLimit.TotalSeconds);

        bool isProven = status == MipSolver.ResultStatus.OPTIMAL;
        Answers.Require(
            isProven || status == MipSolver.ResultStatus.FEASIBLE,
            $"SCIP's model has a plan, and is not {status}"
        );
        ProposedOrder[] plan = Array.ConvertAll(lines, line => new ProposedOrder(
            line.OnM2.SolutionValue() > 0.5 ? Machine.M2 : Machine.M1
        )
        {
            FinishingEnd = (long)Math.Round(line.Completion.SolutionValue()),
        });
        double seconds = isProven ? Stopwatch.GetElapsedTime(began).TotalSeconds : options.TimeLimit.TotalSeconds;
        long claimed = (long)Math.Round(objective.Value());
        long value = Answers.VerifiedOfPeer("SCIP", new OrderBook(orders), options, plan, claimed);
        return new PeerResult(value, objective.BestBound(), isProven, seconds);
    }

    private static (Variable OnM2, Variable Completion)[] AddOrders(MipSolver solver, Order[] orders)
    {
        double horizon = orders.Sum(order => (double)(order.Roughing + order.Finishing));
        var lines = new (Variable OnM2, Variable Completion)[orders.Length];
        Variable m1Free = solver.MakeNumVar(0, 0, "");
        Variable m2Free = solver.MakeNumVar(0, 0, "");
        foreach ((int index, Order order) in orders.Index())
        {
            double roughing = (double)order.Roughing;
            double finishing = (double)order.Finishing;
            Variable onM2 = solver.MakeBoolVar("");
            Variable m1Next = solver.MakeNumVar(0, horizon, "");

            // Knowing that these are whole lets SCIP round its bound up, and prove a makespan several times sooner.
            Variable completion = solver.MakeIntVar(0, horizon, "");
            solver.Add(m1Next == m1Free + (roughing * (1 - onM2)));
            solver.Add(completion >= m2Free + (roughing * onM2) + finishing);
            solver.Add(completion >= m1Next + finishing);
            lines[index] = (onM2, completion);
            m1Free = m1Next;
            m2Free = completion;
        }

        return lines;
    }
}
