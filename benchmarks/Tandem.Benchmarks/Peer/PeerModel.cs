using Google.OrTools.Sat;

namespace Tandem.Benchmarks;

/// <summary>An instance in whole numbers as a CP-SAT model. This is what all the models share: times and the objective.</summary>
internal abstract class PeerModel(Instance instance)
{
    protected static readonly Features WithDueDates = Features
        .Paper.With(Columns.Due, Columns.RoughingM2)
        .With(ShopFeatures.DueDateObjective);

    public CpModel Cp { get; } = new();

    /// <summary>Any of CP-SAT's parameters that suit this model better than their defaults.</summary>
    public virtual string Parameters => "";

    protected Instance Instance => instance;

    protected OrderSteps Orders => instance.Orders;

    /// <summary>No plan that works as early as it can ends later.</summary>
    protected long Horizon => Orders.Totals.LastRelease + Orders.Totals.Work;

    /// <summary>Hints enough variables to settle the plan's sequence and machines.</summary>
    public abstract void HintChoices(Plan plan);

    /// <summary>The solver's plan in its sequence, with each order's machines and the end of its finishing.</summary>
    public abstract List<ProposedOrder> PlanOf(CpSolver solver);

    protected IntVar NewTime() => Cp.NewIntVar(0, Horizon, "");

    /// <summary>Sets the objective. <paramref name="completions"/> go by the order's index in the book.</summary>
    protected void Minimize(IntVar makespan, IReadOnlyList<IntVar> completions)
    {
        IEnumerable<int> dated = Enumerable
            .Range(0, Orders.Count)
            .Where(order => Orders.Due is { } due && due[order] != OrderSteps.Blank);
        IEnumerable<long> weights = dated.Select(order => Orders.Weight[order]);
        Cp.Minimize(
            instance.Objective switch
            {
                Objective.Makespan => makespan,
                Objective.WeightedCompletion => LinearExpr.WeightedSum(completions, Orders.Weight),
                Objective.WeightedTardiness => LinearExpr.WeightedSum([.. dated.Select(Tardiness)], weights),
                Objective.WeightedLate => LinearExpr.WeightedSum([.. dated.Select(IsLate)], weights),
                _ => Greatest(dated.Select(Lateness)),
            }
        );

        LinearExpr Lateness(int order) => completions[order] - Orders.Due![order];

        LinearExpr Tardiness(int order)
        {
            IntVar tardiness = NewTime();
            Cp.Add(tardiness >= Lateness(order));
            return tardiness;
        }

        LinearExpr IsLate(int order)
        {
            BoolVar isLate = Cp.NewBoolVar("");
            Cp.Add(Lateness(order) <= 0).OnlyEnforceIf(isLate.Not());
            return isLate;
        }
    }

    protected IntVar Greatest(IEnumerable<LinearExpr> latenesses)
    {
        IntVar greatest = Cp.NewIntVar(-Orders.Due!.Where(due => due != OrderSteps.Blank).Max(), Horizon, "");
        foreach (LinearExpr lateness in latenesses)
            Cp.Add(greatest >= lateness);
        return greatest;
    }
}
