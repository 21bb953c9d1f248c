using Google.OrTools.Sat;

namespace Tandem.Benchmarks;

/// <summary>
/// M1 and M2 in any sequence, as intervals that may not overlap. Nothing has to tie M1's sequence to M2's: without releases,
/// putting M1's work in M2's sequence never makes M2 wait.
/// </summary>
internal sealed class IntervalModel : PeerModel
{
    public static readonly Features Supports = WithDueDates.With(ShopFeatures.Overtaking);

    private readonly List<BoolVar> roughedOnM2 = [];
    private readonly List<IntVar> startsOnM1 = [];
    private readonly List<IntVar> completions = [];

    public IntervalModel(Instance instance)
        : base(instance)
    {
        long[] roughingOnM2 = Orders.DurationsOn(TaskKind.Roughing, Machine.M2);
        List<IntervalVar> m1Work = [];
        List<IntervalVar> m2Work = [];
        IntVar makespan = NewTime();
        for (int order = 0; order < Orders.Count; order++)
        {
            long roughing = Orders.Roughing[order];
            long finishing = Orders.Finishing[order];
            BoolVar onM2 = Cp.NewBoolVar("");
            IntVar startOnM1 = NewTime();
            IntVar startOnM2 = NewTime();
            IntVar completion = NewTime();
            m1Work.Add(Cp.NewOptionalFixedSizeIntervalVar(startOnM1, roughing, onM2.Not(), ""));
            m2Work.Add(Cp.NewIntervalVar(startOnM2, finishing + (roughingOnM2[order] * onM2), completion, ""));
            Cp.Add(startOnM2 >= startOnM1 + roughing).OnlyEnforceIf(onM2.Not());
            Cp.Add(makespan >= completion);
            roughedOnM2.Add(onM2);
            startsOnM1.Add(startOnM1);
            completions.Add(completion);
        }

        Cp.AddNoOverlap(m1Work);
        Cp.AddNoOverlap(m2Work);

        // The machines' loads are implied, but give the linear relaxation its bound on the makespan.
        LinearExpr m1Load = Orders.Roughing.Sum() - LinearExpr.WeightedSum(roughedOnM2, Orders.Roughing);
        LinearExpr m2Load = Orders.Finishing.Sum() + LinearExpr.WeightedSum(roughedOnM2, roughingOnM2);
        Cp.Add(makespan >= m1Load + Orders.Finishing.Min());
        Cp.Add(makespan >= m2Load);
        Minimize(makespan, completions);
    }

    public override void HintChoices(Plan plan)
    {
        foreach (PlannedOrder line in plan)
        {
            Cp.AddHint(roughedOnM2[line.Index], line.Machine == Machine.M2);
            Cp.AddHint(startsOnM1[line.Index], (long)line.RoughingStart.Numerator);
            Cp.AddHint(completions[line.Index], (long)line.Completion.Numerator);
        }
    }

    public override List<ProposedOrder> PlanOf(CpSolver solver) =>
        [
            .. roughedOnM2
                .Select(
                    (onM2, order) =>
                        new ProposedOrder(solver.BooleanValue(onM2) ? Machine.M2 : Machine.M1)
                        {
                            Index = order,
                            FinishingEnd = solver.Value(completions[order]),
                        }
                )
                .OrderBy(line => line.FinishingEnd),
        ];
}
