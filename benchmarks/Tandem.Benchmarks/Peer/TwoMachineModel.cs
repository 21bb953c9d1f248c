using Google.OrTools.Sat;

namespace Tandem.Benchmarks;

/// <summary>
/// M1 and M2 in the book's sequence: a compact linear model with one Boolean and two times per order. It has no big-M
/// terms in the schedule, so its linear relaxation is the strong one.
/// </summary>
internal sealed class TwoMachineModel : PeerModel
{
    public static readonly Features Supports = WithDueDates.With(Columns.Release, Columns.Deadline, Columns.Machine);

    private readonly List<BoolVar> roughedOnM2 = [];
    private readonly List<IntVar> completions = [];
    private IntVar m1Free;
    private IntVar m2Free;

    public TwoMachineModel(Instance instance)
        : base(instance)
    {
        m1Free = Cp.NewConstant(0);
        m2Free = Cp.NewConstant(0);
        for (int order = 0; order < Orders.Count; order++)
            Add(order);
        Minimize(m2Free, completions);
    }

    public override void HintChoices(Plan plan)
    {
        foreach ((int order, BoolVar onM2) in roughedOnM2.Index())
            Cp.AddHint(onM2, plan.Machines[order] == Machine.M2);
    }

    public override List<ProposedOrder> PlanOf(CpSolver solver) =>
        [
            .. roughedOnM2.Select(
                (onM2, order) =>
                    new ProposedOrder(solver.BooleanValue(onM2) ? Machine.M2 : Machine.M1)
                    {
                        FinishingEnd = solver.Value(completions[order]),
                    }
            ),
        ];

    private void Add(int order)
    {
        BoolVar onM2 = Cp.NewBoolVar("");
        LinearExpr onM1 = 1 - onM2;
        if (Orders.MachinesNamed(Columns.Machine, order) is { Count: 1 } pin)
            Cp.Add(onM2 == (pin.First == Machine.M2 ? 1 : 0));

        LinearExpr roughingOnM1 = Orders.Roughing[order] * onM1;
        LinearExpr roughingOnM2 = Orders.DurationsOn(TaskKind.Roughing, Machine.M2)[order] * onM2;
        long finishing = Orders.Finishing[order];
        IntVar m1Next = NewTime();
        IntVar completion = Cp.NewIntVar(0, Math.Min(Horizon, Orders.Deadline?[order] ?? Horizon), "");

        // Without releases M1 never waits.
        Cp.Add(Orders.Release is null ? m1Next == m1Free + roughingOnM1 : m1Next >= m1Free + roughingOnM1);
        Cp.Add(completion >= m2Free + roughingOnM2 + finishing);
        Cp.Add(completion >= m1Next + finishing);
        if (Orders.Release?[order] is > 0 and long release)
        {
            Cp.Add(m1Next >= (release * onM1) + roughingOnM1);
            Cp.Add(completion >= release + roughingOnM1 + roughingOnM2 + finishing);
        }

        roughedOnM2.Add(onM2);
        completions.Add(completion);
        m1Free = m1Next;
        m2Free = completion;
    }
}
