using System.Diagnostics;
using Google.OrTools.Sat;

namespace Tandem.Benchmarks;

/// <summary>What the peer found: its best value if any, its bound, and its time, which leaves out building the model.</summary>
internal sealed record PeerResult(long? Value, double Bound, bool IsProven, double Seconds);

/// <summary>
/// The peer: OR-Tools CP-SAT with 2 workers and 10 seconds, on a compact linear model with one Boolean and two times
/// per order. It has no big-M terms in the schedule, so its linear relaxation is the strong one.
/// </summary>
internal static class CpSat
{
    public const int LimitSeconds = 10;

    /// <summary>Solves the book, starting from the <paramref name="hint"/> if there is one.</summary>
    public static PeerResult Solve(OrderBook book, Objective objective, Plan? hint = null)
    {
        OrderSteps orders = book.Steps;
        long horizon = orders.Totals.LastRelease + orders.Totals.Work;
        var model = new CpModel();
        LinearExprBuilder total = LinearExpr.NewBuilder();
        IntVar? worst = objective == Objective.MaxLateness ? model.NewIntVar(-2 * horizon, horizon, "lateness") : null;
        IntVar h = model.NewConstant(0),
            c = model.NewConstant(0);
        long hintedH = 0,
            hintedWorst = long.MinValue;
        for (int j = 0; j < book.Count; j++)
        {
            long a = orders.Roughing[j],
                a2 = orders.DurationsOn(TaskKind.Roughing, Machine.M2)[j],
                b = orders.Finishing[j],
                release = orders.Release?[j] ?? 0,
                weight = orders.Weight[j];
            BoolVar onM2 = model.NewBoolVar($"x{j}");
            IntVar nextH = model.NewIntVar(0, horizon, $"h{j}"),
                nextC = model.NewIntVar(0, Math.Min(horizon, orders.Deadline?[j] ?? horizon), $"c{j}");
            if (book[j].Machine is { } pin)
                model.Add(onM2 == (long)pin);
            model.Add(orders.Release is null ? nextH == h + a - (a * onM2) : nextH >= h + a - (a * onM2));
            model.Add(nextC >= c + b + (a2 * onM2));
            model.Add(nextC >= nextH + b);
            if (release > 0)
            {
                model.Add(nextH >= release + a - ((release + a) * onM2));
                model.Add(nextC >= release + a + b + ((a2 - a) * onM2));
            }

            (h, c) = (nextH, nextC);
            long hintedC = hint?.Timetable[j].Completion ?? 0;
            if (hint?.Machines[j] == Machine.M1)
                hintedH = hint.Timetable[j].Roughing.End;
            Hint(onM2, hint?.Machines[j] == Machine.M2 ? 1 : 0);
            Hint(h, hintedH);
            Hint(c, hintedC);
            if (objective == Objective.WeightedCompletion)
                total.AddTerm(c, weight);
            if (orders.Due?[j] is not { } due)
                continue;
            hintedWorst = Math.Max(hintedWorst, hintedC - due);
            if (worst is not null)
                model.Add(worst >= c - due);
            if (objective == Objective.WeightedTardiness)
            {
                IntVar tardiness = model.NewIntVar(0, horizon, $"t{j}");
                model.Add(tardiness >= c - due);
                total.AddTerm(tardiness, weight);
                Hint(tardiness, Math.Max(hintedC - due, 0));
            }
            else if (objective == Objective.WeightedLate)
            {
                BoolVar late = model.NewBoolVar($"u{j}");
                model.Add(c <= due).OnlyEnforceIf(late.Not());
                total.AddTerm(late, weight);
                Hint(late, hintedC > due ? 1 : 0);
            }
        }

        if (worst is not null)
            Hint(worst, hintedWorst);
        model.Minimize(objective == Objective.Makespan ? c : worst ?? (LinearExpr)total);
        using var solver = new CpSolver { StringParameters = $"num_workers:2 max_time_in_seconds:{LimitSeconds}" };
        long began = Stopwatch.GetTimestamp();
        CpSolverStatus status = solver.Solve(model);
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        Answers.Require(
            status is not (CpSolverStatus.Infeasible or CpSolverStatus.ModelInvalid),
            "the peer's model has a plan"
        );
        bool proven = status == CpSolverStatus.Optimal;
        return new PeerResult(
            status == CpSolverStatus.Unknown ? null : (long)Math.Round(solver.ObjectiveValue),
            solver.BestObjectiveBound,
            proven,
            proven ? seconds : LimitSeconds
        );

        void Hint(IntVar variable, long value)
        {
            if (hint is not null)
                model.AddHint(variable, value);
        }
    }
}
