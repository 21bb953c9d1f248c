using Google.OrTools.Sat;

namespace Tandem.Benchmarks;

/// <summary>
/// Any workshop, as a chain through the places of the sequence: each task gives every machine that could do it a new time
/// at which it is free. A Boolean says which order takes a place and on which machine, so loads and setups are linear.
/// Identical machines are left to CP-SAT's own detection of symmetry.
/// </summary>
internal sealed class ChainModel : PeerModel
{
    public static readonly Features Supports = WithDueDates
        .With(Columns.NamingMachines.Except(ColumnSet.Of(Columns.Machine, Columns.FinishingMachine)))
        .With(Columns.Release, Columns.RoughingSetup, Columns.FinishingSetup, Columns.Transfer)
        .With(ShopFeatures.MoreMachines | ShopFeatures.Overtaking);

    private readonly Machine[] machines;
    private readonly Machine[] finishers;
    private readonly Dictionary<Machine, IntVar> free;
    private readonly Dictionary<Machine, Tooling> tooling;
    private readonly List<Place> places = [];

    public ChainModel(Instance instance, ShopMachine[] shop)
        : base(instance)
    {
        machines = [.. shop.Select(machine => machine.Id)];
        finishers = [.. shop.Where(machine => machine.Role == MachineRole.Finishing).Select(machine => machine.Id)];
        free = machines.ToDictionary(machine => machine, _ => Cp.NewConstant(0));
        tooling = machines.ToDictionary(machine => machine, _ => new Tooling(Cp, Orders));
        for (int place = 0; place < Orders.Count; place++)
            places.Add(NextPlace(Near(place)));
        for (int order = 0; order < Orders.Count; order++)
            Cp.AddExactlyOne(Near(order).Select(place => places[place].Holds[order]));

        // By place, lateness is linear; by order it would hang on the order's place.
        if (instance.Objective == Objective.MaxLateness && !Orders.Due!.Contains(OrderSteps.Blank))
            Cp.Minimize(Greatest(places.Select(place => place.Completion - Sum(place.Roughing, Orders.Due))));
        else
            Minimize(places[^1].Completion, [.. Enumerable.Range(0, Orders.Count).Select(CompletionOf)]);
    }

    /// <summary>
    /// The usual presolve probes along the whole chain, which on a long one leaves no time to search. Its reductions can
    /// also rule out the hint.
    /// </summary>
    public override string Parameters =>
        Cp.Model.Variables.Count switch
        {
            < 1000 => "",
            < 10_000 =>
                "max_presolve_iterations:1 cp_model_probing_level:0 keep_all_feasible_solutions_in_presolve:true",
            _ => "cp_model_presolve:false cp_model_probing_level:0",
        };

    public override void HintChoices(Plan plan)
    {
        foreach ((Place place, PlannedOrder line) in places.Zip(plan))
        {
            foreach (Choice choice in place.Roughing)
                Cp.AddHint(choice.IsTaken, choice.Order == line.Index && choice.Machine == line.Machine);
            foreach (Choice choice in place.Finishing)
                Cp.AddHint(choice.IsTaken, choice.Order == line.Index && choice.Machine == line.FinishingMachine);
        }
    }

    public override List<ProposedOrder> PlanOf(CpSolver solver) =>
        places.ConvertAll(place =>
        {
            Choice roughing = place.Roughing.Single(choice => solver.BooleanValue(choice.IsTaken));
            Choice finishing = place.Finishing.Single(choice => solver.BooleanValue(choice.IsTaken));
            return new ProposedOrder(roughing.Machine)
            {
                Index = roughing.Order,
                FinishingMachine = finishing.Machine,
                FinishingEnd = solver.Value(place.FinishingEnd),
            };
        });

    /// <summary>A column's cell for the order of whichever choice is taken.</summary>
    private static LinearExpr Sum(IEnumerable<Choice> choices, long[]? column) =>
        Sum(choices, choice => column?[choice.Order] ?? 0);

    private static LinearExpr Sum(IEnumerable<Choice> choices, Func<Choice, long> amount) =>
        LinearExpr.WeightedSum(choices.Select(choice => choice.IsTaken), choices.Select(amount));

    /// <summary>The orders that may take a place, which are also the places that an order may take.</summary>
    private int[] Near(int index)
    {
        int first = index - Math.Min(Instance.Overtake, index);
        int last = index + Math.Min(Instance.Overtake, Orders.Count - 1 - index);
        return [.. Enumerable.Range(first, last - first + 1)];
    }

    private Place NextPlace(int[] candidates)
    {
        Dictionary<int, BoolVar> holds = candidates.ToDictionary(order => order, _ => Cp.NewBoolVar(""));
        Cp.AddExactlyOne(holds.Values);
        List<Choice> roughing = Choose(holds, machines);
        List<Choice> finishing = Choose(holds, finishers);

        IntVar roughingEnd = Do(TaskKind.Roughing, roughing, Sum(roughing, Orders.Release));
        long[]? transfers = Orders[Columns.Transfer];
        LinearExpr sureTransfer = Sum(roughing.Where(choice => !finishers.Contains(choice.Machine)), transfers);
        IntVar finishingEnd = Do(TaskKind.Finishing, finishing, roughingEnd + sureTransfer);
        LinearExpr finishingStart = finishingEnd - Duration(TaskKind.Finishing, finishing);

        // A part that one finishing machine roughs and another finishes is transferred too.
        if (transfers is not null && finishers.Length > 1)
        {
            foreach (Machine finisher in finishers)
            {
                LinearExpr transfer = Sum(roughing.Where(choice => choice.Machine != finisher), transfers);
                Cp.Add(finishingStart >= roughingEnd + transfer).OnlyEnforceIf(AnyOf(On(finisher, finishing)));
            }
        }

        // No machine is busy after the completion, nor a rougher after an only finisher has begun. Both are implied, but
        // they give the linear relaxation the bound from pooled work.
        IntVar completion = finishers.Length == 1 ? finishingEnd : NewTime();
        Cp.Add(completion >= finishingEnd);
        foreach (Machine machine in machines)
        {
            bool precedesFinishing = finishers.Length == 1 && machine != finishers[0];
            Cp.Add(free[machine] <= (precedesFinishing ? finishingStart : completion));
        }

        if (places.Count > 0)
            Cp.Add(completion >= places[^1].Completion);
        return new Place(holds, roughing, finishing, finishingEnd, completion);
    }

    /// <summary>The order that holds the place does the task on exactly one of the machines.</summary>
    private List<Choice> Choose(Dictionary<int, BoolVar> holds, Machine[] able)
    {
        List<Choice> choices = [];
        foreach ((int order, BoolVar isHere) in holds)
        {
            Choice[] own = Array.ConvertAll(able, machine => new Choice(order, machine, Cp.NewBoolVar("")));
            Cp.AddExactlyOne([isHere.Not(), .. own.Select(choice => choice.IsTaken)]);
            choices.AddRange(own);
        }

        return choices;
    }

    /// <summary>Adds a task whose part is there at <paramref name="arrival"/>, and gives its end.</summary>
    private IntVar Do(TaskKind task, List<Choice> choices, LinearExpr arrival)
    {
        IntVar end = NewTime();
        Cp.Add(end >= arrival + Duration(task, choices));
        foreach (Machine machine in choices.Select(choice => choice.Machine).Distinct())
        {
            List<Choice> own = On(machine, choices);
            BoolVar isUsed = AnyOf(own);
            IntVar next = NewTime();
            Cp.Add(next >= free[machine] + tooling[machine].SetupBefore(task, own) + Duration(task, own));
            Cp.Add(next == end).OnlyEnforceIf(isUsed);
            free[machine] = next;
        }

        return end;
    }

    private static List<Choice> On(Machine machine, List<Choice> choices) =>
        choices.FindAll(choice => choice.Machine == machine);

    private LinearExpr Duration(TaskKind task, List<Choice> choices) =>
        Sum(choices, choice => Orders.DurationsOn(task, choice.Machine)[choice.Order]);

    private BoolVar AnyOf(List<Choice> choices)
    {
        if (choices is [var only])
            return only.IsTaken;
        BoolVar any = Cp.NewBoolVar("");
        Cp.AddExactlyOne([any.Not(), .. choices.Select(choice => choice.IsTaken)]);
        return any;
    }

    private IntVar CompletionOf(int order)
    {
        int[] possible = Near(order);
        if (possible.Length == 1)
            return places[order].Completion;
        IntVar completion = NewTime();
        Cp.Add(completion >= places[possible[0]].Completion);
        foreach (int place in possible)
            Cp.Add(completion >= places[place].Completion).OnlyEnforceIf(places[place].Holds[order]);
        return completion;
    }

    private sealed record Place(
        Dictionary<int, BoolVar> Holds,
        List<Choice> Roughing,
        List<Choice> Finishing,
        IntVar FinishingEnd,
        IntVar Completion
    );
}
